import { RESULTS_LABEL } from "../shared/labels.js";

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
