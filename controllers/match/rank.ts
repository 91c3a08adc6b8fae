import { BARRIER } from "./characters.js";
import { searchForm } from "./fold.js";
import type { Query } from "./query.js";
import { parseQuery } from "./query.js";
import { shortlistOfFarGuesses, shortlistOfGuesses, shortlistOfMatches } from "./shortlist.js";
import type { Slips } from "./slips.js";
import { guesser, type Searchable, Step, stepOf } from "./steps.js";

export interface Candidate {
  label: string;
  keywords?: string;
  /** The candidates of one group share this object. */
  group?: { label: string };
}

export interface Ranking<T> {
  matches: T[];
  /** True if nothing matched exactly, and the matches are a typo or two away from the query. */
  isGuess: boolean;
}

export interface Scored<T> {
  candidate: T;
  /** How well the candidate matches, as a value of `Step`. */
  step: number;
}

type Use = "picker" | "commands";

// This cache is keyed by the array, so an array must not change once it has been searched. Pass a new one instead.
const prepared = new WeakMap<Candidate[], Searchable[]>();

/** The candidates that match, best first. Groups stay whole, in the order of their best match. */
export function rank<T extends Candidate>(candidates: T[], query: string, use: Use): Ranking<T> {
  const { scored, isGuess } = score(candidates, query, use);
  return { matches: scored ? keepGroupsWhole(scored) : [...candidates], isGuess };
}

/** Folds the candidates' texts in advance, so that the first keystroke does not have to. */
export function prepare(candidates: Candidate[]): void {
  entriesOf(candidates);
}

/** Returns the candidates that match, each with its step, best first. For a blank query, `scored` is left out. */
export function score<T extends Candidate>(
  candidates: T[],
  text: string,
  use: Use,
): { scored?: Scored<T>[]; isGuess: boolean } {
  const query = parseQuery(text);
  if (!query.words.length) return { isGuess: false };

  const matches = sortByStep(candidates, shortlistOfMatches(query), (entry) =>
    stepOf(entry, query, use === "picker"),
  );
  if (matches.length) return { scored: matches, isGuess: false };

  const guess = (slips: Slips, shortlist: (query: Query) => RegExp): Scored<T>[] => {
    const stepOfGuess = guesser(query, slips);
    return stepOfGuess ? sortByStep(candidates, shortlist(query), stepOfGuess) : [];
  };
  const close = guess(1, shortlistOfGuesses);
  const scored = close.length ? close : guess(2, shortlistOfFarGuesses);
  return { scored, isGuess: scored.length > 0 };
}

function sortByStep<T extends Candidate>(
  candidates: T[],
  shortlist: RegExp,
  stepOfEntry: (entry: Searchable) => number | undefined,
): Scored<T>[] {
  const byStep = Object.values(Step).map((): Scored<T>[] => []);
  entriesOf(candidates).forEach((entry, index) => {
    if (!shortlist.test(entry.name) && !(entry.context && shortlist.test(entry.context))) return;
    const step = stepOfEntry(entry);
    if (step !== undefined) byStep[step]?.push({ candidate: candidates[index] as T, step });
  });
  return ([] as Scored<T>[]).concat(...byStep);
}

function keepGroupsWhole<T extends Candidate>(scored: Scored<T>[]): T[] {
  const matches = scored.map(({ candidate }) => candidate);
  if (!matches.some(({ group }) => group)) return matches;

  const runs = new Map<object, T[]>();
  for (const match of matches) {
    const key = match.group ?? match;
    const run = runs.get(key);
    if (run) run.push(match);
    else runs.set(key, [match]);
  }
  return [...runs.values()].flat();
}

function entriesOf(candidates: Candidate[]): Searchable[] {
  const known = prepared.get(candidates);
  if (known?.length === candidates.length) return known;

  const groupNames = new Map<object, string>();
  const entries = candidates.map(({ label, keywords: written, group }) => {
    const keywords = written ? searchForm(written) : "";
    if (group && !groupNames.has(group)) groupNames.set(group, searchForm(group.label));
    const context = group ? keywords + BARRIER + groupNames.get(group) : keywords;
    return { label, name: searchForm(label), keywords, context };
  });
  prepared.set(candidates, entries);
  return entries;
}
