import { intact } from "../../core/forms.js";

// A browser that translates the page rewrites its text, so a row would no longer match the server's new copy of it.
// Only rows that the user can change are noted, because reading every row would slow a long list.

// Only rows that can hold something of the user's, as reading every row would slow a long list.
const ROW_IN_USE =
  ":is(tr,li,article,[role=row],[role=listitem]):not([id]):has(input:not([type=hidden]),textarea,select,button,details)";

const texts = new WeakMap<Element, string>();

/** Call it as soon as rows are on the page. */
export function noteTexts(container: Element): void {
  for (const row of intact(container).querySelectorAll(ROW_IN_USE)) texts.set(row, servedText(row));
}

/** Call it when an element has been given the server's new text. */
export function forgetText(element: Element): void {
  texts.delete(element);
}

/** A row's text as the server wrote it. */
export function servedText(row: Element): string {
  return texts.get(row) ?? intact(row).textContent ?? "";
}
