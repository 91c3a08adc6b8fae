export type { Html, Slot } from "./html.js";
export type { Labels, PluralLabel } from "./labels.js";
export { liveSearch } from "./live_search.js";
export type { LiveSearchOptions, ScopeOption } from "./options.js";
export { html, raw } from "./public_html.js";
export { type SearchResultsOptions, searchResults } from "./search_results.js";
