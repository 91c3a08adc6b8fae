import sqlite from "node-sqlite3-wasm";
import { searchWords } from "../lib/text.js";
import type { Place } from "./place.js";
import { loadPlaces } from "./records.js";

export interface PlaceQuery {
  text: string;
  kind?: Place["kind"];
}

export type FoundPlace = Place & { id: number };

// More words than any name has only make a query slow.
const MAX_WORDS = 16;

const places = loadPlaces();
const database = new sqlite.Database();

// A row's id is its rank, so ORDER BY rowid puts the best first without sorting.
// The text is folded in JavaScript, because SQLite's tokenizer leaves ł, ø and ß as they are.
database.exec(
  "CREATE VIRTUAL TABLE search USING fts5(name, region, kind, content='', prefix='1 2 3', tokenize='ascii', detail=column, columnsize=0)",
);
database.run(
  "INSERT INTO search (rowid, name, region, kind) SELECT key + 1, value ->> 0, value ->> 1, value ->> 2 FROM json_each(?)",
  JSON.stringify(places.map(indexRow)),
);

export function countPlaces(query: PlaceQuery): number {
  return Number(
    database.get("SELECT count(*) AS count FROM search WHERE search MATCH ?", expression(query))?.count,
  );
}

export function searchPlaces(query: PlaceQuery, limit: number, offset: number = 0): FoundPlace[] {
  const sql = "SELECT rowid FROM search WHERE search MATCH ? ORDER BY rowid LIMIT ? OFFSET ?";
  return database
    .all(sql, [expression(query), limit, offset])
    .flatMap(({ rowid }) => findPlace(Number(rowid)) ?? []);
}

export function findPlace(id: number): FoundPlace | undefined {
  const place = places[id - 1];
  return place && { ...place, id };
}

// Words are quoted, or OR and NEAR would be read as syntax. The first is sought in the name; others may be the country.
function expression({ text, kind }: PlaceQuery): string {
  const words = searchWords(text).slice(0, MAX_WORDS);
  const terms = words.map((word, index) => `${index === 0 ? "name" : "{name region}"}: "${word}"*`);
  if (words.length === 0 && text.trim()) return '""';
  if (kind) terms.push(`kind: ${kind}`);
  return terms.join(" AND ") || "kind: (place OR airport)";
}

// An airport is also found by its code and its town.
function indexRow({ name, region, code, kind }: Place): string[] {
  const names = kind === "airport" ? `${name} ${code} ${region.replace(/,?[^,]*$/, "")}` : name;
  return [searchWords(names).join(" "), searchWords(region).join(" "), kind];
}
