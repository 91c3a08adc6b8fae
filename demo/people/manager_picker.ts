import { type Html, html, liveSearch, searchResults } from "hotwire-live-search/helpers";
import { filterFrom, findPerson, listPeople } from "./store.js";

const FRAME = "managers";
const SHOWN = 6;

/** `personId` is that of the person whose manager this is, and who is not offered. */
export function managerPicker(wiring: Html, managerId: string, personId?: number): Html {
  const manager = findPerson(managerId);
  const current = manager && html`<option value="${manager.id}" selected>${manager.name}</option>`;
  return liveSearch({
    pick: html`<select ${wiring}><option value="">Find a person</option>${current}</select>`,
    url: "/people/managers",
    turboFrame: FRAME,
    params: { except: personId },
    labels: { clear: "Clear manager", empty: "Nobody by that name." },
    debounce: 100,
    clearButton: true,
    highlight: true,
    // A pick from the cache could be someone who has been deleted since.
    cache: false,
  });
}

/** The address tells namesakes apart. */
export function managerOptions(q: string, exceptId: number): Html {
  const options = listPeople(filterFrom({ q }), SHOWN + 1)
    .filter(({ id }) => id !== exceptId)
    .slice(0, SHOWN)
    .map(
      ({ id, name, email }) =>
        html`<li role="option" data-pick-value="${id}" data-pick-label="${name}">${name} <small>${email}</small></li>`,
    );
  return searchResults(
    { id: FRAME, count: options.length },
    options.length > 0 && html`<ul class="picks">${options}</ul>`,
  );
}
