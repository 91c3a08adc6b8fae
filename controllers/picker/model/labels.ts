import { NEAR_MATCHES_LABEL, RESULTS_LABEL } from "../../core/labels.js";
import { type MarkupLabels, part } from "../../widget/markup_labels.js";

export const LABELS = {
  placeholder: "Search...",
  empty: "No results found",
  idle: "Type to search",
  retry: "Try again",
  results: RESULTS_LABEL,
  moreResults: "More results loaded",
  tooShort: "Type at least {count} characters",
  tooLong: "Search is too long: use at most {count} characters",
  error: "Search failed",
  canRetry: "You can try again",
  canReload: "You can reload the page",
  reload: "Reload page",
  resultsUpdated: "Results updated",
  page: "Page {count}",
  nearMatches: NEAR_MATCHES_LABEL,
  pickKept: "{label} kept",
  pickNone: "Nothing selected",
  pickPart: "Showing {shown} of {count}",
  pickSelected: "Selected: {label}",
  pickRemove: "Remove {label}",
  pickAdded: "{label} added",
  pickRemoved: "{label} removed",
  pickLimit: "You can select at most {count}",
  pickCreate: "Add {text}",
  pickEmptied: "{label} was emptied",
  pickClear: "Clear selection",
  pickRest: { one: "{count} value was not added", other: "{count} values were not added" },
  pickRetry: "Press Enter to try again",
};

export type LabelName = keyof typeof LABELS;

/** The labels that appear in the markup that `<live-search>` and the helper render. */
export function markupLabels(): MarkupLabels {
  return {
    placeholder: [LABELS.placeholder, part("input"), "placeholder"],
    pickClear: [LABELS.pickClear, part("clearButton"), "aria-label"],
    // Earlier releases gave a picker's button this name.
    clear: ["Clear search", part("clearButton"), "aria-label"],
    empty: [LABELS.empty, part("emptyState")],
    idle: [LABELS.idle, part("modalEmptyState")],
    retry: [LABELS.retry, part("retryButton")],
    reload: [LABELS.reload, part("reloadButton")],
  };
}
