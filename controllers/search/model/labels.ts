import { RESULTS_LABEL } from "../../core/labels.js";
import { type MarkupLabels, part } from "../../widget/markup_labels.js";

export const LABELS = {
  ctrlKey: "Ctrl",
  results: RESULTS_LABEL,
  resultsUpdated: "Results updated",
  page: "Page {count}",
  moreResults: "More results loaded",
  tooShort: "Type at least {count} characters",
  tooLong: "Search is too long: use at most {count} characters",
  error: "Search failed",
  canRetry: "You can try again",
  canReload: "You can reload the page",
  reload: "Reload page",
};

/** The labels that stand in the markup. It is a function, so that a bundler can tell when it is not needed. */
export function markupLabels(): MarkupLabels {
  return {
    search: [
      "Search",
      `${part("input")},${part("dialog")},[data-css-highlight-nav-target~="list"]`,
      "aria-label",
    ],
    placeholder: ["Search...", `${part("input")},.live-search__trigger > span`, "placeholder"],
    searchButtonText: ["Search", `${part("searchButton")},.live-search__bar > [type="submit"]`],
    clear: ["Clear search", part("clearButton"), "aria-label"],
    scope: ["Search in", ".live-search__scope > select", "aria-label"],
    empty: ["No results found", part("emptyState")],
    idle: ["Type to search", part("modalEmptyState")],
    retry: ["Try again", part("retryButton")],
    reload: [LABELS.reload, part("reloadButton")],
    close: ["Close", part("closeButton"), "aria-label"],
    commands: ["Commands", part("commands"), "aria-label"],
    hintNavigate: ["to navigate", ".live-search__footer > span"],
    hintOpen: ["to open", ".live-search__footer > span"],
    hintClose: ["to close", ".live-search__footer > span"],
    escapeKey: ["Esc", ".live-search__footer kbd"],
  };
}
