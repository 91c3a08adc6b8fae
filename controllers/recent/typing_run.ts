import { foldCase, toQuery } from "../core/text.js";
import { belongsToRun } from "../request/search.js";
import { isSameSearch, without } from "./store.js";

/** The entry that the current run of typing saved, and may yet take back. */
interface Draft {
  text: string;
  before: string[];
  after: string[];
  /**
   * `composing` means that an IME may still turn the text into something else. `kept` means that the user has moved on
   * to another query, so the entry stays.
   */
  standing: "open" | "composing" | "kept";
}

// How much of an entry must survive an edit for the edit to count as a correction.
const CORRECTION_KEEPS = 2 / 3;

/** Decides how a search changes the list, so that a run of typing saves only the query that the user meant. */
export class TypingRun {
  #draft?: Draft;

  end(): void {
    this.#draft = undefined;
  }

  endComposition(): void {
    if (this.#draft?.standing === "composing") this.#draft.standing = "open";
  }

  /**
   * Call it at every change to the field. That is how it tells "roma" typed over "rome" from a correction of "rome".
   */
  observe(value: string): void {
    const draft = this.#draft;
    const text = foldCase(toQuery(value));
    if (!draft || !text) this.end();
    else if (draft.standing === "composing" && !draft.text.startsWith(text)) draft.text = text;
    else if (!continues(draft.text, text)) draft.standing = "kept";
  }

  /** The list after this search. */
  add(searches: string[], query: string, source: string, limit: number): string[] {
    const isOfRun = belongsToRun(source);
    const text = foldCase(query);
    this.observe(query);
    const draft = this.#draft;
    const isErasing = draft && draft.text !== text && draft.text.startsWith(text);
    if (isOfRun && isErasing) return searches;

    const replacesDraft = draft && draft.standing !== "kept" && (isOfRun || source === "submit");
    const before = replacesDraft ? withdraw(draft, searches) : searches;
    const after = [query, ...without(before, query)].slice(0, limit);
    this.#draft = isOfRun
      ? { text, before, after, standing: source === "composition" ? "composing" : "open" }
      : undefined;
    return after;
  }
}

function continues(draft: string, text: string): boolean {
  let start = 0;
  let end = 0;
  const shorter = Math.min(draft.length, text.length);
  while (start < shorter && draft[start] === text[start]) start++;
  while (start + end < shorter && draft.at(-1 - end) === text.at(-1 - end)) end++;
  const kept = start + end;
  return kept > 0 && kept >= Math.min(draft.length - 1, draft.length * CORRECTION_KEEPS);
}

// Puts back what the draft moved or pushed out. If another tab has written since, takes out the draft alone.
function withdraw({ before, after }: Draft, searches: string[]): string[] {
  const [query = ""] = after;
  if (JSON.stringify(searches) === JSON.stringify(after)) return before;
  return before.some((entry) => isSameSearch(entry, query)) ? searches : without(searches, query);
}
