import { isUnloaded } from "../turbo/frames.js";
import { currentVisit } from "../turbo/session.js";
import { type Results, SHOWN } from "./results.js";
import { fillForm, isActionPath, readForm } from "./search_form.js";
import type { SearchHistory } from "./search_history.js";
import type { Searcher } from "./searcher.js";
import type { Widget } from "./widget.js";

/**
 * Brings field, URL and results into agreement on connect. The page may be new from the server, a snapshot
 * with text that was never sent, or the same elements again; and someone may have typed before the script ran.
 */
export function reconcile(
  widget: Widget,
  searcher: Searcher,
  results: Results,
  history: SearchHistory,
): void {
  const { outlet, input, frame, isPopup } = widget;
  const isNew = !outlet.hasAttribute(SHOWN);
  const isOwnPage = !isPopup && isActionPath(widget, location.href);
  const isRestoring = history.isOn && currentVisit()?.action === "restore";
  const wasTyped = input.value !== input.defaultValue;
  const rendered = readForm(widget, "refresh");
  const { remembered } = history;

  if (isRestoring && remembered) fillForm(widget, remembered.key, true);
  else if (isRestoring || (isNew && (history.isOn || isOwnPage))) {
    if (isRestoring && !isNew) input.value = "";
    fillForm(widget, location.href, false);
  }

  const search = readForm(widget, "refresh");
  if (remembered?.key === search.key) search.url = remembered.url;
  else if (isNew && isOwnPage && !wasTyped) search.url = location.href;

  const isAwaited = search.query && frame && (isUnloaded(frame) || (isPopup && !frame.firstElementChild));
  const serverAnswered = !wasTyped && !isAwaited && (isOwnPage || search.key === rendered.key);
  results.keepIdleContent();

  if (isNew ? serverAnswered : results.answers(search)) {
    results.accept(search);
    results.mark();
    // The last connection may have been holding the URL back for a page refresh.
    if (isNew || isRestoring) history.remember(search);
    else history.record(search);
    searcher.stop(search);
    // A blank frame on a page where nobody has searched is not "no results".
    if (isNew && (search.query || (isOwnPage && location.search)))
      results.showEmptyState(results.count === 0);
  } else {
    results.doubt();
    searcher.search(wasTyped && !isRestoring ? "input" : "refresh", search.url);
  }
}
