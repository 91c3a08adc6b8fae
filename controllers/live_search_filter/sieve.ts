import { adoptStyle } from "../shared/adopted_style.js";
import { setAttribute } from "../shared/dom.js";
import { foldText, hasWords, wordsOf } from "../shared/matches.js";
import { FILTERED, readableText } from "./readable_text.js";

/** An item, read once so that a keystroke only compares strings. */
interface Entry {
  item: HTMLElement;
  name: string;
  /** The name and the keywords. */
  text: string;
  groups: HTMLElement[];
  isCommand: boolean;
  /** Whether the app has hidden it or a group of it. That can be told only while the filter has not. */
  isOff?: boolean;
  isCounted: boolean;
}

/** Shows the items that match and the groups that hold one. Its work follows what has changed. */
export class Sieve {
  count = 0;
  readonly #entries = new Map<Element, Entry>();
  readonly #matchesByGroup = new Map<HTMLElement, number>();
  readonly #unsifted = new Set<Entry>();
  #query = "";

  constructor() {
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
    const name = foldText(readableText(item)).replace(/\s+/g, " ").trim();
    const text = `${name} ${foldText(item.dataset.keywords ?? "")}`;
    const entry = { item, name, text, groups, isCommand, isCounted: false };
    this.#drop(item);
    this.#entries.set(item, entry);
    this.#unsifted.add(entry);
    for (const group of groups) this.addGroup(group);
  }

  addGroup(group: HTMLElement): void {
    if (!this.#matchesByGroup.has(group)) this.#matchesByGroup.set(group, 0);
  }

  /** Lets go of an item or a group. */
  forget(element: HTMLElement): void {
    if (this.#drop(element) || this.#matchesByGroup.delete(element)) setShown(element, true);
  }

  /** Lets go of all but these. */
  keepOnly(kept: Set<Element> = new Set()): void {
    for (const element of [...this.items, ...this.#matchesByGroup.keys()])
      if (!kept.has(element)) this.forget(element);
  }

  sift(query: string): void {
    const entries = query === this.#query ? [...this.#unsifted] : [...this.#entries.values()];
    const words = wordsOf(query);
    const matches = entries.filter(({ text }) => hasWords(text, words));
    this.#query = query;
    this.#unsifted.clear();
    findWhatIsOff(matches.filter(({ isOff }) => isOff === undefined));

    let next = 0;
    for (const entry of entries) {
      const isMatch = entry === matches[next] && ++next > 0;
      setShown(entry.item, isMatch);
      this.#setCounted(entry, isMatch && !entry.isOff);
      if (entry.isCommand) setAttribute(entry.item, "data-match", kindOfMatch(entry, words));
    }
    for (const [group, count] of this.#matchesByGroup) setShown(group, !query || count > 0);
  }

  #drop(item: Element): boolean {
    const entry = this.#entries.get(item);
    if (entry) this.#setCounted(entry, false);
    this.#unsifted.delete(entry as Entry);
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

// All are shown before any is looked at, so that the browser works out their styles once.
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

/** For `css-highlight-nav`, which starts on the best match. */
function kindOfMatch({ name }: Entry, words: string[]): string | undefined {
  if (words.length && hasWords(name, words)) return name.startsWith(words.join(" ")) ? "start" : "name";
}

function setShown(element: HTMLElement, shown: boolean): void {
  const hidden = element.getAttribute("hidden");
  if (shown && hidden === FILTERED) element.removeAttribute("hidden");
  else if (!shown && hidden === null) element.setAttribute("hidden", FILTERED);
}
