import { headingBefore } from "./command_markup.js";

const NOTE = "data-live-search-near-matches";

/** Says above the list that its commands are only near matches. Without a text, takes the note away. */
export function showNearNote(list: HTMLElement | undefined, text?: string): void {
  if (!list) return;
  // It stands outside the list, because a listbox may hold only options.
  const next = headingBefore(list) ?? list;
  const existing = list.parentElement?.querySelector(`:scope > [${NOTE}]`);
  if (existing?.textContent === text) return;
  existing?.remove();
  if (!text) return;

  const note = document.createElement("div");
  note.className = "live-search__message";
  note.textContent = text;
  note.toggleAttribute(NOTE, true);
  next.before(note);
}
