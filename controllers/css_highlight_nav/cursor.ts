import type { Connection } from "../shared/connection.js";
import { ensureId, setAttribute } from "../shared/dom.js";
import { movePrefetch } from "../turbo/prefetch.js";

export function linkOf(item: HTMLElement | undefined): HTMLAnchorElement | undefined {
  return (item?.matches("a[href]") ? item : item?.querySelector("a[href]")) as HTMLAnchorElement | undefined;
}

/** Which of the items is highlighted. */
export class Cursor {
  items: HTMLElement[] = [];
  item?: HTMLElement;
  readonly #connection: Connection;
  readonly #input: () => HTMLElement | undefined;
  #identity = "";

  constructor(connection: Connection, input: () => HTMLElement | undefined) {
    this.#connection = connection;
    this.#input = input;
  }

  get index(): number {
    return this.item ? this.items.indexOf(this.item) : -1;
  }

  /** The item that stands for the highlighted one, after the list was rendered again. */
  get successor(): HTMLElement | undefined {
    if (!this.item) return undefined;
    return [this.items[this.index], ...this.items].find((item) => item && identify(item) === this.#identity);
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

    if (previous !== item) mark(previous, false);
    mark(item, true);
    setAttribute(this.#input(), "aria-activedescendant", item && ensureId(item));
    if (previous === item) return;

    if (!byPointer) {
      item?.scrollIntoView({ block: "nearest" });
      movePrefetch(linkOf(previous), linkOf(item));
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
  return href && href !== "#" ? href : String(item.textContent);
}
