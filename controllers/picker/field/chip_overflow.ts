import { Connection } from "../../core/connection.js";
import { hasFocus, show } from "../../core/dom.js";
import { delay } from "../../core/timing.js";
import type { PickerWidget } from "../model/picker_widget.js";

/** While the field does not have the focus, shows only the first `maxChips` chips, and then the number of the others. */
export class ChipOverflow {
  /** Stands after the last chip. */
  readonly element = Object.assign(document.createElement("bdi"), {
    className: "live-search__chip live-search__chip--more",
    dir: "ltr",
  });
  readonly #widget: PickerWidget;
  #chips: HTMLElement[] = [];

  constructor(widget: PickerWidget) {
    this.#widget = widget;
    widget.on(widget.root, "focusin", () => this.render());
    widget.on(widget.root, "focusout", () => this.#renderAfterClick());
  }

  render(chips = this.#chips): void {
    const { root, settings } = this.#widget;
    const shown = (!hasFocus(root) && settings.maxChips) || chips.length;
    this.#chips = chips;
    for (const [place, chip] of chips.entries()) show(chip, place < shown);
    show(this.element, chips.length > shown);
    this.element.textContent = `+${chips.length - shown}`;
  }

  // Fewer rows of chips would move the button that the user is pressing, and its click would be lost.
  #renderAfterClick(): void {
    const widget = this.#widget;
    const pressing = new Connection(widget.root);
    pressing.on(window, ["click", "pointerup", "pointercancel"], () => pressing.abort(), true);
    // Firefox makes an element active only after the focus has moved.
    delay(0, pressing.signal, () => document.documentElement.matches(":active") || pressing.abort());
    pressing.onEnd(() => delay(0, widget.signal, () => this.render()));
  }
}
