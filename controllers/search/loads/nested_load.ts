import { adoptStyle } from "../../core/adopted_style.js";
import type { Failure } from "../../request/failure.js";
import { refusalOf } from "../../request/failure.js";
import { isUnloaded, leaveUnloaded } from "../../turbo/frames.js";
import type { Answer } from "../../turbo/requests.js";
import type { Frame } from "../../turbo/types.js";
import { isSearchUrl } from "../form/search_form.js";
import { namesPage } from "../model/paging.js";
import type { Context } from "./context.js";
import type { Origin } from "./load.js";
import { addsRows, Read } from "./read.js";

/** Hides a frame's placeholder, such as "Loading…", which is untrue after a failure. It keeps its room. */
const STALLED = "data-live-search-stalled";

/** The frames that have been loaded, and so hold more than a placeholder. */
const filled = new WeakSet<Frame>();

/**
 * A GET for a frame inside the results, such as the lazy frame at the end of an endless list. A search does not end it,
 * because the frame may outlast the search. If it fails, the frame keeps its content.
 */
export class NestedLoad extends Read {
  override readonly mayFillFrame = false;
  override readonly isMore: boolean;
  readonly #frame: Frame;

  constructor({ widget, session }: Context, frame: Frame, origin: Origin) {
    super(widget.frameId, origin, undefined, isSearchUrl(widget, origin.url));
    this.isMore = this.isPaging || namesPage(origin.url, widget.values.pagePathValue);
    this.#frame = frame;
    frame.removeAttribute(STALLED);
    session.sideFailures.forget(frame);
  }

  override renderedInRow(): void {
    filled.add(this.#frame);
  }

  override otherFrameMissing(context: Context, response: Response): boolean {
    if (!this.staysOnPage) return super.otherFrameMissing(context, response);
    this.fail(context, refusalOf(response));
    return true;
  }

  protected override refuses(answer: Answer): boolean {
    return super.refuses(answer) || this.isFailedPage(answer.response);
  }

  protected override frameIn(): Frame {
    return this.#frame;
  }

  protected override streamRendered(context: Context, answer: Answer): void {
    if (addsRows(answer)) context.rowsAdded();
  }

  protected show(context: Context, failure: Failure): void {
    const frame = this.#frame;
    const { url, trigger: link } = this.origin;
    const { isMore } = this;
    const reload = (): boolean => {
      frame.setAttribute("src", url);
      return true;
    };
    const trigger = link ?? {
      find: () => (frame.isConnected && isUnloaded(frame) ? frame : undefined),
      use: reload,
    };
    if (!link) this.#stall();
    context.session.sideFailures.add({
      ...failure,
      label: isMore ? "moreError" : "loadError",
      trigger,
      subject: frame,
      isResumable: isMore || !link,
      lasts: () => !!trigger.find(),
      retry: (isAsked) =>
        isAsked && failure.destination ? this.followToLogin(context, failure) : trigger.use(),
    });
  }

  #stall(): void {
    const frame = this.#frame;
    leaveUnloaded(frame, this.origin.url);
    // A snapshot keeps the attribute, and loads the frame again before the controller has connected.
    adoptStyle(`[${STALLED}]:not([complete],[busy]){visibility:hidden}`);
    frame.toggleAttribute(STALLED, !filled.has(frame) && !frame.querySelector("a[href]"));
  }
}
