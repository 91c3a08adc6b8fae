import { type Html, html, searchResults } from "hotwire-live-search/helpers";
import { filterFrom, findPerson, listPeople } from "./store.js";

/** The frame of the dialog for a new manager. */
export const NEW_MANAGER = "new-manager";

const FRAME = "managers";
const NONE = "No manager";
const SHOWN = 6;

/** `personId` is that of the person whose manager this is, and who is not offered. */
export function managerPicker(wiring: Html, managerId: string, personId?: number): Html {
  const manager = findPerson(managerId);
  const current = manager && html`<option value="${manager.id}" selected>${manager.name}</option>`;
  // The cache is off, because a remembered answer could offer someone who has been deleted since.
  return html`<select ${wiring} data-controller="live-search-picker"
    data-live-search-picker-url-value="/people/managers${personId ? `?except=${personId}` : ""}"
    data-live-search-picker-turbo-frame-value="${FRAME}"
    data-live-search-picker-labels-value="${JSON.stringify({ empty: "Nobody by that name." })}"
    data-live-search-picker-create-url-value="/people/managers/new"
    data-live-search-picker-create-frame-value="${NEW_MANAGER}"
    data-live-search-picker-debounce-value="100"
    data-live-search-picker-highlight-value="true"
    data-live-search-picker-cache-value="false"><option value="">${NONE}</option>${current}</select>`;
}

/** The address tells namesakes apart. */
export function managerOptions(q: string, exceptId: number): Html {
  const options = listPeople(filterFrom({ q }), SHOWN + 1)
    .filter(({ id }) => id !== exceptId)
    .slice(0, SHOWN)
    .map(
      ({ id, name, email }) =>
        html`<li role="option" data-pick-value="${id}" data-pick-label="${name}"><span>${name}</span> <small>${email}</small></li>`,
    );
  // A row with a blank value empties the picker.
  const none = !q && html`<li role="option" data-pick-value=""><span>${NONE}</span></li>`;
  return searchResults(
    { id: FRAME, count: options.length },
    options.length > 0 && html`<ul class="picks">${none}${options}</ul>`,
  );
}
