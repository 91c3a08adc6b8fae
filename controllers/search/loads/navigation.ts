import type { Failure } from "../../request/failure.js";
import { refusalOf } from "../../request/failure.js";
import { isUnloaded, settleFrame } from "../../turbo/frames.js";
import type { Answer } from "../../turbo/requests.js";
import type { Frame } from "../../turbo/types.js";
import { isSearchUrl, readForm } from "../form/search_form.js";
import { isOwnSrc } from "../results/own_src.js";
import type { Context } from "./context.js";
import { leadsToFurtherPage } from "./link_clicks.js";
import { Read } from "./read.js";

/** A link or a GET form. It takes the place of the search under way, and a newer search ends it. */
export class Navigation extends Read {
  /** True until this navigation is rendered, or a later one takes over the frame. */
  #hasFrame = true;

  /**
   * Starts the navigation for a click. The click came last, so it wins over the form, unless it asks for a further page
   * of results that no longer match the form.
   */
  static followClick(context: Context, url: string, trigger: Element): Navigation {
    const { widget, session } = context;
    const isPaging = isSearchUrl(widget, url);
    const search = readForm(widget, "refresh");
    const givesWay = isPaging && session.isOutdated && leadsToFurtherPage(context, url, trigger);

    session.follow(isPaging ? { ...search, url, isLink: true } : search);
    const navigation = new Navigation(widget.frameId, session.signal, isPaging);
    navigation.takeFrame(context, givesWay);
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

  /** With `givesWay`, the form's own search is sent in place of this load. */
  protected takeFrame(context: Context, givesWay: boolean): void {
    const { signal } = this;
    signal.addEventListener("abort", () => this.#abandon(context));
    // Turbo is in the middle of this request, and cannot take the form's submission yet.
    if (givesWay) queueMicrotask(() => signal.aborted || context.session.search("input"));
  }

  protected override fail(context: Context, failure: Failure): void {
    super.fail(context, failure);
    this.#abandon(context);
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
