import type { Term } from "./query.js";

// Seven or more digits are taken for a phone number or a reference, which users group in any way they like.
const LONG_NUMBER = /(\d\D*){7}/;
const POINT = /^[.,]$/;
// These separators change a number's value: 1.5, 1/2 and 1:30 are not 15, 12 and 130.
const MEANINGFUL = /^[.,/:⁄]$/;

/**
 * Whether the signs that were typed before the term's digit at `index` can stand for those in `text` from `start`
 * to `end`. Both lie between two digits, and either may be empty.
 */
export function isSameNumber(term: Term, index: number, text: string, start: number, end: number): boolean {
  const typed = term.signs[index] ?? "";
  const written = text.slice(start, end);
  if (typed === written) return true;
  if (!typed) return !MEANINGFUL.test(written) || partsGroups(written, text.slice(0, start), text.slice(end));
  if (POINT.test(typed) && POINT.test(written)) return true;

  const { letters } = term;
  if (!written && typed === ",") return partsGroups(typed, letters.slice(0, index), letters.slice(index));
  if (LONG_NUMBER.test(letters)) return !!written || !MEANINGFUL.test(typed);
  return !!written && !POINT.test(typed) && !POINT.test(written);
}

/** Whether the typed signs before a number belong to it, as in "-5" and ".5". */
export function hasSignedNumber({ text }: Term): boolean {
  return /^[-.,]\d/.test(text);
}

/** Whether a plus was typed where the text has a minus before this digit, or the other way round. */
export function hasOtherSign(typed: string, text: string, at: number): boolean {
  const signs = typed.slice(-1) + text.charAt(at - 1);
  return signs === "+-" || signs === "-+";
}

/** Whether the sign only separates groups of digits, as in 1,000 and 415.555.0132. */
function partsGroups(sign: string, before: string, after: string): boolean {
  if (sign === ",") return /^\d{3}(?!\d)/.test(after);
  return /\d{3}$/.test(before) && /^\d{3}/.test(after);
}
