import { type Html, html, liveSearch, searchResults } from "hotwire-live-search/helpers";
import { pagination } from "../components/pagination.js";
import { type Result, resultList } from "../components/result_group.js";
import type { Paging } from "../lib/paging.js";
import { counted } from "../lib/text.js";
import { coordinates } from "./namesakes.js";
import type { FoundPlace, PlaceQuery } from "./search.js";

const EXAMPLES = ["lodz", "sao paulo", "st. john's", "paris france", "OSL"];

const credit = html`<p class="credit">
  Places from <a href="https://www.geonames.org/">GeoNames</a>, under
  <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>.
  Airports from <a href="https://ourairports.com/data/">OurAirports</a>, in the public domain.
</p>`;

export function frontPage({ text, kind }: PlaceQuery, results: Html): Html {
  const search = liveSearch({
    url: "/",
    turboFrame: "places",
    value: text,
    placeholder: "Town, airport or code",
    labels: { search: "Search places and airports" },
    scope: [
      { value: "all", label: "All" },
      { value: "place", label: "Places" },
      { value: "airport", label: "Airports" },
    ],
    scopeDefault: kind,
    size: "lg",
    debounce: 150,
    shortcut: "/",
    shortcutModifier: false,
    clearButton: true,
    loadingIndicator: true,
    highlight: true,
    recentSearches: true,
    voiceSearch: true,
    emptyState: html`<strong>Nothing by that name.</strong><br>Check the spelling, or choose another scope.`,
  });

  return html`<div class="narrow">
    <h1>Find a place</h1>
    <p class="lead">135,000 places and 5,000 airports, searched on the server as you type.<br>
      Try ${EXAMPLES.map((q) => html`<a class="chip" href="/?${new URLSearchParams({ q })}">${q}</a> `)}</p>
    ${search}${results}${credit}
  </div>`;
}

export function placeResults(found: FoundPlace[], paging: Paging, url: string): Html {
  return searchResults(
    { id: "places", count: paging.count },
    found.length > 0 && [
      html`<p class="count">${counted(paging.count, "result")}</p>`,
      resultList(found.map(asResult)),
      pagination(paging, url, "places"),
    ],
  );
}

export function asResult({ id, name, region, code, position }: FoundPlace): Result {
  return { href: `/places/${id}`, title: name, detail: [code, region, position].filter(Boolean).join(" · ") };
}

export function placePage(place: FoundPlace): Html {
  const { kind, name, region, code, population } = place;
  const [latitude, longitude] = coordinates(place, 3);
  const facts = Object.entries({
    Population: population > 0 && population.toLocaleString("en"),
    "IATA code": code,
    Latitude: latitude,
    Longitude: longitude,
  }).filter(([, value]) => value);

  return html`<div class="narrow">
    <h1>${name}</h1>
    <p class="lead">${kind === "airport" ? "An airport" : "A place"} in ${region}. Go Back to find your search as you left it.</p>
    <dl class="facts">${facts.map(([term, value]) => html`<div><dt>${term}</dt><dd>${value}</dd></div>`)}</dl>
    ${credit}
  </div>`;
}
