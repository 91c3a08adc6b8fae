import sqlite from "node-sqlite3-wasm";
import { type ListedPerson, type PersonFields, TEAMS } from "./person.js";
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

const SELECT = `SELECT id, name, email, team, skills, ifnull(manager_id, '') || '' AS manager,
  ifnull((SELECT name FROM people AS boss WHERE boss.id = people.manager_id), '') AS managerName FROM people`;
const WHERE = "WHERE fold(name || ' ' || email) LIKE :pattern ESCAPE '\\' AND :team IN ('', team)";

const database = new sqlite.Database();
database.function("fold", (text) => fold(String(text)), { deterministic: true });
// AUTOINCREMENT, so that a form left open on a deleted person can never reach a new one.
database.exec(
  `PRAGMA foreign_keys = ON;
  CREATE TABLE people (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT, email TEXT UNIQUE COLLATE NOCASE, team TEXT,
    skills TEXT,    manager_id INTEGER REFERENCES people ON DELETE SET NULL)`,
);
SAMPLE_PEOPLE.forEach(createPerson);

export function filterFrom({ q = "", team = "", sort = "" }: Record<string, string>): Filter {
  return { q, team: TEAMS.includes(team) ? team : "", sort: ORDERS.has(sort) ? sort : "name" };
}

export function countPeople(filter: Filter): number {
  return Number(database.get(`SELECT count(*) AS count FROM people ${WHERE}`, bindings(filter))?.count);
}

/** How many people the query finds in each team, whichever team is chosen. "" stands for all. */
export function countByTeam(filter: Filter): Map<string, number> {
  return new Map(["", ...TEAMS].map((team) => [team, countPeople({ ...filter, team })]));
}

/** Without a limit, everyone who matches. */
export function listPeople(filter: Filter, limit: number = -1, offset: number = 0): ListedPerson[] {
  const sql = `${SELECT} ${WHERE} ORDER BY ${ORDERS.get(filter.sort)}, fold(name), id LIMIT :limit OFFSET :offset`;
  return database.all(sql, { ...bindings(filter), ":limit": limit, ":offset": offset }).map(personFrom);
}

export function findPerson(id: string): ListedPerson | undefined {
  return database.all(`${SELECT} WHERE id = ?`, id).map(personFrom)[0];
}

/** Every skill that someone has. */
export function listSkills(): string[] {
  const rows = database.all("SELECT DISTINCT value FROM people, json_each(skills) ORDER BY fold(value)");
  return rows.map(({ value }) => String(value));
}

export function isEmailTaken(email: string, exceptId: number = 0): boolean {
  return !!database.get("SELECT 1 FROM people WHERE email = ? AND id != ?", [email, exceptId]);
}

/** Returns the new person's id. */
export function createPerson({ name, email, team, manager, skills = [] }: PersonFields): number {
  const { lastInsertRowid } = database.run(
    "INSERT INTO people (name, email, team, manager_id, skills) VALUES (?, ?, ?, ?, ?)",
    [name, email, team, manager || null, JSON.stringify(skills)],
  );
  return Number(lastInsertRowid);
}

export function updatePerson(id: number, { name, email, team, manager, skills = [] }: PersonFields): void {
  database.run("UPDATE people SET name = ?, email = ?, team = ?, manager_id = ?, skills = ? WHERE id = ?", [
    name,
    email,
    team,
    manager || null,
    JSON.stringify(skills),
    id,
  ]);
}

export function deletePerson(id: number): void {
  database.run("DELETE FROM people WHERE id = ?", id);
}

function personFrom(row: Record<string, unknown>): ListedPerson {
  return { ...row, skills: JSON.parse(String(row.skills)) } as ListedPerson;
}

function bindings({ q, team }: Filter): Record<string, string> {
  // A user who types % or _ means that character, and not a wildcard.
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
