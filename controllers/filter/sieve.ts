import { adoptStyle } from "../core/adopted_style.js";
import { BARRIER } from "../match/characters.js";
import { keepsRow, type Row } from "../match/filter.js";
import { searchForm } from "../match/fold.js";
import { parseQuery } from "../match/query.js";
import type { Commands } from "./commands.js";
import { FILTERED, readableParts } from "./readable_text.js";

/** An item, read once so that a keystroke only compares strings. */
interface Entry {
  item: HTMLElement;
  /** A command has no row, because `Commands` reads and matches it. */
  row?: Row;
  groups: HTMLElement[];
  /** Whether the app has hidden the item or one of its groups. This can be checked only while the filter shows them. */
  isOff?: boolean;
  isCounted: boolean;
}

/** Shows the items that match and the groups that hold one. It rechecks an item only if it or the query has changed. */
export class Sieve {
  count = 0;
  readonly #entries = new Map<Element, Entry>();
  readonly #matchesByGroup = new Map<HTMLElement, number>();
  readonly #unsifted = new Set<Entry>();
  readonly #commandEntries = new Set<Entry>();
  readonly #commands: Commands;
  #query = "";

  constructor(commands: Commands) {
    this.#commands = commands;
    // A class such as `flex` would beat `hidden`.
    adoptStyle(`[hidden=${FILTERED}]{display:none!important}`);
  }

  get items(): HTMLElement[] {
    return [...this.#entries.keys()] as HTMLElement[];
  }

  has(element: Element): boolean {
    return this.#entries.has(element);
  }

  /** Reads an item that is new or has changed. */
  read(item: HTMLElement, groups: HTMLElement[], isCommand: boolean): void {
    const entry = { item, row: isCommand ? undefined : readRow(item), groups, isCounted: false };
    this.#drop(item);
    this.#entries.set(item, entry);
    if (isCommand) {
      this.#commandEntries.add(entry);
      this.#commands.read(item, groups);
    } else this.#unsifted.add(entry);
    for (const group of groups) this.addGroup(group);
  }

  addGroup(group: HTMLElement): void {
    if (!this.#matchesByGroup.has(group)) this.#matchesByGroup.set(group, 0);
  }

  /** Stops filtering an item or a group, and shows it again. */
  forget(element: HTMLElement): void {
    if (this.#drop(element) || this.#matchesByGroup.delete(element)) setShown(element, true);
  }

  /** Stops filtering every item and group that is not in `kept`. */
  keepOnly(kept: Set<Element> = new Set()): void {
    for (const element of [...this.items, ...this.#matchesByGroup.keys()])
      if (!kept.has(element)) this.forget(element);
  }

  /** Filters by `text`. Near matches are shown only for commands, and only if `mayGuess` is true. */
  sift(text: string, mayGuess: boolean): void {
    const due = text === this.#query ? [...this.#unsifted] : [...this.#entries.values()];
    const query = parseQuery(text);
    const rows = due.filter(({ row }) => row);
    const matches = new Set(rows.filter(({ row }) => row && keepsRow(row, query)));
    this.#query = text;
    this.#unsifted.clear();
    findWhatIsOff([...matches, ...this.#commandEntries].filter(({ isOff }) => isOff === undefined));
    for (const entry of rows) this.#show(entry, matches.has(entry));

    // One command can change what becomes of the others, so all are looked at each time.
    const commands = this.#commands.match(text, (item) => !this.#entries.get(item)?.isOff, mayGuess);
    const shown = new Set(commands);
    for (const entry of this.#commandEntries) this.#show(entry, shown.has(entry.item));
    for (const [group, count] of this.#matchesByGroup) setShown(group, !text || count > 0);
    this.#commands.showInOrder(commands);
  }

  #show(entry: Entry, isMatch: boolean): void {
    setShown(entry.item, isMatch);
    this.#setCounted(entry, isMatch && !entry.isOff);
  }

  #drop(item: Element): boolean {
    const entry = this.#entries.get(item);
    if (!entry) return false;
    this.#setCounted(entry, false);
    this.#unsifted.delete(entry);
    this.#commandEntries.delete(entry);
    return this.#entries.delete(item);
  }

  #setCounted(entry: Entry, isCounted: boolean): void {
    if (entry.isCounted === isCounted) return;
    const step = isCounted ? 1 : -1;
    entry.isCounted = isCounted;
    this.count += step;
    for (const group of entry.groups) {
      const count = this.#matchesByGroup.get(group);
      if (count !== undefined) this.#matchesByGroup.set(group, count + step);
    }
  }
}

function readRow(item: HTMLElement): Row {
  return {
    name: searchForm(readableParts(item).join(BARRIER)),
    keywords: searchForm(item.dataset.keywords ?? ""),
  };
}

// Show all the entries before checking any, so that the browser works out their styles only once.
function findWhatIsOff(entries: Entry[]): void {
  const around = (entry: Entry): HTMLElement[] => [
    entry.item,
    ...entry.groups.filter((group) => group.contains(entry.item)),
  ];
  for (const entry of entries) for (const element of around(entry)) setShown(element, true);
  for (const entry of entries)
    entry.isOff = around(entry).some(
      (element) => element.hidden || getComputedStyle(element).display === "none",
    );
}

function setShown(element: HTMLElement, shown: boolean): void {
  const hidden = element.getAttribute("hidden");
  if (shown && hidden === FILTERED) element.removeAttribute("hidden");
  else if (!shown && hidden === null) element.setAttribute("hidden", FILTERED);
}
