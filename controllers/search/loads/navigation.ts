import type { Failure } from "../../request/failure.js";
import { refusalOf } from "../../request/failure.js";
import type { Search } from "../../request/search.js";
import { isUnloaded, settleFrame } from "../../turbo/frames.js";
import type { Answer } from "../../turbo/requests.js";
import type { Frame } from "../../turbo/types.js";
import { applyLink } from "../form/link_changes.js";
import { isSearchUrl, linkSearch, readForm } from "../form/search_form.js";
import { isOwnSrc } from "../results/own_src.js";
import type { Context } from "./context.js";
import { isOtherPageWithPopup } from "./error_answers.js";
import { leadsToFurtherPage } from "./link_clicks.js";
import type { Origin } from "./load.js";
import { Read } from "./read.js";

/** A link or a GET form. It takes the place of the search under way, and a newer search ends it. */
export class Navigation extends Read {
  /** True until this navigation is rendered, or a later one takes over the frame. */
  #hasFrame = true;

  /**
   * Starts the navigation for a click. The click came last, so it wins over the form, unless it asks for a further page
   * of results that no longer match the form, or its change can be made to the form.
   */
  static followClick(context: Context, origin: Origin, control: Element): Navigation {
    const { widget, session } = context;
    const { url } = origin;
    const isPaging = isSearchUrl(widget, url);
    const isFurtherPage = isPaging && leadsToFurtherPage(context, url, control);
    const merged = isPaging && !isFurtherPage ? applyLink(widget, session.shown, url) : undefined;
    const search = readForm(widget, "refresh");
    const instead = isFurtherPage && session.isOutdated ? { ...search, source: "input" as const } : merged;

    session.follow(isPaging ? linkSearch(widget, url) : search);
    const navigation = new Navigation(widget.frameId, origin, session.signal, isPaging);
    navigation.takeFrame(context, instead);
    return navigation;
  }

  /** Call it before the next navigation starts. */
  handOverFrame(): void {
    this.#hasFrame = false;
  }

  override arrived(context: Context, answer: Answer): void {
    const { response } = answer;
    super.arrived(context, answer);
    context.session.requestEnded();
    if (this.isFailedPage(response)) this.fail(context, refusalOf(response));
  }

  override failed(context: Context, error: Error, failure?: Failure): void {
    super.failed(context, error, failure);
    if (!failure) context.session.requestEnded();
  }

  override rendered(context: Context, frame: Frame): void {
    this.#hasFrame = false;
    super.rendered(context, frame);
  }

  /** With `instead`, that search is sent in place of this load. */
  protected takeFrame(context: Context, instead?: Search): void {
    this.signal.addEventListener("abort", () => this.#abandon(context));
    if (instead) this.giveWay(context, instead);
  }

  protected override refuses(answer: Answer): boolean {
    return (
      super.refuses(answer) || (this.isPaging && isOtherPageWithPopup(answer, this.origin.url, this.frameId))
    );
  }

  protected override report(context: Context, failure: Failure): void {
    super.report(context, failure);
    this.#abandon(context);
  }

  // A link to the list is the wanted search, so every rerun asks for it again. Any other link waits for the user.
  protected show({ session }: Context, failure: Failure): void {
    const { signal, origin, isPaging } = this;
    const retry = (): unknown => origin.trigger?.use();
    const lasts = (): boolean => !signal.aborted;
    session.requestEnded(isPaging ? failure : undefined);
    if (!isPaging)
      session.sideFailures.add({ ...failure, subject: origin.url, isResumable: false, lasts, retry });
  }

  protected override followToLogin({ session, policy }: Context, failure: Failure): void {
    session.requestEnded();
    policy.follow(this.origin.url, failure);
  }

  // The user asked for this content last, so keep it, and treat it as the answer to whatever the form now holds.
  protected override formMovedOn({ widget, session }: Context): void {
    session.adopt(readForm(widget, "refresh"));
  }

  // Cancel the frame's pending `src`, or a snapshot would start the load again before the kit is there to watch it.
  #abandon({ widget: { frame }, session }: Context): void {
    if (this.#hasFrame && frame && isUnloaded(frame) && !isOwnSrc(frame, frame.src))
      settleFrame(frame, session.shown?.url ?? "");
  }
}
