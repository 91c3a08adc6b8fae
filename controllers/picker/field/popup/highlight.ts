import { isWithin } from "../../../core/dom.js";
import { Cursor, isDisabled } from "../../../list/cursor.js";
import type { PickerWidget } from "../../model/picker_widget.js";

type Direction = 1 | -1;

/** The rows that a highlight moves through, of which there may be more than are drawn. */
export interface Rows {
  /** Whether the rows are the results for the field's current text. */
  areCurrent(): boolean;
  /** Renders or loads more rows if `row` is the last rendered one in that direction. Returns whether more will come. */
  reached(row: HTMLElement, towards: Direction): boolean;
  /** Renders the very start or the very end of the list. */
  showEnd(towards: Direction): void;
}

/** Where the highlight of a picker's list is, and who put it there. */
export class Highlight {
  /**
   * What last moved the highlight. `kit` means typing or opening the list, `pick` means that the highlighted row became
   * a chip, and `nobody` means that a caret key removed the highlight.
   */
  movedBy: "kit" | "keys" | "pointer" | "pick" | "nobody" = "kit";
  readonly #widget: PickerWidget;
  readonly #rows: Rows;
  readonly #cursor: Cursor;
  /** The direction of an arrow key that was pressed before the rows arrived. */
  #awaited?: Direction;
  #pointer = "";

  constructor(widget: PickerWidget, rows: Rows) {
    this.#widget = widget;
    this.#rows = rows;
    this.#cursor = new Cursor(widget, () => widget.input);
  }

  get item(): HTMLElement | undefined {
    return this.#cursor.item;
  }

  get items(): HTMLElement[] {
    return this.#cursor.items;
  }

  itemAt(target: EventTarget | null): HTMLElement | undefined {
    return this.items.find((item) => isWithin(item, target));
  }

  /** Removes the highlight. Call it when the text has changed or the list has closed. */
  reset(): void {
    this.movedBy = "kit";
    this.#awaited = undefined;
    this.#moveTo(undefined);
  }

  /** Removes the highlight for a caret key, because a screen reader ignores the caret while a row is highlighted. */
  release(): void {
    this.reset();
    this.movedBy = "nobody";
  }

  /** Call it after the list is rendered. The highlight goes to `start`, unless the user has moved it. */
  place(items: HTMLElement[], start: HTMLElement | undefined, isNewList: boolean): void {
    const cursor = this.#cursor;
    const isUsers = !isNewList && this.movedBy !== "kit";
    const kept = cursor.item && items.includes(cursor.item) ? cursor.item : cursor.successorIn(items);
    if (isNewList && this.movedBy !== "nobody") this.movedBy = "kit";
    cursor.items = items;
    this.#moveTo(this.movedBy === "nobody" ? undefined : isUsers ? (kept ?? start) : start);

    const awaited = this.#awaited;
    if (!awaited || !items.length || !this.#rows.areCurrent()) return;
    this.#awaited = undefined;
    if (!cursor.item) this.step(awaited);
  }

  /** Keeps the highlight at this position in the list when the picked row is removed. */
  hold(item: HTMLElement): void {
    this.#cursor.moveTo(item, true);
    this.movedBy = "pick";
  }

  step(by: Direction): void {
    const cursor = this.#cursor;
    const { item } = cursor;
    const { wrap } = this.#widget.settings;
    if (!this.items.length || !this.#rows.areCurrent()) this.#awaited = by;
    this.movedBy = "keys";

    const isMoreComing = !!item && this.#rows.reached(item, by);
    const isAtEnd = item === this.#lastEnabled(by);
    if (item && isAtEnd && (isMoreComing || !wrap)) return;
    if (!item || isAtEnd) {
      this.#rows.showEnd(by > 0 ? -1 : 1);
      this.#moveTo(this.#lastEnabled(by > 0 ? -1 : 1));
    } else cursor.step(by, false);
    if (cursor.item) this.#rows.reached(cursor.item, by);
  }

  page(by: Direction): void {
    const cursor = this.#cursor;
    this.movedBy = "keys";
    cursor.page(by);
    if (cursor.item) this.#rows.reached(cursor.item, by);
  }

  // A list that scrolls under a resting pointer also fires moves. They are ignored, as the position is unchanged.
  pointed({ clientX, clientY, pointerType, target }: PointerEvent): void {
    const position = `${clientX} ${clientY}`;
    const item = position !== this.#pointer && pointerType !== "touch" && this.itemAt(target);
    this.#pointer = position;
    if (!item || isDisabled(item)) return;
    this.movedBy = "pointer";
    this.#cursor.moveTo(item, true);
  }

  #lastEnabled(towards: Direction): HTMLElement | undefined {
    const isEnabled = (item: HTMLElement): boolean => !isDisabled(item);
    return towards > 0 ? this.items.findLast(isEnabled) : this.items.find(isEnabled);
  }

  #moveTo(item?: HTMLElement): void {
    if (item || this.#cursor.item) this.#cursor.moveTo(item);
  }
}
