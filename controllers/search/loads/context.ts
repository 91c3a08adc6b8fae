import type { RequestPolicy } from "../../request/policy.js";
import type { SearchSession } from "../../request/search_session.js";
import type { Widget } from "../model/widget.js";
import type { Results } from "../results/results.js";

/** One connection of a widget. A load may outlive it, and so is handed the one to act on at each step. */
export interface Context extends LoadListener {
  widget: Widget;
  session: SearchSession;
  results: Results;
  policy: RequestPolicy;
}

/** What the rest of the widget is told about loads that the kit did not start. */
export interface LoadListener {
  turboWroteHistory(): void;
  rowsAdded(): void;
  /** Opens the popup that the results are in, if it is closed. */
  reveal(): void;
  /** Prepares a live region for `sayAside`, which announces a message in addition to the outcome of a search. */
  expectAside(): void;
  sayAside(text: string): void;
  /** The frame holds something other than an answer to the search: its idle content, a form, a record. */
  otherContentShown(): void;
}
