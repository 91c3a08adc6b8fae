import { isDigit, isInWord, skipSigns } from "./characters.js";
import type { Span } from "./fold.js";
import type { Term } from "./query.js";
import { NOT_FOUND } from "./terms.js";

/** How many slips are forgiven. A slip is one wrong, missing, extra or swapped letter. */
export type Slips = 1 | 2;

const VOWELS = /^[aeiouy]{3}$/;
const GUESSABLE = { 1: /^[\p{L}\p{M}]{4,}$/u, 2: /^[\p{L}\p{M}]{7,}$/u };

/**
 * Whether so many slips are forgiven in this term. A short word is one slip away from too many others, and a number
 * with a slip is a different number.
 */
export function isGuessable(term: Term, slips: Slips): boolean {
  return GUESSABLE[slips].test(term.letters);
}

/** Finds a word that begins with the term, allowing for slips. A word that matches to its end is preferred. */
export function findWithSlip(text: string, { letters }: Term, slips: Slips): Span | undefined {
  let found: Span | undefined;
  let wasInWord = false;
  // A match has at most one letter less than the term for each slip.
  for (let at = 0; at <= text.length - letters.length + slips; at++) {
    const isStart = !wasInWord;
    wasInWord = isInWord(text, at);
    const end = isStart && wasInWord ? endWithSlip(text, letters, at, slips) : NOT_FOUND;
    if (end === NOT_FOUND) continue;
    if (!isInWord(text, end)) return [at, end];
    found ??= [at, end];
  }
  return found;
}

/** Matches the letters from `from` on against the text from `start`. Returns where they end, or `NOT_FOUND`. */
export function endWithSlip(text: string, letters: string, start: number, slips: number, from = 0): number {
  let index = from;
  let end = start;
  let at = skipSigns(text, start);
  while (index < letters.length && text[at] === letters[index]) {
    index++;
    end = at + 1;
    at = skipSigns(text, end);
  }
  if (index === letters.length) return end;
  // Two slips could turn the letters of "routexx" into the number of "Route66".
  if (!slips || (slips > 1 && isDigit(text, at))) return NOT_FOUND;

  const extra = endWithSlip(text, letters, end, slips - 1, index + 1);
  if (!isInWord(text, at) || isDigit(text, at)) return extra;
  const wrong = endWithSlip(text, letters, at + 1, slips - 1, index + 1);
  const missing = endWithSlip(text, letters, at + 1, slips - 1, index);
  const next = skipSigns(text, at + 1);
  const isSwap = text[at] === letters[index + 1] && text[next] === letters[index];
  const swapped = isSwap ? endWithSlip(text, letters, next + 1, slips - 1, index + 2) : NOT_FOUND;
  // Where two slips are forgiven, the first may be two vowels for one, as in "maintainence".
  const isVowel = slips > 1 && VOWELS.test(text[at] + letters.slice(index, index + 2));
  const vowel = isVowel ? endWithSlip(text, letters, at + 1, slips - 1, index + 2) : NOT_FOUND;

  // Several kinds of slip may fit. A match that ends at the end of a word is preferred, and then the longest.
  const longest = Math.max(extra, wrong, missing, swapped, vowel);
  if (longest === NOT_FOUND) return NOT_FOUND;
  return (
    [extra, swapped, wrong, missing, vowel].find((to) => to !== NOT_FOUND && !isInWord(text, to)) ?? longest
  );
}
