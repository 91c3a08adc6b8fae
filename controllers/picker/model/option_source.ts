import type { Connection } from "../../core/connection.js";
import type { SearchSource } from "../../core/events.js";
import type { State } from "../../request/state.js";
import type { Choice } from "./choice.js";
import type { PickerWidget } from "./picker_widget.js";
import type { Picks } from "./picks.js";

/** What a source has found for one query. */
export interface Listing {
  query: string;
  /** In the order in which they are shown. A new listing has a new array. */
  choices: Choice[];
  /** False while it is a remembered answer that the server has yet to confirm. */
  isConfirmed: boolean;
  /** Nothing matched, and these are near matches. */
  isGuess?: boolean;
  /** The total number of results, if the server gave it. Null if it cannot be found by counting the rows either. */
  total?: number | null;
  /** Whether `loadMore` would bring more. */
  hasMore?: boolean;
  /** Whether `loadMore` has added to it. */
  isExtended?: boolean;
  /** The number of the page, if a link has led to it. */
  page?: number;
  /** The element that already shows the rows. Without one, the picker draws them. */
  container?: HTMLElement;
}

/** Where a picker's options come from. */
export interface OptionSource {
  readonly isRemote: boolean;
  /** Whether a search is under way, or why it has no answer. */
  readonly state: State;
  /** The latest results. While a search is under way, they may be for an earlier query. */
  readonly listing?: Listing;
  /** Searches for the query. Typed text may be debounced, and any other cause searches at once. */
  search(query: string, cause: SearchSource): void;
  /** The options that have this label, or nothing if the server has to be asked first. */
  named(label: string): Choice[] | undefined;
  /**
   * Searches at once, and resolves when `named` can answer for this label or the search has ended without an answer.
   */
  ask?(label: string): Promise<void>;
  loadMore?(): void;
  /** Prepares the options in advance, so that the first keystroke does not have to. */
  warmUp?(): void;
  /** Searches again, without using the cache. */
  refresh(): void;
  /** Repeats the request that has failed, because the user has asked for that. It may lead to a login page. */
  retry?(): void;
  /** Ends the current search, because the list is no longer shown. */
  stop(): void;
  /** The select's options have changed. */
  forget?(): void;
}

export interface SourceContext {
  widget: PickerWidget;
  picks: Picks;
  /** Ends when the source is replaced. */
  life: Connection;
  /** Call it when the state or the listing has changed, other than during a call to `search`. */
  changed(): void;
}

export type SourceClass = new (context: SourceContext) => OptionSource;

/** How many results a listing has, less those that are chips already. Null if that is not known. */
export function countOf({ choices, total }: Listing, picks: Picks): number | null {
  if (total === null) return null;
  const left = choices.filter((choice) => !isOffered(choice, picks)).length;
  return Math.max(0, (total ?? choices.length) - left);
}

export function isOffered(choice: Choice, picks: Picks): boolean {
  if (!choice.value) return picks.holder.takesBlank && !choice.isDisabled;
  return !(picks.holder.isMultiple && picks.has(choice));
}
