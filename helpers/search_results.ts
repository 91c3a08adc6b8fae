import { attributes } from "./attributes.js";
import { type Html, html } from "./html.js";
import { frameId } from "./option_rules.js";
import { checkOptions, identifier, requireOption, wholeNumber } from "./rules.js";

export interface SearchResultsOptions {
  /** The id that the widget's `turboFrame` names. */
  id: string;
  /** How many results there are in all. It is announced, and 0 shows the empty state. */
  count?: number;
  /** Where links in the results open. The default, `"_top"`, opens them as full pages. */
  target?: string;
}

const RULES = { id: frameId, count: wholeNumber(0), target: identifier };

/** The `<turbo-frame>` that a widget searches into. `content` is treated like a value in `html`. */
export function searchResults(options: SearchResultsOptions, content?: unknown): Html {
  const { id, count, target = "_top" } = checkOptions("searchResults", options, RULES);
  requireOption("searchResults", "id", frameId, id);

  // Turbo replaces only what is inside a frame, so the count cannot stand on the frame itself.
  const counter = count !== undefined && html`<span hidden data-live-search-count="${count}"></span>`;
  return html`<turbo-frame${attributes({ id, target })}>${content}${counter}</turbo-frame>`;
}
