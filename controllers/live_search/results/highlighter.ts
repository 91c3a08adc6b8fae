import { findMatches, wordsOf } from "../../shared/matches.js";

const NAME = "live-search";
// Painting costs by the range, and nobody sees more than these at once.
const MAX_RANGES = 1000;
// Fewer are painted sooner than they are measured.
const MANY_RANGES = 50;
const TYPING_PAUSE = 600;

// What is in a list of results, and is no result: headings of columns and groups, paging and controls.
const UNMARKED = [
  "thead,caption,th:not([scope=row],:has(~ td)),select,textarea,script,style,[data-live-search-highlight=false]",
  ":is(nav,button):not([role=option],[data-live-search-target~=commands] *)",
  ":is(h1,h2,h3,h4,h5,h6):is([role=group] > *,:has(+ :is(ul,ol,table,article,[role=option]))):not(:is(li,tr,article,a,[role=option]) *,:has(a))",
].join();

/** Marks words through the CSS Custom Highlight API. Widgets share the one highlight; each tends its own ranges. */
export class Highlighter {
  #ranges: Range[] = [];
  /** Runs while the marks that are off the screen are left out. */
  #timer?: number;

  /** Without containers, only takes the old marks away. */
  mark(containers: Element[] = [], query = ""): void {
    const highlights = CSS.highlights;
    for (const range of this.#ranges) highlights.get(NAME)?.delete(range);
    this.#ranges = [];
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!highlights || !containers.length || !query) return;

    const words = wordsOf(query);
    for (const container of containers) this.#collect(container, words);
    this.#showAll();
  }

  /** Chromium paints every mark again for each key, so those off the screen are left out until the typing stops. */
  keyed(): void {
    if (this.#ranges.length < MANY_RANGES) return;
    const unseen = this.#timer ? [] : this.#ranges.filter(isOffScreen);
    for (const range of unseen) CSS.highlights.get(NAME)?.delete(range);
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#showAll(), TYPING_PAUSE);
  }

  #showAll(): void {
    const highlight = CSS.highlights.get(NAME) ?? new Highlight();
    for (const range of this.#ranges) highlight.add(range);
    CSS.highlights.set(NAME, highlight);
    this.#timer = undefined;
  }

  #collect(container: Element, words: string[]): void {
    const ranges = this.#ranges;
    const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
    while (ranges.length < MAX_RANGES && walker.nextNode()) {
      const node = walker.currentNode as Text;
      const matches = findMatches(node.data, words);
      if (!matches.length || isUnmarked(node, container)) continue;
      for (const [start, end] of matches.slice(0, MAX_RANGES - ranges.length)) {
        const range = new Range();
        range.setStart(node, start);
        range.setEnd(node, end);
        ranges.push(range);
      }
    }
  }
}

function isUnmarked(node: Text, container: Element): boolean {
  const around = node.parentElement?.closest(UNMARKED);
  return !!around && (container.contains(around) || around.hasAttribute("data-live-search-highlight"));
}

function isOffScreen(range: Range): boolean {
  const { top, bottom } = range.getBoundingClientRect();
  return bottom < 0 || top > innerHeight;
}
