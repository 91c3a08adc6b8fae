import { foldCase } from "../shared/text.js";

// A letter with its marks, or a Hangul syllable spelled in parts.
const CLUSTER = /.[\p{M}\u1160-\u11ff]*/gsu;
// Accents, and the optional vowel points of Hebrew and Arabic. The marks of other scripts are letters' own.
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g;
// What Unicode does not decompose.
const PLAIN: Record<string, string> = { ł: "l", ø: "o", đ: "d", ħ: "h", "’": "'" };

export function wordsOf(query: string): string[] {
  return query.replace(CLUSTER, fold).match(/\S+/g) ?? [];
}

/** Start and end offsets in `text` of each of the words, blind to case and accents. */
export function findMatches(text: string, words: string[]): [number, number][] {
  let folded = "";
  const starts: number[] = [];
  const ends: number[] = [];

  // ASCII folds one to one, which spares most rows the offset tables.
  if (!/[^\t-~]/.test(text)) folded = text.toLowerCase();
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
