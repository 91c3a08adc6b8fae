import { skipSigns } from "./characters.js";
import { type Span, searchForm, unfoldSpans } from "./fold.js";
import { findInitials } from "./initials.js";
import type { Query } from "./query.js";
import type { Slips } from "./slips.js";
import { findWithSlip, isGuessable } from "./slips.js";
import { endOfPrefix, NOT_FOUND, spansOfTerm } from "./terms.js";

export interface Marking {
  /** Whether a word that is not found is looked for again, allowing for typos. */
  isGuess?: boolean;
  marksInitials?: boolean;
}

/** The parts of `text` that the query matches. */
export function findMarks(text: string, query: Query, { isGuess, marksInitials }: Marking = {}): Span[] {
  const form = searchForm(text);
  const byWord = query.words.map((word) => {
    const spans = spansOfTerm(form, word);
    const guess = (slips: Slips): Span | false | undefined =>
      isGuessable(word, slips) && findWithSlip(form, word, slips);
    const guessed = isGuess && !spans.length && (guess(1) || guess(2));
    return guessed ? [guessed] : spans;
  });
  if (byWord.every((spans) => spans.length)) return unfoldSpans(text, byWord.flat());

  const end = endOfPrefix(form, query.whole);
  if (end !== NOT_FOUND) return unfoldSpans(text, [[skipSigns(form, 0), end]]);
  const initials = marksInitials ? findInitials(form, query) : undefined;
  return unfoldSpans(text, initials?.spans ?? byWord.flat());
}
