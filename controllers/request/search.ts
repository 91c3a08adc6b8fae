import type { SearchSource } from "../core/events.js";

export interface Search {
  query: string;
  /** The form's action with all of its parameters. Two searches are the same if their keys are. */
  key: string;
  /**
   * The URL that is fetched. It is the key without what `omitBlank` leaves out, or a further page of the same search.
   */
  url: string;
  source: SearchSource;
  /** True if the URL comes from a link. The form is filled from that URL when the answer is shown. */
  isLink?: boolean;
  /** The link's `#fragment`, for the page's address. */
  fragment?: string;
}

/** The state of the search when a load began. */
export interface Baseline {
  /** Aborts when that search is superseded. */
  signal: AbortSignal;
  /** Whether the form matched the results at that time, and no other search has been wanted since. */
  holds(): boolean;
}

/** Whether a search from this source is part of continuous typing, which includes composing and pasting. */
export function belongsToRun(source: string): boolean {
  return ["input", "composition", "paste"].includes(source);
}
