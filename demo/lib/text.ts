// Letters that Unicode does not decompose, and that people type without their stroke or as two.
const PLAIN: Record<string, string> = {
  ł: "l",
  ø: "o",
  đ: "d",
  ð: "d",
  ħ: "h",
  ı: "i",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  þ: "th",
};

/** The words of a text, without case, accents, apostrophes or punctuation. Used for the data and the query alike. */
export function searchWords(text: string): string[] {
  const folded = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'‘’ʻʼ`]/gu, "")
    .replace(/[^ -~]/gu, (letter) => PLAIN[letter] ?? letter);
  return folded.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** For small lists in memory: whether the text holds every word of the query. */
export function matches(text: string, query: string): boolean {
  const haystack = searchWords(text).join(" ");
  return searchWords(query).every((word) => haystack.includes(word));
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}
