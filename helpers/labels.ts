import { importedLocales } from "./locale_registry.js";

/** Text by the plural category of `{count}` in the page's language. `zero` also serves a count of exactly 0. */
export type PluralLabel = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

/** Every string that the widget shows or speaks. */
export interface Labels {
  /** Accessible name of the field, and of the palette. */
  search: string;
  /** The field's placeholder. The `placeholder` option overrides it. */
  placeholder: string;
  /** The search button's text. The `searchButtonText` option overrides it. */
  searchButtonText: string;
  clear: string;
  scope: string;
  /** Default content of the empty state. */
  empty: string;
  retry: string;
  /** Default content of the palette's idle state. */
  idle: string;
  close: string;
  hintNavigate: string;
  hintOpen: string;
  /** Replaces `hintOpen` while Enter would go to `submitUrl`. */
  hintSearch: string;
  /** Accessible name of the button that shows a palette's page. */
  pageBack: string;
  hintClose: string;
  escapeKey: string;
  ctrlKey: string;
  /** Spoken after a search. */
  results: PluralLabel;
  /** Spoken after a search whose count is unknown. */
  resultsUpdated: string;
  /** Spoken before the count, after a paging link. */
  page: PluralLabel;
  /** Spoken after rows were added to the list. */
  moreResults: string;
  tooShort: PluralLabel;
  tooLong: PluralLabel;
  error: string;
  /** Shown when a link or the frame's `src` has failed. */
  loadError: string;
  /** Shown when further rows could not be added to the list. */
  moreError: string;
  /** Shown when a form or a button in the results has failed. */
  writeError: string;
  /** Spoken after a failure, where there is a retry button. */
  canRetry: string;
  /** Spoken after a failure, when the reload button is shown too. */
  canReload: string;
  /** Text of the button that appears when a retry also gets no response. */
  reload: string;
  /** Accessible name of the list of commands. */
  commands: string;
  recent: string;
  clearRecent: string;
  removeRecent: string;
  /** Spoken when the focus brings up the recent searches. */
  recentShown: string;
  /** Spoken after a recent search was removed. `{query}` is its text. */
  recentRemoved: string;
  /** Spoken after all recent searches were removed. */
  recentCleared: string;
  voice: string;
  voiceDenied: string;
  voiceNoSpeech: string;
  voiceNoMicrophone: string;
  voiceError: string;
  /** Spoken when a picker drops typed text. `{label}` is what stays picked. */
  pickKept: string;
  /** Spoken when a picker drops typed text and nothing is picked. */
  pickNone: string;
  /** Shown above a long list when only `{shown}` of its options are rendered. */
  pickPart: PluralLabel;
  /** Describes a picker of several values. `{label}` lists them. */
  pickSelected: string;
  /** Accessible name of a chip's button. */
  pickRemove: string;
  pickAdded: string;
  pickRemoved: string;
  /** Shown and spoken at `maxItems`. */
  pickLimit: PluralLabel;
  /** The option that adds `{text}` as a new value. */
  pickCreate: string;
  /** Spoken when a change of another control empties a picker. `{label}` is the picker's name. */
  pickEmptied: string;
  /** Accessible name of a picker's clear button. If only `clear` is given, that is used. */
  pickClear: string;
  /** Said when some of the pasted values stay in the field. */
  pickRest: PluralLabel;
  /** Spoken after a picker's search has failed. */
  pickRetry: string;
  /** Shown and spoken when a form is not sent because a picker's text names no single option. */
  pickChoose: string;
  /** The row that picks every match. */
  pickAll: string;
  /** Shown above options or commands that match the query only approximately. */
  nearMatches: string;
}

// Searches and pickers both use these labels.
const SEARCH_STATES = {
  results: { zero: "No results", one: "{count} result", other: "{count} results" },
  moreResults: "More results loaded",
  tooShort: "Type at least {count} characters",
  tooLong: "Search is too long: use at most {count} characters",
  error: "Search failed",
  loadError: "Could not load the results",
  moreError: "Could not load more results",
  writeError: "That action may not have worked",
  resultsUpdated: "Results updated",
  page: "Page {count}",
  canRetry: "You can try again",
  canReload: "You can reload the page",
  reload: "Reload page",
};

const NEAR_MATCHES = { nearMatches: "No exact match. These are close" };

/** The labels that each controller writes itself, and so must be handed in its `labels` value. */
export const CONTROLLER_LABELS = {
  "live-search": {
    ctrlKey: "Ctrl",
    hintSearch: "to search",
    pageBack: "Back from {label}",
    ...SEARCH_STATES,
  },
  "recent-searches": {
    removeRecent: "Remove (Delete key)",
    recentShown: "Recent searches available",
    recentRemoved: "{query} removed",
    recentCleared: "Recent searches cleared",
  },
  "voice-search": {
    voiceDenied: "Allow the microphone to search by voice",
    voiceNoSpeech: "No speech was heard",
    voiceNoMicrophone: "No microphone was found",
    voiceError: "Voice search is not available right now",
  },
  "live-search-filter": NEAR_MATCHES,
  "live-search-picker": {
    placeholder: "Search...",
    empty: "No results found",
    idle: "Type to search",
    retry: "Try again",
    ...SEARCH_STATES,
    ...NEAR_MATCHES,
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
    pickChoose: "Choose an option from the list, or erase the text",
    pickAll: "Select all",
  },
} satisfies Record<string, Partial<Labels>>;

export const PLURAL_LABELS: readonly string[] = [
  "results",
  "page",
  "tooShort",
  "tooLong",
  "pickPart",
  "pickLimit",
  "pickRest",
];

export const DEFAULT_LABELS: Labels = {
  search: "Search",
  searchButtonText: "Search",
  clear: "Clear search",
  scope: "Search in",
  close: "Close",
  hintNavigate: "to navigate",
  hintOpen: "to open",
  hintClose: "to close",
  escapeKey: "Esc",
  commands: "Commands",
  recent: "Recent searches",
  clearRecent: "Clear all",
  voice: "Search by voice",
  ...CONTROLLER_LABELS["live-search"],
  ...CONTROLLER_LABELS["recent-searches"],
  ...CONTROLLER_LABELS["voice-search"],
  ...CONTROLLER_LABELS["live-search-picker"],
};

/** Whether the app has given this search its own name. The default, in any imported language, does not count. */
export function hasOwnName({ search }: Labels): boolean {
  return ![DEFAULT_LABELS, ...importedLocales()].some((standard) => standard.search === search);
}
