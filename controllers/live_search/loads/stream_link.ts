import { afterPaint } from "../../shared/after_paint.js";
import type { Answer } from "../../turbo/requests.js";
import { followToNewRows } from "../results/focus.js";
import type { Baseline } from "../search/search.js";
import type { Context } from "./context.js";
import { addsRows, Read } from "./read.js";

/** A GET that accepts a Turbo Stream, such as "Load more". It runs beside the search on show, and ends with it. */
export class StreamLink extends Read {
  readonly #baseline: Baseline;
  readonly #follow: (row?: Element) => void;

  constructor(frameId: string, baseline: Baseline, isPaging: boolean, trigger: Element) {
    super(frameId, baseline.signal, isPaging);
    this.#baseline = baseline;
    this.#follow = followToNewRows(trigger);
  }

  override admits(context: Context, response: Response): boolean {
    const { status } = response;
    if (!super.admits(context, response)) return false;
    if (!this.isFailedPage(response) || status === 401) return true;
    // Turbo would show the error page in place of the list.
    context.session.requestEnded({ reason: "status", status });
    return false;
  }

  override renderStream(context: Context, answer: Answer): void {
    const changesList = this.isPaging || addsRows(answer);
    if (!changesList || this.#baseline.holds()) super.renderStream(context, answer);
  }

  protected override streamRendered(context: Context, answer: Answer, added: Element[]): void {
    super.streamRendered(context, answer, added);
    // After Turbo has given the focus back to an element with the same id.
    afterPaint(() => this.signal.aborted || this.#follow(added.find((row) => row.checkVisibility())));
  }
}
