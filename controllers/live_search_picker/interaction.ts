import type { Connection } from "../shared/connection.js";
import { afterListeners, freeKey, isAutofill, isListArrow, isWithin } from "../shared/dom.js";
import { keepEscape } from "../shared/escape.js";
import { onLeave } from "../shared/leaving.js";
import { isRowDisabled, pickOfRow, ROW } from "./options/rows.js";
import type { Picker } from "./picker.js";
import { isListOfTexts } from "./text_resolver.js";

/** Turns what a person does in a picker into changes of it. */
export class Interaction {
  readonly #connection: Connection;
  readonly #picker: Picker;
  readonly #input: HTMLInputElement;
  /** The latest of each. One that is under way has an `eventPhase`. */
  #edit?: Event;
  #arrow?: Event;
  /** The row that the arrows have moved the highlight to. */
  #arrowedRow: HTMLElement | null = null;

  /** `first` is the event that is under way, if the picker's use has begun with one. */
  constructor(connection: Connection, picker: Picker, first?: Event) {
    const { root } = connection;
    const { input } = picker.field;
    this.#connection = connection;
    this.#picker = picker;
    this.#input = input;

    // Before `live-search` hears of it, which must know that the text is no longer a label.
    connection.on(window, "input", (event) => event.target === input && this.#edited(event), true);
    // The query is none of the form's business.
    connection.on(root, ["input", "change"], (event) => event.target === input && event.stopPropagation());
    connection.on(root, "click", (event) => this.#clicked(event));
    connection.on(root, "mousedown", (event) => this.#isOnBox(event) && event.preventDefault());
    connection.on(root, "keydown", (event) => this.#pressed(event), true);
    // Not `keydown`: the highlight takes no notice of an Enter that is already prevented.
    connection.on(input, "keypress", (event) => event.key === "Enter" && this.#entered(event));
    connection.on(input, "paste", (event) => this.#pasted(event));
    // A script's `option.selected = true` leaves no trace.
    connection.on(input, "focus", () => picker.follow());
    connection.on(root, "live-search:cleared", () => this.#cleared());
    connection.on(root, "css-highlight-nav:changed", ({ detail }) => {
      this.#arrowedRow = this.#arrow?.eventPhase ? detail.element : null;
    });
    connection.on(
      window,
      ["voice-search:interim", "voice-search:result"],
      ({ target }) => {
        if (target === root) picker.field.markTyped();
      },
      true,
    );
    connection.on(root, "voice-search:end", () => picker.hasOtherText || picker.showPicks());
    onLeave(
      connection,
      (target) => isWithin(root, target),
      () => picker.settleText(),
    );

    picker.list.listen();
    if (first?.type === "input" && first.target === input) this.#edited(first);
    else picker.follow();
  }

  #edited(event: Event): void {
    const picker = this.#picker;
    const { value } = this.#input;
    this.#edit = event;
    this.#arrowedRow = null;
    picker.resolver.stop();
    picker.field.markTyped();
    picker.render();
    if (isAutofill(event) && value) void picker.resolver.lookUp(value, () => picker.settleText());
  }

  // Also by the clear button, or the action of that name.
  #cleared(): void {
    const { holder, field } = this.#picker;
    if (this.#edit?.eventPhase && !holder.emptiesOnErase) return;
    field.isTyped = false;
    this.#picker.remove(holder.picks);
    this.#picker.render();
  }

  #clicked(event: MouseEvent): void {
    const input = this.#input;
    const target = event.target as Element;
    const row = target.closest<HTMLElement>(ROW);
    if (row && isWithin(this.#connection.root, row)) {
      // The row may be a link, and the picker may stand in a label.
      event.preventDefault();
      this.#choose(row);
    } else if (this.#isOnBox(event)) {
      event.preventDefault();
      input.focus();
      input.click();
    }
  }

  // All of the box is the field, as it is in a select.
  #isOnBox({ target }: Event): boolean {
    const box = this.#input.closest(".live-search__bar");
    return (
      isWithin(this.#connection.root, box) &&
      isWithin(box, target) &&
      !(target as Element).closest("input,button")
    );
  }

  #choose(row: HTMLElement): void {
    this.#arrowedRow = null;
    if (!isRowDisabled(row)) this.#picker.choose(pickOfRow(row), row);
  }

  #pressed(event: KeyboardEvent): void {
    const picker = this.#picker;
    const key = freeKey(event);
    if (event.target !== this.#input) return;

    if (isListArrow(key)) {
      this.#arrow = event;
      // With no rows yet, the key would move the caret out of the label that it has just selected.
      afterListeners(event, () => event.preventDefault());
    } else if (key === "Tab") {
      const row = this.#arrowedRow;
      if (row?.matches(ROW) && row.checkVisibility()) this.#choose(row);
      picker.settleText();
    } else if (key === "Escape" && picker.field.isTyped) {
      keepEscape(this.#connection.root, event);
      picker.dropText();
    }
  }

  #entered(event: KeyboardEvent): void {
    const picker = this.#picker;
    const { hasOtherText } = picker;
    if (picker.list.isInSight || hasOtherText || event.repeat) event.preventDefault();
    if (hasOtherText && !this.#input.value) picker.settleText();
  }

  #pasted(event: ClipboardEvent): void {
    const picker = this.#picker;
    const input = this.#input;
    const { value, selectionStart, selectionEnd } = input;
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (!picker.holder.isMultiple || !isListOfTexts(pasted)) return;

    event.preventDefault();
    picker.resolver.stop();
    void picker.resolver.takeAll(
      value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0),
      {
        newPick: (text) => picker.newPick(text),
        room: () => picker.room,
        take: (picks) => picker.add(picks),
      },
      (rest) => {
        if (!rest) return picker.showPicks();
        input.value = rest;
        input.dispatchEvent(new InputEvent("input", { inputType: "insertFromPaste", bubbles: true }));
      },
    );
  }
}
