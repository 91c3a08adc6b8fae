import { skipSigns } from "./characters.js";
import type { Span } from "./fold.js";
import type { Query } from "./query.js";

const WORD = /[\p{L}\p{N}\p{M}]+/gu;
// Words as short as "of", "and", "the" and "de" may be left out.
const MINOR_WORD_LENGTH = 3;
// Nobody types more than eight initials, and each extra one multiplies the ways to skip words.
const INITIALS = /^\p{L}{2,8}$/u;

export interface Initials {
  spans: Span[];
  /** Whether the initials reach the last word: "usa" does in "United States of America", and "us" does not. */
  isComplete: boolean;
}

/** Reads the query as the first letters of the text's words, from its first word on. */
export function findInitials(text: string, { whole: { letters } }: Query): Initials | undefined {
  const article = text.startsWith("the ") && !letters.startsWith("t") ? "the ".length : 0;
  const start = skipSigns(text, article);
  if (text[start] !== letters[0] || !text.includes(letters.charAt(1), start + 2)) return undefined;
  if (!INITIALS.test(letters)) return undefined;

  const words = [...text.matchAll(WORD)].filter(({ index }) => index >= start);
  const follow = (letter: number, word: number): Initials | undefined => {
    const found = words[word];
    if (letter === letters.length) return { spans: [], isComplete: !found };
    if (!found) return undefined;

    const rest = found[0][0] === letters[letter] ? follow(letter + 1, word + 1) : undefined;
    rest?.spans.unshift([found.index, found.index + 1]);
    if (rest?.isComplete || letter === 0 || found[0].length > MINOR_WORD_LENGTH) return rest;
    const without = follow(letter, word + 1);
    return without?.isComplete ? without : (rest ?? without);
  };
  return follow(0, 0);
}
