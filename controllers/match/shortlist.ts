import type { Query } from "./query.js";

// One regular expression rules out most of a long list much faster than the full matching rules can. These patterns may
// accept a text that does not match, but they never reject one that does.

// Only the first letters of a word are used. They rule out enough, and keep the pattern short after a long paste.
const LETTERS_USED = 6;
const ANY_LETTER = undefined;

/** Returns a pattern that accepts every label or keyword that matches the query. */
export function shortlistOfMatches(query: Query): RegExp {
  const letters = lettersOf(longestWord(query));
  const [first, second] = lettersOf(query.whole.letters);
  const initials = second ? `|^(?:the )?[^a-z0-9]*${first}[^]*[^a-z0-9]${second}` : "";
  return new RegExp(chain(letters, letters) + initials);
}

/** Returns a pattern that accepts every label or keyword that matches the query with one typo. */
export function shortlistOfGuesses(query: Query): RegExp {
  const letters = lettersOf(longestWord(query));
  const slips = letters.flatMap((letter, at) => {
    const [before, after] = [letters.slice(0, at), letters.slice(at + 1)];
    return [
      [...before, ANY_LETTER, ...after],
      [...before, ANY_LETTER, letter, ...after],
      [...before, ...after.slice(0, 1), letter, ...after.slice(1)],
    ];
  });
  const slipped = slips.map((slip) => chain(slip, letters)).join("|");
  // The typo may be in another word of the query, so the pattern also accepts this word as it was typed.
  return new RegExp(`(?:^|[^a-z0-9])(?:${slipped})|${chain(letters, letters)}`);
}

/**
 * Returns a pattern that accepts every label or keyword that matches the query with two typos. Three pieces of the word
 * are a letter apart, so even a swap spoils only one of them, and one must be left.
 */
export function shortlistOfFarGuesses(query: Query): RegExp {
  const word = longestWord(query);
  const size = Math.min(LETTERS_USED, Math.floor((word.length - 2) / 3));
  const pieces = [word.slice(0, -2 * size - 2), word.slice(-2 * size - 1, -size - 1), word.slice(-size)].map(
    lettersOf,
  );
  return new RegExp(pieces.map((piece) => chain(piece, piece)).join("|"));
}

function longestWord({ words }: Query): string {
  return words.reduce((longest, { letters }) => (letters.length > longest.length ? letters : longest), "");
}

// Each letter is written as an escape, so that the user's text is never read as a pattern.
function lettersOf(text: string): string[] {
  const units = text.slice(0, LETTERS_USED).split("");
  return units.map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Returns a pattern for the letters of `row` in order, with any signs between them. `ANY_LETTER` may be absent. */
function chain(row: (string | undefined)[], letters: string[]): string {
  const known = `a-z0-9${letters.join("")}`;
  const steps = row.map((letter, at) => {
    const gap = at ? `[^${known}]*` : "";
    return letter === ANY_LETTER ? `(?:${gap}[${known}])?` : gap + letter;
  });
  return steps.join("");
}
