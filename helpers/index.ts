export { type Html, html, raw, type Slot } from "./html.js";
export type { Labels, PluralLabel } from "./labels.js";
export { liveSearch } from "./live_search.js";
export type { LiveSearchOptions, ScopeOption } from "./options.js";
export { type SearchResultsOptions, searchResults } from "./search_results.js";
