/**
 * - `closed`: the field shows the label of the pick.
 * - `browsing`: the list is open on all options, and the field still shows the label.
 * - `typing`: the field's text is the user's, and the list shows what matches it.
 * - `asking`: the same, but the text names no single option and the user has wanted to go on with it. The field is
 *   invalid, and nothing is highlighted until they choose.
 * - `resolving`: the text is complete, and the server is being asked what it stands for. Saving the form waits.
 * - `leftover`: the field holds the parts of a pasted list that could not be taken, and the popup says so.
 * - `failed`: the server could not be asked. The text stays, the popup shows the error, and saving asks again.
 * - `unresolved`: the same, after the user has moved on and the popup has closed.
 */
export type PickerState =
  "closed" | "browsing" | "typing" | "asking" | "resolving" | "leftover" | "failed" | "unresolved";

/** What a key can do. `interaction.ts` carries these out. */
export type KeyAction =
  | "open"
  | "next"
  | "previous"
  | "nextPage"
  | "previousPage"
  | "releaseHighlight"
  | "choose"
  | "chooseAndLeave"
  | "queueText"
  | "unqueueText"
  | "cancelUnconfirmed"
  | "retry"
  | "cancel";

type Keys = Record<string, KeyAction | undefined>;

const OPENING: Keys = { ArrowDown: "next", ArrowUp: "previous", "Alt+ArrowDown": "open" };
const CANCELLING: Keys = { Escape: "cancel", "Alt+ArrowUp": "cancel" };
const IN_THE_LIST: Keys = {
  ...OPENING,
  ...CANCELLING,
  PageDown: "nextPage",
  PageUp: "previousPage",
  ArrowLeft: "releaseHighlight",
  ArrowRight: "releaseHighlight",
  Home: "releaseHighlight",
  End: "releaseHighlight",
  Enter: "choose",
  Tab: "chooseAndLeave",
};

// Space opens a select. Typed over the label, it would leave a blank text, which clears the value.
const OVER_THE_LABEL: Keys = { " ": "open" };

/** What each key does in the field, in each state. A key that is not here is the browser's, so Enter saves the form. */
export const KEYS: Record<PickerState, Keys> = {
  closed: { ...OPENING, ...OVER_THE_LABEL },
  browsing: { ...IN_THE_LIST, ...OVER_THE_LABEL },
  typing: IN_THE_LIST,
  asking: IN_THE_LIST,
  resolving: { ...CANCELLING, Escape: "cancelUnconfirmed", Enter: "queueText", Backspace: "unqueueText" },
  leftover: { ...CANCELLING, Enter: "retry" },
  failed: { ...CANCELLING, Enter: "retry" },
  unresolved: { ...CANCELLING, Enter: "retry" },
};

/** Whether the field's text is the user's, and not the label of the pick. */
export function holdsUsersText(state: PickerState): boolean {
  return state !== "closed" && state !== "browsing";
}

/** Whether the list shows what matches the field's text. */
export function filtersByText(state: PickerState): boolean {
  return state === "typing" || state === "asking";
}

export function showsOptions(state: PickerState): boolean {
  return state === "browsing" || filtersByText(state);
}

export function showsPopup(state: PickerState): boolean {
  return showsOptions(state) || state === "leftover" || state === "failed";
}
