import { type Html, html, liveSearch, searchResults } from "hotwire-live-search/helpers";
import { filterFrom, findPerson, listPeople } from "./store.js";

const FRAME = "managers";
const SHOWN = 6;

interface PickerState {
  managerId: string;
  /** The person whose manager this is, and who is not offered. */
  personId?: number;
  errorId?: string;
  autofocus: boolean;
}

export function managerPicker({ managerId, personId, errorId, autofocus }: PickerState): Html {
  const manager = findPerson(managerId);
  return liveSearch({
    url: "/people/managers",
    turboFrame: FRAME,
    params: { except: personId },
    pickName: "manager",
    pickValue: manager?.id,
    value: manager?.name,
    inputId: "person-manager",
    placeholder: "Find a person",
    labels: { clear: "Clear manager", empty: "Nobody by that name." },
    debounce: 100,
    suggestions: true,
    clearButton: true,
    highlight: true,
    // A pick from the cache could be someone who has been deleted since.
    cache: false,
    autofocus,
    attributes: errorId ? { "aria-invalid": true, "aria-describedby": errorId } : undefined,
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
