import type { Connection } from "../shared/connection.js";
import { ensureId, setAttribute } from "../shared/dom.js";
import { movePrefetch } from "../turbo/prefetch.js";

export function linkOf(item: HTMLElement | undefined): HTMLAnchorElement | undefined {
  return (item?.matches("a[href]") ? item : item?.querySelector("a[href]")) as HTMLAnchorElement | undefined;
}

export function isDisabled(item: HTMLElement): boolean {
  return !!(linkOf(item) ?? item).closest('[aria-disabled="true"]');
}

/** An item with `display: contents` has no box of its own. */
export function isRendered(item: Element): boolean {
  return !!boxOf(item);
}

function boxOf(item: Element): Element | undefined {
  if (item.checkVisibility()) return item;
  if (!item.hasAttribute("hidden")) return [...item.children].find((child) => child.checkVisibility());
}

/** Which of the items is highlighted. */
export class Cursor {
  items: HTMLElement[] = [];
  item?: HTMLElement;
  readonly #connection: Connection;
  readonly #input: () => HTMLElement | undefined;
  #identity = "";
  #list?: Element | null;
  /** The item that stood above the highlighted one when the highlight came to it. */
  #above?: HTMLElement;

  constructor(connection: Connection, input: () => HTMLElement | undefined) {
    this.#connection = connection;
    this.#input = input;
  }

  get index(): number {
    return this.item ? this.items.indexOf(this.item) : -1;
  }

  /** Which of the next items stands for the highlighted one: its like, the one in its place, or the nearest that stayed. */
  successorIn(next: HTMLElement[]): HTMLElement | undefined {
    const { item, items, index } = this;
    if (!item) return undefined;
    const remaining = new Set(next);
    const stayed = [...items.slice(index), ...items.slice(0, index).reverse()].filter(
      (other) => remaining.has(other) && this.#list?.contains(other),
    );
    const like = [...stayed, ...next].find((other) => identify(other) === this.#identity);
    // After "Load more", that is the first of the new rows.
    const inItsPlace = next.find(
      (other, at) => at && next[at - 1] === this.#above && this.#list?.contains(other),
    );
    return like ?? inItsPlace ?? stayed[0];
  }

  step(by: 1 | -1, wrap: boolean): void {
    const { length } = this.items;
    const next = this.index < 0 && by < 0 ? length - 1 : this.index + by;
    this.moveTo(this.items[wrap ? (next + length) % length : next] ?? this.item);
  }

  /** The pointer's own highlight does not scroll, or the list would move under it. */
  moveTo(item: HTMLElement | undefined, byPointer = false): void {
    const previous = this.item;
    this.item = item;
    this.#identity = item ? identify(item) : "";
    this.#list = item?.closest('[role="listbox"]');

    if (previous !== item) mark(previous, false);
    mark(item, true);
    setAttribute(this.#input(), "aria-activedescendant", item && ensureId(item));
    if (previous === item) return;

    this.#above = this.items[this.index - 1];
    if (!byPointer) {
      (item && boxOf(item))?.scrollIntoView({ block: "nearest" });
      movePrefetch(linkOf(previous), item && !isDisabled(item) ? linkOf(item) : undefined);
    }
    this.#connection.emit("css-highlight-nav:changed", { element: item ?? null, index: this.index });
  }
}

export function mark(item: Element | undefined, highlighted: boolean): void {
  item?.toggleAttribute("data-highlighted", highlighted);
  setAttribute(item, "aria-selected", highlighted ? "true" : undefined);
}

// Placeholder links such as "#" are all alike, so their text tells them apart.
function identify(item: HTMLElement): string {
  const href = linkOf(item)?.getAttribute("href");
  return href && href !== "#" ? href : item.textContent || String(item.getAttribute("value"));
}
