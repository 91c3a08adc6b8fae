import { type MarkupLabels, part } from "../../widget/markup_labels.js";

/** The labels that stand in the markup. It is a function, so that a bundler can tell when it is not needed. */
export function markupLabels(): MarkupLabels {
  return {
    search: [`${part("input")},${part("dialog")},[data-css-highlight-nav-target~="list"]`, "aria-label"],
    placeholder: [`${part("input")},.live-search__trigger > span`, "placeholder"],
    searchButtonText: [`${part("searchButton")},.live-search__bar > [type="submit"]`],
    clear: [part("clearButton"), "aria-label"],
    scope: [".live-search__scope > select", "aria-label"],
    empty: [part("emptyState")],
    idle: [part("modalEmptyState")],
    retry: [part("retryButton")],
    reload: [part("reloadButton")],
    close: [part("closeButton"), "aria-label"],
    commands: [part("commands"), "aria-label"],
    hintNavigate: [".live-search__footer > span"],
    hintOpen: [".live-search__footer > span"],
    hintClose: [".live-search__footer > span"],
    escapeKey: [".live-search__footer kbd"],
  };
}
