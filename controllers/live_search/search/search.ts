import type { SearchErrorReason, SearchSource } from "../../events.js";

export interface Search {
  query: string;
  /** The form's action with all of its parameters. Two searches are the same if their keys are. */
  key: string;
  /** What is fetched: the key, less what `omitBlank` leaves out, or a further page of it. */
  url: string;
  source: SearchSource;
  /** The URL is a link's. The form follows it when its answer is shown. */
  isLink?: boolean;
}

/** How the search stood when a load began. */
export interface Baseline {
  /** Ends when that search is superseded. */
  signal: AbortSignal;
  /** Whether the form stood for the results on show, and no other search has been wanted since. */
  holds(): boolean;
}

export interface Failure {
  reason: SearchErrorReason;
  status: number | null;
}

/**
 * - `settled`: nothing is under way.
 * - `waiting`: for the typing to pause.
 * - `loading`: for the answer to the kit's own request.
 * - `following`: for a load of the frame that Turbo is making.
 * - `too-short` and `failed`: there is no answer, and the widget says why.
 */
export type State =
  | { phase: "settled" | "waiting" | "loading" | "following" | "too-short"; failure?: never }
  | { phase: "failed"; failure: Failure };
