import { foldCase } from "../core/text.js";
import { spellHangul } from "./hangul.js";

/** A start and an end offset. */
export type Span = [number, number];

// A cluster is a letter with its marks, a decomposed Hangul syllable, or a half-width kana with its voicing sign.
const CLUSTER = /.[\p{M}\u1160-\u11ff\uff9e\uff9f]*/gsu;
// This is `CLUSTER` without plain ASCII characters, which only need to be put in lower case.
const CLUSTER_BEYOND_ASCII = /.[\p{M}\u1160-\u11ff\uff9e\uff9f]+|[^\t-~]/gsu;
const BEYOND_ASCII = /[^\t-~]/;

// Folding removes accents, the optional vowel points of Hebrew and Arabic, and the stroke that stretches an Arabic
// word. The marks of other scripts are part of their letters, so they stay.
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]|\u0640/g;
const KATAKANA = /[ァ-ヶ]/g;
const KATAKANA_TO_HIRAGANA = -0x60;
const DASHES = /[\p{Pd}−]/gu;
const APOSTROPHES = /[‘’‚′ʻʼ]/g;
const QUOTES = /[“”„«»]/g;

// Unicode does not decompose these letters, so each is mapped to what users type for it.
const PLAIN: Record<string, string> = {
  ł: "l",
  ø: "o",
  đ: "d",
  ð: "d",
  ħ: "h",
  æ: "ae",
  œ: "oe",
  þ: "th",
  ة: "ه",
  ى: "ي",
  ی: "ي",
  ک: "ك",
};

// Folding is slow and even a long list has few different characters, so the results are cached.
const foldedClusters = new Map<string, string>();

/** The text without case and accents. Its punctuation stays, in the form that a keyboard has. */
export function foldText(text: string): string {
  return (BEYOND_ASCII.test(text) ? text.replace(CLUSTER_BEYOND_ASCII, foldCluster) : text).toLowerCase();
}

/** The text as it is searched: folded, and with Hangul spelled out key by key. */
export function searchForm(text: string): string {
  return BEYOND_ASCII.test(text) ? spellHangul(foldText(text)) : text.toLowerCase();
}

/** Turns spans of `searchForm(text)` into spans of whole characters of `text`. */
export function unfoldSpans(text: string, spans: Span[]): Span[] {
  if (!spans.length || !BEYOND_ASCII.test(text)) return spans;
  const sources: Span[] = [];
  for (const { 0: cluster, index } of text.matchAll(CLUSTER)) {
    const { length } = searchForm(cluster);
    for (let count = 0; count < length; count++) sources.push([index, index + cluster.length]);
  }
  return spans.map(([start, end]) => [sources[start]?.[0] ?? 0, sources[end - 1]?.[1] ?? text.length]);
}

function foldCluster(cluster: string): string {
  let folded = foldedClusters.get(cluster);
  if (folded === undefined) {
    folded = foldCase(cluster.normalize("NFKD").replace(ACCENTS, ""))
      .normalize()
      .replace(/./g, (letter) => PLAIN[letter] ?? letter)
      .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA))
      .replace(DASHES, "-")
      .replace(APOSTROPHES, "'")
      .replace(QUOTES, '"');
    foldedClusters.set(cluster, folded);
  }
  return folded;
}
