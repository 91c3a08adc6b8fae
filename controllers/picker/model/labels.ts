import { type MarkupLabels, part } from "../../widget/markup_labels.js";

/** The labels that appear in the markup that `<live-search>` and the helper render. */
export function markupLabels(): MarkupLabels {
  return {
    placeholder: [part("input"), "placeholder"],
    pickClear: [part("clearButton"), "aria-label"],
    // Earlier releases gave a picker's button this name.
    clear: [part("clearButton"), "aria-label"],
    empty: [part("emptyState")],
    idle: [part("modalEmptyState")],
    retry: [part("retryButton")],
    reload: [part("reloadButton")],
  };
}
