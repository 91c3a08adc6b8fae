import type { Failure } from "../../request/failure.js";
import { refusalOf } from "../../request/failure.js";
import type { FetchResponse } from "../../turbo/events.js";
import { leaveUnloaded, muteFailure } from "../../turbo/frames.js";
import { refusePageLoad } from "../../turbo/rendering.js";
import { isStream } from "../../turbo/requests.js";
import type { Frame } from "../../turbo/types.js";
import { isSearchUrl, readForm } from "../form/search_form.js";
import { isOwnSrc } from "../results/own_src.js";
import type { Context } from "./context.js";
import { Navigation } from "./navigation.js";

/**
 * A load from the frame's `src` or `reload()`. The user did not ask for it, so it gives way to the form and never
 * leaves the page.
 */
export class SrcLoad extends Navigation {
  readonly #url: string;

  static start(context: Context, frame: Frame, url: string): SrcLoad {
    const { widget, session } = context;
    const isPaging = isSearchUrl(widget, url);
    const isOwn = isOwnSrc(frame, url);
    const search = readForm(widget, "refresh");
    const givesWay = (isPaging || isOwn) && session.isOutdated;

    session.follow(isPaging && !isOwn ? { ...search, url, isLink: true } : search);
    const load = new SrcLoad(widget.frameId, session.signal, isPaging, url);
    load.takeFrame(context, givesWay);
    return load;
  }

  constructor(frameId: string, signal: AbortSignal, isPaging: boolean, url: string) {
    super(frameId, signal, isPaging);
    this.#url = url;
  }

  override admits(context: Context, fetchResponse: FetchResponse): boolean {
    if (!super.admits(context, fetchResponse)) return false;
    const { response } = fetchResponse;
    if (!isStream(response))
      refusePageLoad(
        fetchResponse,
        () => this.signal.aborted || this.fail(context, refusalOf(response, true)),
      );
    return true;
  }

  override frameMissing(context: Context, response: Response): undefined {
    this.fail(context, refusalOf(response));
  }

  protected override muteError(frame: Frame, error: Error): void {
    muteFailure(frame, error);
  }

  protected override isListAt(context: Context, frame: Frame, url: string): boolean {
    return super.isListAt(context, frame, url) && !isOwnSrc(frame, url);
  }

  protected override fail(context: Context, failure: Failure): void {
    const { widget, session } = context;
    const { frame } = widget;
    const url = this.#url;
    const retry = (isSubmission: boolean): void => {
      if (failure.destination && isSubmission) context.policy.follow(url, failure);
      else frame?.setAttribute("src", url);
    };
    // If the load was for search results, a retry is an ordinary search. Otherwise a retry loads the `src` again.
    const isSearch = !frame || this.isListAt(context, frame, url);
    if (!isSearch) leaveUnloaded(frame, url);
    // A failed status is reported when it arrives, and Turbo may then find that the frame is missing too.
    if (!session.state.failure) super.fail(context, isSearch ? failure : { ...failure, retry });
  }
}
