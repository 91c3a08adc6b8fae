import { muteFailure } from "../../turbo/frames.js";
import { parse } from "../../turbo/rendering.js";
import type { Answer } from "../../turbo/requests.js";
import type { Frame } from "../../turbo/types.js";
import { isSearchUrl, readForm } from "../input/search_form.js";
import { isShowable } from "../request/outcome.js";
import { isOwnSource } from "../results/own_source.js";
import type { Failure } from "../search/search.js";
import type { Context } from "./context.js";
import { Load } from "./load.js";

const ADDITION = /<turbo-stream[^>]*action=["']?(append|prepend|before|after)/;

export function addsRows({ body }: Answer): boolean {
  return ADDITION.test(body);
}

/** What all GET requests share: if one brings the search's own list, the form and the URL follow it. */
export abstract class Read extends Load {
  override readonly isPaging: boolean;

  constructor(frameId: string, signal: AbortSignal, isPaging: boolean) {
    super(frameId, signal);
    this.isPaging = isPaging;
  }

  override failed(context: Context, error: Error, failure?: Failure): void {
    const { frame } = context.widget;
    super.failed(context, error, failure);
    if (failure && this.isPaging && frame) muteFailure(frame, error);
  }

  override allowsRender(): boolean {
    return !this.answer || !this.isFailedPage(this.answer.response);
  }

  override rendered(context: Context, frame: Frame): void {
    const url = this.urlOf(frame);
    if (url && isSearchUrl(context.widget, url) && !isOwnSource(frame, url)) {
      context.session.stop();
      this.#listShown(context, url, this.answer && parse(this.answer));
    } else super.rendered(context, frame);
  }

  override pageFor(response: Response): Response | string | undefined {
    if (response.ok || !this.isPaging) return super.pageFor(response);
  }

  protected override streamRendered(context: Context, answer: Answer, _added: Element[]): void {
    if (addsRows(answer)) context.rowsAdded();
    else if (this.isPaging) this.#listShown(context, answer.response.url);
  }

  protected isFailedPage(response: Response): boolean {
    return this.isPaging && !isShowable(response);
  }

  #listShown({ widget, results }: Context, url: string, page?: Document): void {
    results.shown({ ...readForm(widget, "refresh"), url, isLink: true }, "link", page);
  }
}
