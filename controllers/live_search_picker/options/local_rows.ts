import { setAttribute } from "../../shared/dom.js";
import { isAmong, type Pick } from "../pick.js";
import { rank } from "./ranking.js";
import { buildGroup, rowFor } from "./rows.js";
import type { Entry, SelectOptions } from "./select_options.js";

// More would be drawn for each key and read by nobody.
const PART = 50;

export interface Listing {
  elements: HTMLElement[];
  shown: number;
  count: number;
}

/** The rows for a select's own options: a part of those that match, which grows as its end is reached. */
export class LocalRows {
  readonly #options: SelectOptions;
  /** An option keeps its row, and with it the highlight. */
  readonly #rows = new WeakMap<Entry, HTMLElement>();
  #query = "";
  #limit = PART;

  constructor(options: SelectOptions) {
    this.#options = options;
  }

  showMore(): void {
    this.#limit += PART;
  }

  reset(): void {
    this.#limit = PART;
  }

  list(query: string, picks: Pick[], isMultiple: boolean): Listing {
    if (query !== this.#query) this.reset();
    this.#query = query;
    let matches = rank(this.#options.entries, query);

    if (isMultiple) {
      const taken = new Set(picks.map(({ value, isNew }) => !isNew && value));
      matches = matches.filter(({ value }) => !taken.has(value));
    } else if (!query) {
      // The current pick is always in sight.
      const at = matches.findIndex((entry) => isAmong(picks, entry));
      if (at >= PART) matches.unshift(...matches.splice(at, 1));
    }
    const shown = matches.slice(0, this.#limit);
    return { elements: this.#grouped(shown, matches.length), shown: shown.length, count: matches.length };
  }

  #grouped(entries: Entry[], count: number): HTMLElement[] {
    const elements: HTMLElement[] = [];
    let previous: Element | null = null;
    entries.forEach((entry, index) => {
      const row = this.#rows.get(entry) ?? rowFor(entry.option);
      const optgroup = entry.option.closest("optgroup");
      this.#rows.set(entry, row);
      const isPart = entries.length < count;
      setAttribute(row, "aria-setsize", isPart ? String(count) : undefined);
      setAttribute(row, "aria-posinset", isPart ? String(index + 1) : undefined);

      if (optgroup && optgroup !== previous) elements.push(buildGroup(optgroup.label));
      if (optgroup) elements.at(-1)?.append(row);
      else elements.push(row);
      previous = optgroup;
    });
    return elements;
  }
}
