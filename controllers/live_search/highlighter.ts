import { findMatches, wordsOf } from "./matches.js";

const NAME = "live-search";
// Painting costs by the range, and nobody sees more than these at once.
const MAX_RANGES = 1000;

/** Marks words through the CSS Custom Highlight API. Widgets share the one highlight; each tends its own ranges. */
export class Highlighter {
  #ranges: Range[] = [];

  /** Without a container, only takes the old marks away. */
  mark(container?: Element, query = ""): void {
    const highlights = CSS.highlights;
    for (const range of this.#ranges) highlights.get(NAME)?.delete(range);
    this.#ranges = [];
    if (!highlights || !container || !query) return;

    const highlight = highlights.get(NAME) ?? new Highlight();
    const words = wordsOf(query);
    const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
    while (this.#ranges.length < MAX_RANGES && walker.nextNode()) {
      const node = walker.currentNode as Text;
      for (const [start, end] of findMatches(node.data, words).slice(0, MAX_RANGES - this.#ranges.length)) {
        const range = new Range();
        range.setStart(node, start);
        range.setEnd(node, end);
        highlight.add(range);
        this.#ranges.push(range);
      }
    }
    highlights.set(NAME, highlight);
  }
}
