import { foldCase, toQuery } from "../core/text.js";

export function isSameSearch(a: string, b: string): boolean {
  return foldCase(toQuery(a)) === foldCase(toQuery(b));
}

/** The stored searches: a JSON array of strings, newest first. Read before every use, as other tabs write too. */
export function readSearches(key: string): string[] {
  try {
    const stored: unknown[] = JSON.parse(localStorage.getItem(key) ?? "[]");
    const searches = stored.filter((entry): entry is string => typeof entry === "string" && !!entry.trim());
    return searches.filter(
      (entry, index) => searches.findIndex((other) => isSameSearch(entry, other)) === index,
    );
  } catch {
    return [];
  }
}

export function writeSearches(key: string, searches: string[]): void {
  try {
    if (searches.length) localStorage.setItem(key, JSON.stringify(searches));
    else localStorage.removeItem(key);
  } catch {
    // Storage is blocked or full. Search works without it.
  }
}

export function without(searches: string[], query: string): string[] {
  return searches.filter((entry) => !isSameSearch(entry, query));
}
