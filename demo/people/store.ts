import sqlite from "node-sqlite3-wasm";
import type { Person, PersonFields } from "./person.js";
import { SAMPLE_PEOPLE } from "./sample_people.js";

export interface Filter {
  q: string;
  team: string;
  /** A column, after "-" for falling order. */
  sort: string;
}

// A column's name cannot be bound, so only these reach the SQL.
const ORDERS = new Map(
  ["name", "email", "team"].flatMap((column) => [
    [column, `fold(${column})`],
    [`-${column}`, `fold(${column}) DESC`],
  ]),
);

const WHERE = "WHERE fold(name || ' ' || email) LIKE :pattern ESCAPE '\\' AND :team IN ('', team)";

const database = new sqlite.Database();
database.function("fold", (text) => fold(String(text)), { deterministic: true });
// AUTOINCREMENT, so that a form left open on a deleted person can never reach a new one.
database.exec(
  "CREATE TABLE people (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT, email TEXT UNIQUE COLLATE NOCASE, team TEXT)",
);
SAMPLE_PEOPLE.forEach(createPerson);

export function filterFrom({ q = "", team = "", sort = "" }: Record<string, string>): Filter {
  return { q, team, sort: ORDERS.has(sort) ? sort : "name" };
}

export function countPeople(filter: Filter): number {
  return Number(database.get(`SELECT count(*) AS count FROM people ${WHERE}`, bindings(filter))?.count);
}

export function listPeople(filter: Filter, limit: number, offset: number): Person[] {
  const sql = `SELECT * FROM people ${WHERE} ORDER BY ${ORDERS.get(filter.sort)}, fold(name), id LIMIT :limit OFFSET :offset`;
  return database.all(sql, {
    ...bindings(filter),
    ":limit": limit,
    ":offset": offset,
  }) as unknown as Person[];
}

export function findPerson(id: string): Person | undefined {
  return (database.get("SELECT * FROM people WHERE id = ?", id) as unknown as Person | null) ?? undefined;
}

export function isEmailTaken(email: string, exceptId: number = 0): boolean {
  return !!database.get("SELECT 1 FROM people WHERE email = ? AND id != ?", [email, exceptId]);
}

export function createPerson({ name, email, team }: PersonFields): void {
  database.run("INSERT INTO people (name, email, team) VALUES (?, ?, ?)", [name, email, team]);
}

export function updatePerson(id: number, { name, email, team }: PersonFields): void {
  database.run("UPDATE people SET name = ?, email = ?, team = ? WHERE id = ?", [name, email, team, id]);
}

export function deletePerson(id: number): void {
  database.run("DELETE FROM people WHERE id = ?", id);
}

function bindings({ q, team }: Filter): Record<string, string> {
  // % and _ are text to the person who types them.
  return {
    ":pattern": `%${fold(q)
      .slice(0, 500)
      .replace(/[\\%_]/g, "\\$&")}%`,
    ":team": team,
  };
}

function fold(text: string): string {
  const bare = text.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("’", "'");
  return bare
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .toLowerCase();
}
