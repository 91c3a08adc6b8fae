import { type Html, html, searchResults } from "hotwire-live-search/helpers";
import { resultGroup } from "../components/result_group.js";
import { counted } from "../lib/text.js";
import { countPlaces, searchPlaces } from "./search.js";
import { asResult } from "./views.js";

const FRAME = "palette-results";

/** What the palette shows while its field is empty. */
export function paletteSuggestions(): Html {
  const largest = searchPlaces({ text: "", kind: "place" }, 3).map(asResult);
  return searchResults({ id: FRAME, count: largest.length }, resultGroup("Largest cities", largest));
}

export function paletteResults(text: string): Html {
  const towns = searchPlaces({ text, kind: "place" }, 4).map(asResult);
  const airports = searchPlaces({ text, kind: "airport" }, 3).map(asResult);
  const count = towns.length + airports.length;
  const total = countPlaces({ text });

  return searchResults({ id: FRAME, count }, [
    resultGroup("Places", towns),
    resultGroup("Airports", airports),
    // Enter leads to the same page, but nothing would say so.
    total > count &&
      html`<a class="more" href="${frontPagePath(text)}">See all ${counted(total, "result")}</a>`,
  ]);
}

export function frontPagePath(q: string): string {
  return `/?${new URLSearchParams({ q })}`;
}
