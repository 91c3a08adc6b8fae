import { searchForm } from "../../match/fold.js";
import type { Term } from "../../match/query.js";
import { parseQuery } from "../../match/query.js";
import { beginsAWord, hasTerm } from "../../match/terms.js";
import { type Choice, foldLabel, isAlwaysListed, tidy, withLabel } from "./choice.js";
import { isOffered, type Listing } from "./option_source.js";
import type { Picks } from "./picks.js";

// Finding an exact label means folding each one. A select's options are already ranked, so only this many are checked.
const SEARCHED = 200;

/**
 * Returns the option that typing highlights: the one whose label is the query, or else the first. A server may list the
 * exact match anywhere.
 */
export function bestMatch({ choices, query }: Listing, picks: Picks): Choice | undefined {
  const canBePicked = (choice: Choice): boolean => !choice.isDisabled && isOffered(choice, picks);
  const name = foldLabel(query);
  const exact = choices[0]?.option
    ? choices.slice(0, SEARCHED).filter(({ label }) => foldLabel(label) === name)
    : withLabel(choices, query);
  // Someone who has typed the label of a disabled option does not mean another one.
  if (exact.length && exact.every(({ isDisabled }) => isDisabled)) return undefined;

  const available = exact.filter(canBePicked);
  const asTyped = available.filter(({ label }) => tidy(label) === tidy(query));
  const candidates = asTyped.length ? asTyped : available;
  const best = candidates.find((choice) => picks.has(choice)) ?? candidates[0];
  // Where values can be added, "Go" is more likely a new value than a part of "Negotiation".
  const { words } = parseQuery(picks.takesNew ? query : "");
  const partial = words.length ? choices.slice(0, SEARCHED) : choices;
  return (
    best ??
    partial.find(
      (choice) =>
        (choice.value || isAlwaysListed(choice)) && canBePicked(choice) && !hasInsideAWord(choice, words),
    )
  );
}

function hasInsideAWord({ label, keywords = "" }: Choice, words: Term[]): boolean {
  const text = searchForm(`${label} ${keywords}`);
  return words.some((word) => hasTerm(text, word) && !beginsAWord(text, word));
}
