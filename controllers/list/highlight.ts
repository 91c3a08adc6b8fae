import { ensureId, isWithin, setAttribute } from "../core/dom.js";
import { movePrefetch } from "../turbo/prefetch.js";
import type { WidgetConnection } from "../widget/widget_connection.js";
import { boxOf, isDisabled, linkOf, topOf, visibleHeightAround } from "./items.js";

export const HIGHLIGHT_VALUES = { selector: '[role="option"], a[href]', wrap: true };

/** The highlight of a list whose field keeps the focus. Every list of the kit moves its highlight with this class. */
export class ListHighlight {
  items: HTMLElement[] = [];
  item?: HTMLElement;
  readonly #connection: WidgetConnection;
  readonly #input: () => HTMLElement | undefined;
  #identity = "";
  #list?: Element | null;
  /** The item that was just above the highlighted one when the highlight last moved. */
  #above?: HTMLElement;
  #pointer = "";

  constructor(connection: WidgetConnection, input: () => HTMLElement | undefined) {
    this.#connection = connection;
    this.#input = input;
  }

  get index(): number {
    return this.item ? this.items.indexOf(this.item) : -1;
  }

  itemAt(target: EventTarget | null): HTMLElement | undefined {
    return isWithin(this.#connection.root, target)
      ? this.items.find((item) => isWithin(item, target))
      : undefined;
  }

  /** Follows the mouse, except to a disabled item. Returns whether the mouse is on the highlighted item. */
  pointed({ clientX, clientY, pointerType, target }: PointerEvent): boolean {
    // A list that scrolls under a resting pointer can fire `pointermove` too, so ignore events at the same position.
    const position = `${clientX} ${clientY}`;
    const item = position !== this.#pointer && pointerType !== "touch" && this.itemAt(target);
    this.#pointer = position;
    if (!item || isDisabled(item)) return false;
    this.moveTo(item, true);
    return true;
  }

  /** Tells the page that the user has chosen an item. Returns false if it is disabled, or a listener refuses. */
  select(element: HTMLElement, originalEvent: KeyboardEvent | MouseEvent): boolean {
    const detail = { element, index: this.items.indexOf(element), originalEvent };
    return !isDisabled(element) && this.#connection.emit("css-highlight-nav:selected", detail, true);
  }

  /**
   * Chooses the item to highlight after the list has changed. It prefers an item with the same link or text, then the
   * item that took the highlighted one's place, then the nearest item that is still in the list.
   */
  successorIn(next: HTMLElement[]): HTMLElement | undefined {
    const { item, items, index } = this;
    if (!item) return undefined;
    const remaining = new Set(next);
    const stayed = [...items.slice(index), ...items.slice(0, index).reverse()].filter(
      (other) => remaining.has(other) && this.#list?.contains(other),
    );
    const like = [...stayed, ...next].find((other) => identify(other) === this.#identity);
    // After "Load more", the item in the link's place is the first of the new rows.
    const inItsPlace = next.find(
      (other, at) => at && next[at - 1] === this.#above && this.#list?.contains(other),
    );
    return like ?? inItsPlace ?? stayed[0];
  }

  /** Moves the highlight to the next item that is not disabled. */
  step(by: 1 | -1, wrap: boolean): void {
    const ahead = this.#itemsAhead(by);
    const fromOtherEnd = wrap ? this.#inOrder(by) : [];
    this.moveTo([...ahead, ...fromOtherEnd].find((item) => !isDisabled(item)) ?? this.item);
  }

  /** Moves the highlight by as many items as the list shows at once, and stops at the list's end. */
  page(by: 1 | -1): void {
    const ahead = this.#itemsAhead(by);
    const from = this.item ?? ahead[0];
    if (!from) return;
    const start = topOf(from);
    const height = visibleHeightAround(from);
    let furthest: HTMLElement | undefined;
    for (const item of ahead) {
      if (furthest && Math.abs(topOf(item) - start) >= height) break;
      if (!isDisabled(item)) furthest = item;
    }
    this.moveTo(furthest ?? this.item);
  }

  #inOrder(by: 1 | -1): HTMLElement[] {
    return by > 0 ? this.items : [...this.items].reverse();
  }

  /** The items beyond the highlighted one, nearest first. With no highlight, that is all of them. */
  #itemsAhead(by: 1 | -1): HTMLElement[] {
    const items = this.#inOrder(by);
    return items.slice(items.indexOf(this.item as HTMLElement) + 1);
  }

  /** Highlights the item. A move by the pointer does not scroll, because the list would shift under the pointer. */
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
