import { findMatches, wordsOf } from "../../shared/matches.js";

const NAME = "live-search";
// Painting costs by the range, and nobody sees more than these at once.
const MAX_RANGES = 1000;

/** Marks words through the CSS Custom Highlight API. Widgets share the one highlight; each tends its own ranges. */
export class Highlighter {
  #ranges: Range[] = [];

  /** Without containers, only takes the old marks away. */
  mark(containers: Element[] = [], query = ""): void {
    const highlights = CSS.highlights;
    for (const range of this.#ranges) highlights.get(NAME)?.delete(range);
    this.#ranges = [];
    if (!highlights || !containers.length || !query) return;

    const highlight = highlights.get(NAME) ?? new Highlight();
    const words = wordsOf(query);
    for (const container of containers) this.#collect(container, words);
    for (const range of this.#ranges) highlight.add(range);
    highlights.set(NAME, highlight);
  }

  #collect(container: Element, words: string[]): void {
    const ranges = this.#ranges;
    const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
    while (ranges.length < MAX_RANGES && walker.nextNode()) {
      const node = walker.currentNode as Text;
      for (const [start, end] of findMatches(node.data, words).slice(0, MAX_RANGES - ranges.length)) {
        const range = new Range();
        range.setStart(node, start);
        range.setEnd(node, end);
        ranges.push(range);
      }
    }
  }
}
