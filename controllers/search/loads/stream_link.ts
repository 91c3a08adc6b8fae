import { afterPaint } from "../../core/timing.js";
import type { Baseline } from "../../request/search.js";
import type { FetchResponse } from "../../turbo/events.js";
import type { Answer } from "../../turbo/requests.js";
import { isSearchUrl } from "../form/search_form.js";
import { followToNewRows } from "../results/focus.js";
import type { Context } from "./context.js";
import { type Click, leadsToFurtherPage } from "./link_clicks.js";
import { addsRows, Read } from "./read.js";

/**
 * A GET that accepts a Turbo Stream, such as "Load more". It leaves the current search alone, and ends when that does.
 */
export class StreamLink extends Read {
  readonly #baseline: Baseline;
  readonly #follow: (row?: Element) => void;

  /** `click` holds the state of the search when the link was clicked, one animation frame before its request. */
  static start(context: Context, url: string, trigger: Element, click?: Click): StreamLink {
    const { widget, session } = context;
    const baseline = click?.baseline ?? session.baseline();
    const isPaging = isSearchUrl(widget, url);
    const isFurtherPage = click?.wasFurtherPage ?? leadsToFurtherPage(context, url, trigger);
    if (!isPaging || isFurtherPage || baseline.signal.aborted)
      return new StreamLink(widget.frameId, baseline, isPaging, trigger);

    // The link asks for another search, as Reset does. The click came last, so it wins over the form.
    session.stop();
    const { signal } = session;
    return new StreamLink(widget.frameId, { signal, holds: () => !signal.aborted }, true, trigger);
  }

  constructor(frameId: string, baseline: Baseline, isPaging: boolean, trigger: Element) {
    super(frameId, baseline.signal, isPaging);
    this.#baseline = baseline;
    this.#follow = followToNewRows(trigger);
  }

  override admits(context: Context, fetchResponse: FetchResponse): boolean {
    const { response } = fetchResponse;
    const { status } = response;
    if (!super.admits(context, fetchResponse)) return false;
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
    // The link stopped the form's search but only added rows to the old results, so start that search again.
    if (context.session.isOutdated && addsRows(answer)) context.session.edit("input");
    // Wait for the paint, so that this runs after Turbo has given the focus back to an element with the same id.
    afterPaint(() => this.signal.aborted || this.#follow(added.find((row) => row.checkVisibility())));
  }
}
