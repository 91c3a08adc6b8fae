import { hasWords, wordsOf } from "../../shared/matches.js";
import { foldLabel } from "../pick.js";

export interface Searchable {
  /** The label, folded. */
  name: string;
  /** That and the keywords. */
  text: string;
}

/** Those that have every word of the query: first the one of that very name, then the names that begin with it. */
export function rank<Entry extends Searchable>(entries: Entry[], query: string): Entry[] {
  const words = wordsOf(query);
  const whole = foldLabel(query);
  const [equal, beginning, others]: [Entry[], Entry[], Entry[]] = [[], [], []];
  for (const entry of entries) {
    if (!hasWords(entry.text, words)) continue;
    if (!whole || !entry.name.startsWith(whole)) others.push(entry);
    else (entry.name === whole ? equal : beginning).push(entry);
  }
  return equal.concat(beginning, others);
}
