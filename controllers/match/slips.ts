import { isDigit, isInWord, skipSigns } from "./characters.js";
import type { Span } from "./fold.js";
import type { Term } from "./query.js";
import { NOT_FOUND } from "./terms.js";

const GUESSABLE = /^[\p{L}\p{M}]{4,}$/u;

/**
 * Whether a slip (one wrong, missing, extra or swapped letter) is forgiven in this term. A short word is one slip away
 * from too many others, and a number with a slip is a different number.
 */
export function isGuessable(term: Term): boolean {
  return GUESSABLE.test(term.letters);
}

/** Finds a word that begins with the term, allowing one slip. A word that matches to its end is preferred. */
export function findWithSlip(text: string, { letters }: Term): Span | undefined {
  let found: Span | undefined;
  let wasInWord = false;
  for (let at = 0; at < text.length; at++) {
    const isStart = !wasInWord;
    wasInWord = isInWord(text, at);
    const end = isStart && wasInWord ? endWithSlip(text, letters, at) : NOT_FOUND;
    if (end === NOT_FOUND) continue;
    if (!isInWord(text, end)) return [at, end];
    found ??= [at, end];
  }
  return found;
}

/** Matches the letters against the text from `start`, allowing one slip. Returns where they end, or `NOT_FOUND`. */
export function endWithSlip(text: string, letters: string, start: number): number {
  let index = 0;
  let end = start;
  let at = start;
  while (index < letters.length && text[at] === letters[index]) {
    index++;
    end = at + 1;
    at = skipSigns(text, end);
  }
  if (index === letters.length) return end;

  const extra = endOfRest(text, letters, index + 1, end);
  if (!isInWord(text, at) || isDigit(text, at)) return extra;
  const wrong = endOfRest(text, letters, index + 1, at + 1);
  const missing = endOfRest(text, letters, index, at + 1);
  const next = skipSigns(text, at + 1);
  const isSwap = text[at] === letters[index + 1] && text[next] === letters[index];
  const swapped = isSwap ? endOfRest(text, letters, index + 2, next + 1) : NOT_FOUND;

  // Several kinds of slip may fit. A match that ends at the end of a word is preferred, and then the longest.
  const longest = Math.max(extra, wrong, missing, swapped);
  if (longest === NOT_FOUND) return NOT_FOUND;
  return [extra, swapped, wrong, missing].find((to) => to !== NOT_FOUND && !isInWord(text, to)) ?? longest;
}

function endOfRest(text: string, letters: string, from: number, start: number): number {
  let end = start;
  for (let index = from; index < letters.length; index++) {
    const at = skipSigns(text, end);
    if (text[at] !== letters[index]) return NOT_FOUND;
    end = at + 1;
  }
  return end;
}
