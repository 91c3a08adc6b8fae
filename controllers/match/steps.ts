import { foldCase } from "../core/text.js";
import { isInWord, skipSigns } from "./characters.js";
import { findInitials } from "./initials.js";
import type { Query, Term } from "./query.js";
import type { Slips } from "./slips.js";
import { endWithSlip, findWithSlip, isGuessable } from "./slips.js";
import { beginsAWord, endOfPrefix, hasTerm, isTerm, NOT_FOUND } from "./terms.js";

/** The ways in which a label can match, from the best to the worst. */
export const Step = {
  asTyped: 0,
  butForCase: 1,
  butForAccents: 2,
  butForPunctuation: 3,
  wholeKeyword: 4,
  labelStart: 5,
  wordStarts: 6,
  initials: 7,
  firstInitials: 8,
  inLabel: 9,
  elsewhere: 10,
  slipInWholeLabel: 11,
  slipInWholeWord: 12,
  slipInLabelStart: 13,
  slipInWordStart: 14,
  slipElsewhere: 15,
} as const;

/** The searchable texts of one option or command. All but `label` have been through `searchForm`. */
export interface Searchable {
  label: string;
  name: string;
  keywords: string;
  /** The keywords and the name of the group. */
  context: string;
}

/** Returns the `Step` at which the entry matches the query without a typo, or `undefined` if it does not match. */
export function stepOf(entry: Searchable, query: Query, favoursKeywords: boolean): number | undefined {
  const { name, keywords, context } = entry;
  const { whole, words, signedNames } = query;

  const end = endOfPrefix(name, whole);
  if (end !== NOT_FOUND && skipSigns(name, end) === name.length) return stepOfSameLabel(entry, query);
  if (favoursKeywords && keywords && hasWholeKeyword(keywords, whole)) return Step.wholeKeyword;
  // Punctuation is passed over, so "c#" finds "C++ docs" too. That must not come before "C# docs".
  const hasOtherName = signedNames.length > 0 && !signedNames.every((word) => name.includes(word));
  if (end !== NOT_FOUND) return hasOtherName ? Step.inLabel : Step.labelStart;

  const isInLabel = words.every((word) => hasTerm(name, word));
  if (isInLabel && hasOtherName) return Step.inLabel;
  if (isInLabel && words.every((word) => beginsAWord(name, word))) return Step.wordStarts;
  const initials = findInitials(name, query);
  if (initials) return initials.isComplete ? Step.initials : Step.firstInitials;
  if (isInLabel) return Step.inLabel;
  if (context && words.every((word) => hasWord(entry, word))) return Step.elsewhere;
}

/** Returns a function that says how well an entry matches with so many slips, in one word of the query. */
export function guesser(
  { whole, words }: Query,
  slips: Slips,
): ((entry: Searchable) => number | undefined) | undefined {
  const guessable = new Set(words.filter((word) => isGuessable(word, slips)));
  if (!guessable.size) return undefined;

  return (entry) => {
    const slipped = words.length === 1 ? words[0] : onlyMissingWord(entry, words);
    if (!slipped || !guessable.has(slipped)) return undefined;
    const { name, context } = entry;
    const span = findWithSlip(name, slipped, slips);
    if (!span) return context && findWithSlip(context, slipped, slips) ? Step.slipElsewhere : undefined;

    const end = endWithSlip(name, whole.letters, 0, slips);
    if (end !== NOT_FOUND && skipSigns(name, end) === name.length) return Step.slipInWholeLabel;
    if (!isInWord(name, span[1])) return Step.slipInWholeWord;
    return end === NOT_FOUND ? Step.slipInWordStart : Step.slipInLabelStart;
  };
}

function stepOfSameLabel({ label, name }: Searchable, { typed, whole }: Query): number {
  const written = label.normalize().replace(/\s+/g, " ").trim();
  if (written === typed) return Step.asTyped;
  if (foldCase(written) === foldCase(typed)) return Step.butForCase;
  return name === whole.text ? Step.butForAccents : Step.butForPunctuation;
}

// Keywords are separated by spaces, or by commas or semicolons if they contain spaces.
function hasWholeKeyword(keywords: string, whole: Term): boolean {
  if (!hasTerm(keywords, whole)) return false;
  const phrases = keywords.split(/[,;]/);
  return [...phrases, ...keywords.split(/[\s,;]/)].some((keyword) => isTerm(keyword, whole));
}

function hasWord({ name, context }: Searchable, word: Term): boolean {
  return hasTerm(name, word) || hasTerm(context, word);
}

function onlyMissingWord(entry: Searchable, words: Term[]): Term | undefined {
  let missing: Term | undefined;
  for (const word of words) {
    if (hasWord(entry, word)) continue;
    if (missing) return undefined;
    missing = word;
  }
  return missing;
}
