import type { Connection } from "../core/connection.js";
import { setAttribute } from "../core/dom.js";
import type { TurboEventMap } from "./events.js";

// Turbo's copy of a page skips options when it deselects them, so a value that was removed would come back. A frame
// with `data-turbo-action` copies the page without any event beforehand, so this note is kept up to date at all times.
const SELECTION = "data-live-search-selection";

// Asking an option for its index goes through the whole select, so it is done only for a few.
const FEW = 8;

/** Returns the options that an earlier connection noted, in the order in which it noted them. */
export function keepSelectionInSnapshots(
  connection: Connection,
  select: HTMLSelectElement,
): HTMLOptionElement[] {
  // The listener stays for good, because a snapshot outlives the controller. It runs before any controller connects.
  addEventListener("turbo:before-render", restoreSelections as EventListener, true);
  // A page that has just been replaced may not have been copied yet.
  connection.onEnd(() => select.isConnected && select.removeAttribute(SELECTION));
  return notedIn(select);
}

export function noteSelection(select: HTMLSelectElement, selected: HTMLOptionElement[]): void {
  if (!select.multiple) return;
  const { options } = select;
  const noted = new Map(notedPlaces(select).map((place) => [options[place], place]));
  const hasMany = selected.filter((option) => !noted.has(option)).length > FEW;
  const places = hasMany ? new Map([...options].map((option, place) => [option, place])) : noted;
  setAttribute(select, SELECTION, selected.map((option) => places.get(option) ?? option.index).join());
}

function notedPlaces(select: HTMLSelectElement): number[] {
  return select.getAttribute(SELECTION)?.match(/\d+/g)?.map(Number) ?? [];
}

function notedIn(select: HTMLSelectElement): HTMLOptionElement[] {
  return notedPlaces(select).flatMap((place) => select.options[place] ?? []);
}

function restoreSelections({ detail }: TurboEventMap["turbo:before-render"]): void {
  for (const select of detail.newBody.querySelectorAll<HTMLSelectElement>(`[${SELECTION}]`)) {
    const noted = new Set(notedIn(select));
    for (const option of [...select.options]) option.selected = noted.has(option);
  }
}
