import type { Failure } from "../../request/failure.js";
import { leaveUnloaded } from "../../turbo/frames.js";
import type { Frame } from "../../turbo/types.js";
import { isSearchUrl, linkSearch, readForm } from "../form/search_form.js";
import { isOwnSrc } from "../results/own_src.js";
import type { Context } from "./context.js";
import { Navigation } from "./navigation.js";

/**
 * A load from the frame's `src` or `reload()`. The user did not ask for it, so it gives way to the form and never
 * leaves the page.
 */
export class SrcLoad extends Navigation {
  static start(context: Context, frame: Frame, url: string): SrcLoad {
    const { widget, session } = context;
    const isPaging = isSearchUrl(widget, url);
    const isOwn = isOwnSrc(frame, url);
    const search = readForm(widget, "refresh");
    const givesWay = (isPaging || isOwn) && session.isOutdated;

    session.follow(isPaging && !isOwn ? linkSearch(widget, url) : search);
    const load = new SrcLoad(widget.frameId, { url }, session.signal, isPaging);
    load.takeFrame(context, givesWay ? { ...search, source: "input" } : undefined);
    return load;
  }

  protected override isListAt(context: Context, frame: Frame, url: string): boolean {
    return super.isListAt(context, frame, url) && !isOwnSrc(frame, url);
  }

  protected override show(context: Context, failure: Failure): void {
    const { widget, session } = context;
    const { frame } = widget;
    const { url } = this.origin;
    const retry = (isSubmission: boolean): void => {
      if (failure.destination && isSubmission) context.policy.follow(url, failure);
      else frame?.setAttribute("src", url);
    };
    // If the load was for search results, a retry is an ordinary search. Otherwise a retry loads the `src` again.
    const isSearch = !frame || this.isListAt(context, frame, url);
    if (!isSearch) leaveUnloaded(frame, url);
    session.requestEnded(isSearch ? failure : { ...failure, retry });
  }
}
