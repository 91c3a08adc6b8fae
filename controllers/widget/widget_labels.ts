import type { MarkupLabels } from "./markup_labels.js";

/** Where the markup of a search or a picker holds each label. */
export const WIDGET_LABELS: MarkupLabels = {
  search: [
    "[data-live-search-target~=input],[data-live-search-target~=dialog],[data-css-highlight-nav-target~=list]",
    "aria-label",
  ],
  placeholder: ["[data-live-search-target~=input],.live-search__trigger > span", "placeholder"],
  searchButtonText: ["[data-live-search-target~=searchButton],.live-search__bar > [type=submit]"],
  clear: ["[data-live-search-target~=clearButton]", "aria-label"],
  pickClear: ["[data-live-search-target~=clearButton]", "aria-label"],
  scope: [".live-search__scope > select", "aria-label"],
  empty: ["[data-live-search-target~=emptyState]"],
  idle: ["[data-live-search-target~=modalEmptyState]"],
  retry: ["[data-live-search-target~=retryButton]"],
  reload: ["[data-live-search-target~=reloadButton]"],
  close: ["[data-live-search-target~=closeButton]", "aria-label"],
  commands: ["[data-live-search-target~=commands]", "aria-label"],
  hintNavigate: [".live-search__footer > span"],
  hintOpen: [".live-search__footer > span"],
  hintClose: [".live-search__footer > span"],
  escapeKey: [".live-search__footer kbd"],
};
