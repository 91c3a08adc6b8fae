import type { Failure } from "../../request/failure.js";
import { muteFailure } from "../../turbo/frames.js";
import { parse } from "../../turbo/rendering.js";
import type { Answer } from "../../turbo/requests.js";
import { isAddition, streamsIn } from "../../turbo/streams.js";
import type { Frame } from "../../turbo/types.js";
import { isSearchUrl, readForm } from "../form/search_form.js";
import { isShowable } from "../results/outcome.js";
import type { Context } from "./context.js";
import { Load } from "./load.js";

export function addsRows(answer: Answer): boolean {
  return streamsIn(answer).some(isAddition);
}

/** The base class for GET requests. If one brings the search's own list, the form and the URL are updated to match. */
export abstract class Read extends Load {
  override readonly isPaging: boolean;

  constructor(frameId: string, signal: AbortSignal, isPaging: boolean) {
    super(frameId, signal);
    this.isPaging = isPaging;
  }

  override failed(context: Context, error: Error, failure?: Failure): void {
    const { frame } = context.widget;
    super.failed(context, error, failure);
    if (failure && frame) this.muteError(frame, error);
  }

  override allowsRender(): boolean {
    return !this.answer || !this.isFailedPage(this.answer.response);
  }

  override rendered(context: Context, frame: Frame): void {
    const url = this.urlOf(frame);
    if (url && this.isListAt(context, frame, url)) {
      context.session.stop();
      this.#listShown(context, url, this.answer && parse(this.answer));
    } else super.rendered(context, frame);
  }

  protected override pageFor(response: Response): Response | string | undefined {
    if (response.ok || !this.isPaging) return super.pageFor(response);
  }

  protected override streamRendered(context: Context, answer: Answer, _added: Element[]): void {
    if (addsRows(answer)) context.rowsAdded();
    else if (this.isPaging) this.#listShown(context, answer.response.url);
  }

  /** Turbo still reports the failure of a link that leads elsewhere, as it does without the kit. */
  protected muteError(frame: Frame, error: Error): void {
    if (this.isPaging) muteFailure(frame, error);
  }

  /** Whether the form and the URL should follow what this address brings. */
  protected isListAt({ widget }: Context, _frame: Frame, url: string): boolean {
    return isSearchUrl(widget, url);
  }

  protected isFailedPage(response: Response): boolean {
    return this.isPaging && !isShowable(response);
  }

  #listShown({ widget, results }: Context, url: string, page?: Document): void {
    results.shown({ ...readForm(widget, "refresh"), url, isLink: true }, "link", page);
  }
}
