// These parts are outside the frame. The widget updates each from the element with the same id in the response.

import { type Html, html } from "hotwire-live-search/helpers";
import { withParams } from "../lib/paging.js";
import { counted } from "../lib/text.js";
import type { Filter } from "./store.js";

export function teamFacets({ team: chosen }: Filter, counts: Map<string, number>): Html {
  const facets = [...counts].map(
    ([team, count]) => html`<label class="facet">
      <input type="radio" name="team" value="${team}"${team === chosen && html` checked`}>
      ${team || "All teams"} <span>${count}</span>
    </label>`,
  );
  return html`<div class="facets" role="radiogroup" aria-label="Team" id="people-facets" data-live-search-region>${facets}</div>`;
}

export function summary(filter: Filter, count: number, url: string): Html {
  const { q, team } = filter;
  const exportPath = `/people/export.csv?${new URLSearchParams(Object.entries(filter).filter(([, value]) => value))}`;

  return html`<div class="summary" id="people-summary" data-live-search-region>
    <p class="count">${counted(count, "person", "people")}</p>
    ${q.trim() && chip("q", `“${q}”`, url)}
    ${team && chip("team", team, url)}
    ${count > 0 && html`<a id="people-export" href="${exportPath}" download>Export CSV</a>`}
  </div>`;
}

// The widget makes its form agree with a link that it follows, so a chip needs no script.
function chip(name: keyof Filter, text: string, url: string): Html {
  const href = withParams(url, { [name]: undefined, page: undefined });
  return html`<a class="chip chip--removable" id="remove-${name}" href="${href}" data-turbo-frame="people" aria-label="Remove filter ${text}"><span>${text}</span></a>`;
}
