import { isDigit, isInWord, isWordStart, skipSigns } from "./characters.js";
import type { Span } from "./fold.js";
import { hasOtherSign, hasSignedNumber, isSameNumber } from "./numbers.js";
import type { Term } from "./query.js";

// A term is found in a text in one of two ways: as it was typed, anywhere; or with other punctuation and spaces,
// from the start of a word. All texts here are in search form.

export const NOT_FOUND = -1;

// A term that ends in one of these may continue: a user who has typed "e-" of "e-mail" still finds "Email".
const JOINER = /^[-'.]$/;

export function hasTerm(text: string, term: Term): boolean {
  return text.includes(term.text) || !!findLoosely(text, term, 0);
}

export function beginsAWord(text: string, term: Term): boolean {
  for (let at = text.indexOf(term.text); at >= 0; at = text.indexOf(term.text, at + 1))
    if (isWordStart(text, at)) return true;
  return !!findLoosely(text, term, 0);
}

/** Returns the offset at which the term ends if the text begins with it, or else `NOT_FOUND`. */
export function endOfPrefix(text: string, term: Term): number {
  return text.startsWith(term.text) ? term.text.length : endOfLooseMatch(text, term, skipSigns(text, 0));
}

/** Whether the text is the term, but for punctuation. */
export function isTerm(text: string, term: Term): boolean {
  const end = endOfPrefix(text, term);
  return end !== NOT_FOUND && skipSigns(text, end) === text.length;
}

/** Every place where the text has the term. */
export function spansOfTerm(text: string, term: Term): Span[] {
  const spans: Span[] = [];
  const { length } = term.text;
  for (let at = text.indexOf(term.text); at >= 0; at = text.indexOf(term.text, at + length))
    spans.push([at, at + length]);

  const literal = [...spans];
  for (let span = findLoosely(text, term, 0); span; span = findLoosely(text, term, span[1])) {
    const [start, end] = span;
    if (!literal.some(([from, to]) => from < end && start < to)) spans.push(span);
  }
  return spans;
}

function findLoosely(text: string, term: Term, from: number): Span | undefined {
  const first = term.letters.charAt(0);
  if (!first) return undefined;
  for (let at = text.indexOf(first, from); at >= 0; at = text.indexOf(first, at + 1)) {
    const end = isWordStart(text, at) ? endOfLooseMatch(text, term, at) : NOT_FOUND;
    if (end !== NOT_FOUND) return [at, end];
  }
}

/** Follows the term's letters through the text from `start`, passing over the signs of both. */
function endOfLooseMatch(text: string, term: Term, start: number): number {
  const { letters, signs } = term;
  let end = start;
  for (let index = 0; index < letters.length; index++) {
    const at = skipSigns(text, end);
    if (text.charCodeAt(at) !== letters.charCodeAt(index)) return NOT_FOUND;
    const isInNumber = index > 0 && isDigit(letters, index - 1) && isDigit(letters, index);
    if (isInNumber && !isSameNumber(term, index, text, end, at)) return NOT_FOUND;
    if (signs[index] && isDigit(letters, index) && hasOtherSign(signs[index] as string, text, at))
      return NOT_FOUND;
    end = at + 1;
  }
  if (!letters || (signs[0] && hasSignedNumber(term) && text[start - 1] !== signs[0])) return NOT_FOUND;

  // A sign at the end closes the word, or "c++" would find every word that begins with a c.
  const last = signs[letters.length];
  const mayGoOn = !last || (JOINER.test(last) && !isDigit(text, end));
  return mayGoOn || !isInWord(text, end) ? end : NOT_FOUND;
}
