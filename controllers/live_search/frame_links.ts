import { cancelLoad } from "../turbo/frames.js";
import { turbo } from "../turbo/session.js";
import type { RequestEvent } from "../turbo/types.js";
import type { Loader } from "./loader.js";
import { fillForm, isActionPath, readForm } from "./search_form.js";
import type { Searcher } from "./searcher.js";
import type { Widget } from "./widget.js";

/** Puts the frame's own loads (paging, sorting, result links, `reload()`) under the same rules as a search. */
export function superviseFrameLinks(widget: Widget, searcher: Searcher, loader: Loader): void {
  widget.on(
    document.documentElement,
    "turbo:before-fetch-request",
    (event) => {
      if (event.target === widget.frame && !widget.isDisabled) follow(event);
    },
    true,
  );

  function follow(event: RequestEvent): void {
    const url = String(event.detail.url);
    const isPaging = isActionPath(widget, url);
    const outdated = searcher.isOutdated;
    const search = readForm(widget, "refresh");
    if (isPaging) search.url = url;

    searcher.stop(outdated ? undefined : search);
    // Left due, the load would start again from a snapshot, before the kit is there to supervise it.
    loader.signal.addEventListener("abort", () => widget.frame?.src === url && cancelLoad(widget.frame));
    loader.load(event, (outcome) => {
      if (outcome && "answer" in outcome) {
        // The link may change the sort order or the query; the form has to say so.
        if (isPaging) fillForm(widget, url, true);
        const shown = { ...readForm(widget, "refresh"), url: search.url };
        searcher.stop(shown);
        return loader.show(shown, outcome);
      }
      if (widget.frame) cancelLoad(widget.frame);
      // The URL is visited anew, because a server may have left its layout out of this answer.
      if (outcome?.response && (outcome.response.ok || !isPaging)) turbo().visit(outcome.response.url);
      else if (outcome) loader.fail(search, outcome);
    });

    // A further page of results that the form has moved on from. What the form says wins.
    if (outdated && isPaging) searcher.search("input");
  }
}
