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

/**
 * A GET for a frame inside the results, such as the lazy frame at the end of an endless list. A search does not end it,
 * because the frame may outlast the search. If it fails, the frame keeps its content.
 */
export class NestedLoad extends Read {
  override readonly mayFillFrame = false;
  readonly #frame: Frame;

  constructor({ widget, session }: Context, frame: Frame, origin: Origin) {
    super(widget.frameId, origin, undefined, isSearchUrl(widget, origin.url));
    this.#frame = frame;
    session.sideFailures.forget(frame);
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
    const isMore = this.isPaging || namesPage(url, context.widget.values.pagePathValue);
    const reload = (): boolean => {
      frame.setAttribute("src", url);
      return true;
    };
    const trigger = link ?? {
      find: () => (frame.isConnected && isUnloaded(frame) ? frame : undefined),
      use: reload,
    };
    if (!link) leaveUnloaded(frame, url);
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
}
