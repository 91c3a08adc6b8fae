import { type Html, html, liveSearch, searchResults } from "hotwire-live-search/helpers";
import { dataTable } from "../components/data_table.js";
import { pagination } from "../components/pagination.js";
import { dialogFrame } from "../components/record_dialog.js";
import { type Paging, withParams } from "../lib/paging.js";
import { CHANGED, currentRevision } from "./changes.js";
import { NEW_MANAGER } from "./manager_picker.js";
import type { ListedPerson, Person } from "./person.js";
import { summary, teamFacets } from "./regions.js";
import type { Filter } from "./store.js";

export interface Listing {
  filter: Filter;
  people: ListedPerson[];
  teamCounts: Map<string, number>;
  paging: Paging;
  url: string;
}

export function listPage(search: Html, form: Html): Html {
  return html`<h1>People</h1>
    <p class="lead">A filtered table in an app that also writes. Open it in a second tab and watch changes arrive. The people are invented.</p>
    <div class="people">
      <div>${search}</div>
      <section class="card" aria-labelledby="add-heading"><h2 id="add-heading">Add a person</h2>${form}</section>
    </div>
    ${dialogFrame(NEW_MANAGER)}
    <turbo-stream-source src="/people/changes?seen=${currentRevision()}"></turbo-stream-source>`;
}

/** The widget, its regions and its frame: all that an answer to a search needs. */
export function peopleSearch(listing: Listing): Html {
  const { filter, teamCounts, paging, url } = listing;
  const widget = liveSearch({
    url: "/people",
    turboFrame: "people",
    value: filter.q,
    params: { sort: filter.sort },
    omitBlank: true,
    placeholder: "Name or email",
    labels: { search: "Filter people", empty: "Nobody matches this filter." },
    filters: teamFacets(filter, teamCounts),
    debounce: 150,
    clearButton: true,
    loadingIndicator: true,
    highlight: true,
    refreshOn: CHANGED,
  });
  return html`${widget}${summary(filter, paging.count, url)}${peopleTable(listing)}`;
}

function peopleTable({ people, filter: { sort }, paging, url }: Listing): Html {
  const headings = ["Name", "Email", "Team"].map((title) => sortHeading(title, sort, url));
  const rows = people.map((person) => [
    person.name,
    breakable(person.email),
    person.team,
    person.managerName,
    actions(person, new URL(url).search),
  ]);

  return searchResults(
    { id: "people", count: paging.count },
    people.length > 0 && [
      dataTable("People", [...headings, "Manager", "Actions"], rows),
      pagination(paging, url, "people"),
    ],
  );
}

// On a phone, an address may wrap after a dot or before the @, and not within a word.
function breakable(email: string): Html {
  return html`${email.split(/(?<=\.)(?=.*@)|(?=@)/).map((part, at) => html`${at > 0 && html`<wbr>`}${part}`)}`;
}

// The widget reads `sort` from a link that it follows, so the order outlasts the next keystroke.
function sortHeading(title: string, sort: string, url: string): Html {
  const column = title.toLowerCase();
  const order = { [column]: "ascending", [`-${column}`]: "descending" }[sort];
  const href = withParams(url, { sort: sort === column ? `-${column}` : column, page: undefined });
  return html`<th scope="col"${order && html` aria-sort="${order}"`}><a id="sort-${column}" href="${href}" data-turbo-frame="people">${title}</a></th>`;
}

function actions({ id, name }: Person, listParams: string): Html {
  return html`<div class="actions">
    <a id="edit-${id}" href="/people/${id}/edit${listParams}" aria-label="Edit ${name}">Edit</a>
    <form method="post" action="/people/${id}/delete${listParams}" data-turbo-confirm="Delete ${name}?">
      <button type="submit" id="delete-${id}" aria-label="Delete ${name}" data-turbo-submits-with="Deleting…">Delete</button>
    </form>
  </div>`;
}
