import { foldCase } from "./text.js";

// A letter with its marks, a Hangul syllable spelled in parts, or a half-width kana with its voicing sign.
const CLUSTER = /.[\p{M}\u1160-\u11ff\uff9e\uff9f]*/gsu;
// Accents, and the optional vowel points of Hebrew and Arabic. The marks of other scripts are letters' own.
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g;
// What Unicode does not decompose.
const PLAIN: Record<string, string> = { ł: "l", ø: "o", đ: "d", ħ: "h", "’": "'" };

// ASCII folds one to one, which spares most texts the slow way.
const BEYOND_ASCII = /[^\t-~]/;

/** The text as it is compared: without case and accents. */
export function foldText(text: string): string {
  return BEYOND_ASCII.test(text) ? text.replace(CLUSTER, fold) : text.toLowerCase();
}

export function wordsOf(query: string): string[] {
  return foldText(query).match(/\S+/g) ?? [];
}

/** Whether a folded text has all of the words, in any order. */
export function hasWords(text: string, words: string[]): boolean {
  return words.every((word) => text.includes(word));
}

/** Start and end offsets in `text` of each of the words, blind to case and accents. */
export function findMatches(text: string, words: string[]): [number, number][] {
  let folded = "";
  const starts: number[] = [];
  const ends: number[] = [];

  if (!BEYOND_ASCII.test(text)) folded = text.toLowerCase();
  else {
    for (const { 0: cluster, index } of text.matchAll(CLUSTER)) {
      folded += fold(cluster);
      while (starts.length < folded.length) {
        starts.push(index);
        ends.push(index + cluster.length);
      }
    }
  }

  const matches: [number, number][] = [];
  for (const word of words) {
    for (let at = folded.indexOf(word); at >= 0; at = folded.indexOf(word, at + word.length)) {
      matches.push([starts[at] ?? at, ends[at + word.length - 1] ?? at + word.length]);
    }
  }
  return matches;
}

function fold(cluster: string): string {
  const bare = foldCase(cluster.normalize("NFKD").replace(ACCENTS, "")).normalize();
  return PLAIN[bare] ?? bare;
}
