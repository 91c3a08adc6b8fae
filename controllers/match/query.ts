import { isSign } from "./characters.js";
import { searchForm } from "./fold.js";

/** One word of the query, or the whole query treated as one word. */
export interface Term {
  /** The term as `searchForm` returns it, including its signs (spaces and punctuation). */
  text: string;
  /** The text without its signs. */
  letters: string;
  /** The signs that were typed before each of the letters, and at the last index those after them all. */
  signs: string[];
}

export interface Query {
  /** The query as the user typed it, with extra spaces removed. */
  typed: string;
  whole: Term;
  /** The words that a match must have. There are none if the query is blank. */
  words: Term[];
  /** The words with a sign that is part of a name or a number, such as "c#", "c++" and "gmt+01". */
  signedNames: string[];
}

export function parseQuery(text: string): Query {
  const typed = text.normalize().replace(/\s+/g, " ").trim();
  const parts = searchForm(typed).match(/\S+/g) ?? [];
  const all = parts.map(toTerm);
  // A lone "&" or "-" is ignored as punctuation, unless the query has no other words.
  const lettered = all.filter(({ letters }) => letters);
  const signedNames = parts.filter((part) => /[#+]$|\+\d|(^|gmt|utc)-\d/.test(part));
  return { typed, whole: toTerm(parts.join(" ")), words: lettered.length ? lettered : all, signedNames };
}

function toTerm(text: string): Term {
  let letters = "";
  const signs = [""];
  for (let at = 0; at < text.length; at++) {
    if (isSign(text, at)) signs[letters.length] += text.charAt(at);
    else {
      letters += text.charAt(at);
      signs.push("");
    }
  }
  return { text, letters, signs };
}
