import type { Place } from "./place.js";

const MOST_DECIMALS = 4;

export function coordinates({ latitude, longitude }: Place, decimals: number): [string, string] {
  return [
    `${Math.abs(latitude).toFixed(decimals)}° ${latitude < 0 ? "S" : "N"}`,
    `${Math.abs(longitude).toFixed(decimals)}° ${longitude < 0 ? "W" : "E"}`,
  ];
}

/** Gives places that would read the same their position, with no more decimals than it takes. */
export function tellApart(places: Place[]): void {
  let alike = lookalikes(places);
  for (let decimals = 1; decimals <= MOST_DECIMALS; decimals++) {
    // A narrow row may break between the two coordinates, and not inside one.
    for (const place of alike)
      place.position = coordinates(place, decimals)
        .map((part) => part.replace(" ", "\u00a0"))
        .join(" ");
    alike = lookalikes(alike);
  }
}

function lookalikes(places: Place[]): Place[] {
  const firsts = new Map<string, Place>();
  const alike = new Set<Place>();
  for (const place of places) {
    const text = `${place.name}|${place.code}|${place.region}|${place.position}`;
    const first = firsts.get(text);
    if (first) alike.add(first).add(place);
    else firsts.set(text, place);
  }
  return [...alike];
}
