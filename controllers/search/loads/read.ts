import type { Failure } from "../../request/failure.js";
import { refusalOf } from "../../request/failure.js";
import type { Search } from "../../request/search.js";
import type { FetchResponse } from "../../turbo/events.js";
import { muteFailure } from "../../turbo/frames.js";
import { parse, refusePageLoad } from "../../turbo/rendering.js";
import { type Answer, isStream } from "../../turbo/requests.js";
import { isAddition, streamsIn } from "../../turbo/streams.js";
import type { Frame } from "../../turbo/types.js";
import { isSearchUrl, linkSearch } from "../form/search_form.js";
import { isShowable } from "../results/outcome.js";
import type { Context } from "./context.js";
import { Load, type Origin } from "./load.js";

export function addsRows(answer: Answer): boolean {
  return streamsIn(answer).some(isAddition);
}

/** The base class for GET requests. If one brings the search's own list, the form and the URL are updated to match. */
export abstract class Read extends Load {
  override readonly isPaging: boolean;

  constructor(frameId: string, origin: Origin, signal: AbortSignal | undefined, isPaging: boolean) {
    super(frameId, origin, signal);
    this.isPaging = isPaging;
  }

  override failed(context: Context, error: Error, failure?: Failure): void {
    const frame = this.frameIn(context);
    super.failed(context, error, failure);
    // Turbo still reports the failure of a link that leads elsewhere, as it does without the kit.
    if (failure && frame && this.staysOnPage) muteFailure(frame, error);
  }

  override admits(context: Context, fetchResponse: FetchResponse): boolean {
    const { response } = fetchResponse;
    if (!super.admits(context, fetchResponse)) return false;
    if (this.staysOnPage && !isStream(response))
      refusePageLoad(fetchResponse, () => this.fail(context, refusalOf(response, true)));
    return true;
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
    const isFailure = this.isPaging ? !response.ok || response.redirected : response.status >= 500;
    if (this.origin.trigger && !isFailure) return super.pageFor(response);
  }

  // Turbo does nothing with an answer that has no markup, so the load would seem to go on for ever.
  protected override refuses(answer: Answer): boolean {
    const { response, body } = answer;
    const isBlank = !body && response.status !== 204 && !isStream(response);
    return isBlank && (this.staysOnPage || !response.ok);
  }

  // The user asked for this load, as with Enter in the field, so it may go on to a login.
  protected override report(context: Context, failure: Failure): void {
    if (failure.destination && this.origin.trigger) this.followToLogin(context, failure);
    else this.show(context, failure);
  }

  protected abstract show(context: Context, failure: Failure): void;

  // This load's URL holds only a part of what the user sees, so it is no page to return to.
  protected followToLogin({ policy }: Context, failure: Failure): void {
    policy.follow(this.origin.url, failure, false);
  }

  /** Whether the load is meant to bring a part of the list, and not another page. */
  protected get staysOnPage(): boolean {
    return this.isPaging || this.isMore || !this.origin.trigger;
  }

  /** Sends a search in place of this load, which ends it. */
  protected giveWay({ session }: Context, search: Search): void {
    // Turbo is in the middle of this request, and cannot take the form's submission yet.
    queueMicrotask(() => this.signal.aborted || session.search(search.source, search));
  }

  protected override streamRendered(context: Context, answer: Answer, _added: Element[]): void {
    if (addsRows(answer)) context.rowsAdded();
    else if (this.isPaging) this.#listShown(context, answer.response.url);
  }

  /** The frame that is being loaded. */
  protected frameIn({ widget }: Context): Frame | undefined {
    return widget.frame;
  }

  /** Whether the form and the URL should follow what this address brings. */
  protected isListAt({ widget }: Context, _frame: Frame, url: string): boolean {
    return isSearchUrl(widget, url);
  }

  protected isFailedPage(response: Response): boolean {
    return this.isPaging && !isShowable(response);
  }

  // A response's URL has no fragment, so that is taken from the request.
  #listShown({ widget, results }: Context, url: string, page?: Document): void {
    results.shown(linkSearch(widget, url, this.origin.url), "link", page);
  }
}
