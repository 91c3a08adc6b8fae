import type { Span } from "./fold.js";
import { findMarks } from "./marks.js";
import { parseQuery } from "./query.js";

const NAME = "live-search";
// Every range adds to the time that painting takes, and nobody sees more than this many at once.
const MAX_RANGES = 1000;
// With fewer ranges than this, painting them all is faster than measuring which are off the screen.
const MANY_RANGES = 50;
const TYPING_PAUSE = 600;

// These parts of a list are not results, so they are not marked: column and group headings, paging and controls.
const UNMARKED = [
  "thead,caption,th:not([scope=row],:has(~ td)),select,textarea,script,style,[data-live-search-highlight=false]",
  ":is(nav,button):not([role=option],[data-live-search-target~=commands] *)",
  ":is(h1,h2,h3,h4,h5,h6):is([role=group] > *,:has(+ :is(ul,ol,table,article,[role=option]))):not(:is(li,tr,article,a,[role=option]) *,:has(a))",
].join();

/** Marks words through the CSS Custom Highlight API. All widgets share one highlight, and each manages its ranges. */
export class Highlighter {
  #ranges: Range[] = [];
  /** This timer runs while the off-screen marks are removed, and puts them back when it ends. */
  #timer?: number;
  readonly #marksInitials: boolean;

  /** Turn `marksInitials` off for a server's results. Servers seldom match by initials, so the marks would mislead. */
  constructor({ marksInitials = true } = {}) {
    this.#marksInitials = marksInitials;
  }

  /** Replaces the marks, or only removes them if no containers are given. `isGuess` also marks words with a typo. */
  mark(containers: Element[] = [], query = "", isGuess = false): void {
    const highlights = CSS.highlights;
    for (const range of this.#ranges) highlights.get(NAME)?.delete(range);
    this.#ranges = [];
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!highlights || !containers.length || !query) return;

    const parsed = parseQuery(query);
    const marking = { isGuess, marksInitials: this.#marksInitials };
    for (const container of containers) this.#collect(container, (text) => findMarks(text, parsed, marking));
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

  #collect(container: Element, find: (text: string) => Span[]): void {
    const ranges = this.#ranges;
    const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
    while (ranges.length < MAX_RANGES && walker.nextNode()) {
      const node = walker.currentNode as Text;
      const matches = find(node.data);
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
