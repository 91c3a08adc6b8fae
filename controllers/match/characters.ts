// These functions take folded text. They run for every option, so they handle ASCII without a regular expression.

// A "sign" is a space or punctuation. Currency symbols and emoji do not count, because "€5" must not match "$5".
const SIGN = /[\s\p{P}\p{Sm}\p{Sk}\p{Cf}]/u;
const ASCII_SIGNS = Array.from({ length: 128 }, (_, code) => SIGN.test(String.fromCharCode(code)));
// With the `u` flag, this reads a whole character from either half of a surrogate pair.
const LETTER_OR_DIGIT = /[\p{L}\p{N}\p{M}]/uy;

/** Stands between two parts of a text that no match may run across, such as the cells of a row. */
export const BARRIER = "\u001f";

export function isDigit(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code >= 48 && code <= 57;
}

/** Whether this is a space or punctuation, which a match may pass over. */
export function isSign(text: string, at: number): boolean {
  if (at >= text.length) return false;
  return ASCII_SIGNS[text.charCodeAt(at)] ?? SIGN.test(text.charAt(at));
}

/** The first offset from `at` on that holds no sign. */
export function skipSigns(text: string, at: number): number {
  let next = at;
  while (isSign(text, next)) next++;
  return next;
}

export function isInWord(text: string, at: number): boolean {
  if (at < 0 || at >= text.length) return false;
  const code = text.charCodeAt(at);
  if (code < 128) return (code >= 97 && code <= 122) || (code >= 48 && code <= 57);
  LETTER_OR_DIGIT.lastIndex = at;
  return LETTER_OR_DIGIT.test(text);
}

/** A number that follows letters, as in "INV2024", starts a word too. */
export function isWordStart(text: string, at: number): boolean {
  return !isInWord(text, at - 1) || (isDigit(text, at) && !isDigit(text, at - 1));
}
