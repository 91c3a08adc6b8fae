import { ListHighlight } from "../../../list/highlight.js";
import { isDisabled } from "../../../list/items.js";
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

/** The highlight of a picker's list. It also knows who moved it, and reaches rows that are not drawn yet. */
export class OptionHighlight extends ListHighlight {
  /**
   * What last moved the highlight. `kit` means typing or opening the list, `pick` means that the highlighted row became
   * a chip, and `nobody` means that a caret key removed the highlight.
   */
  movedBy: "kit" | "keys" | "pointer" | "pick" | "nobody" = "kit";
  readonly #widget: PickerWidget;
  readonly #rows: Rows;
  /** The direction of an arrow key that was pressed before the rows arrived. */
  #awaited?: Direction;

  constructor(widget: PickerWidget, rows: Rows) {
    super(widget, () => widget.input);
    this.#widget = widget;
    this.#rows = rows;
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
    const isUsers = !isNewList && this.movedBy !== "kit";
    const kept = this.item && items.includes(this.item) ? this.item : this.successorIn(items);
    if (isNewList && this.movedBy !== "nobody") this.movedBy = "kit";
    this.items = items;
    this.#moveTo(this.movedBy === "nobody" ? undefined : isUsers ? (kept ?? start) : start);

    const awaited = this.#awaited;
    if (!awaited || !items.length || !this.#rows.areCurrent()) return;
    this.#awaited = undefined;
    if (!this.item) this.step(awaited);
  }

  /** Keeps the highlight at this position in the list when the picked row is removed. */
  hold(item: HTMLElement): void {
    this.moveTo(item, true);
    this.movedBy = "pick";
  }

  override step(by: Direction): void {
    const { item } = this;
    const { wrap } = this.#widget.settings;
    if (!this.items.length || !this.#rows.areCurrent()) this.#awaited = by;
    this.movedBy = "keys";

    const isMoreComing = !!item && this.#rows.reached(item, by);
    const isAtEnd = item === this.#lastEnabled(by);
    if (item && isAtEnd && (isMoreComing || !wrap)) return;
    if (!item || isAtEnd) {
      this.#rows.showEnd(by > 0 ? -1 : 1);
      this.#moveTo(this.#lastEnabled(by > 0 ? -1 : 1));
    } else super.step(by, false);
    if (this.item) this.#rows.reached(this.item, by);
  }

  override page(by: Direction): void {
    this.movedBy = "keys";
    super.page(by);
    if (this.item) this.#rows.reached(this.item, by);
  }

  // The rows of an earlier query are not followed, or a stray move of the mouse would change what Enter and Tab mean.
  override pointed(event: PointerEvent): boolean {
    const isOnItem = this.#rows.areCurrent() && super.pointed(event);
    if (isOnItem) this.movedBy = "pointer";
    return isOnItem;
  }

  #lastEnabled(towards: Direction): HTMLElement | undefined {
    const isEnabled = (item: HTMLElement): boolean => !isDisabled(item);
    return towards > 0 ? this.items.findLast(isEnabled) : this.items.find(isEnabled);
  }

  #moveTo(item?: HTMLElement): void {
    if (item || this.item) this.moveTo(item);
  }
}
