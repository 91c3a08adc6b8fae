import { Connection } from "../../core/connection.js";
import { hasFocus, isWithin, setAttribute, show } from "../../core/dom.js";
import { Linger } from "../../core/linger.js";
import { delay } from "../../core/timing.js";
import type { PickerWidget } from "../model/picker_widget.js";
import type { Picks } from "../model/picks.js";
import { holdsUsersText, type PickerState } from "../model/states.js";
import { Chips } from "./chips.js";
import { ensureClearButton } from "./stand_ins/made_field.js";
import type { StandIn } from "./stand_ins/stand_in.js";

/** Draws the field: its label, its chips and its buttons. */
export class FieldView {
  readonly #widget: PickerWidget;
  readonly #picks: Picks;
  readonly #standIn: () => StandIn;
  #chips?: Chips;
  #linger?: Linger;
  #state: PickerState = "closed";
  /** This follows the events, because no element has the focus while it moves from the field to a button. */
  #isFocused = false;
  /** Gives the field its own validity back. This exists while the picker asks the user to choose. */
  #endAsking?: () => void;
  /** This exists from a press of Tab until the focus has moved. */
  #tabbing?: Connection;

  constructor(widget: PickerWidget, picks: Picks, standIn: () => StandIn) {
    const { root, input } = widget;
    this.#widget = widget;
    this.#picks = picks;
    this.#standIn = standIn;
    input.role = "combobox";
    input.ariaAutoComplete = "list";
    input.ariaExpanded = "false";
    for (const name of ["aria-activedescendant", "aria-controls"]) input.removeAttribute(name);
    // This creates the live region early, because screen readers ignore a region that appears together with its text.
    widget.say("");
    widget.on(root, ["focusin", "focusout"], ({ type, relatedTarget }) => {
      this.#isFocused = type === "focusin" || isWithin(root, relatedTarget) || hasFocus(root);
      this.#renderButtons();
    });
  }

  render(state: PickerState): void {
    const { root, input } = this.#widget;
    this.#state = state;
    // With the label as its default, a form reset does not empty the field, which would then be laid out again.
    if (!this.#tabbing && state === "closed" && this.#picks.holder.control instanceof HTMLSelectElement)
      setAttribute(input, "value", this.#text);
    // The value is written only if it differs, because writing it moves the caret.
    if (!this.#tabbing && input.value !== this.#text) input.value = this.#text;
    setAttribute(root, "data-state", state);
    this.#stopAsking();
    this.#standIn().textChanged?.();
    if (state === "asking") this.#startAsking();
    this.#renderButtons();
  }

  renderPicks(state: PickerState, isUsersChange: boolean): void {
    const widget = this.#widget;
    const picks = this.#picks;
    const { isMultiple } = picks.holder;
    this.#stopAsking();
    this.#standIn().update?.();
    widget.root.toggleAttribute("data-multiple", isMultiple);
    widget.root.toggleAttribute("data-full", picks.room <= 0);
    if (isMultiple)
      this.#chips ??= new Chips(
        widget,
        (pick) => picks.remove([pick]),
        () => this.#describe(),
      );
    this.#chips?.render(isMultiple ? picks.all : [], isUsersChange);
    this.#describe();
    this.render(state);
  }

  /** Selects the label, if the field shows one and has the focus, so that typing replaces it. */
  selectLabel(): void {
    const { input } = this.#widget;
    if (!this.#tabbing && !holdsUsersText(this.#state) && hasFocus(input)) input.select();
  }

  /**
   * Call it when Tab is pressed. The text and the caret then stay as they are until the focus has moved. Firefox would
   * report their change after that move, and Orca would follow the caret back into the field.
   */
  awaitTab(): void {
    if (this.#tabbing) return;
    const tabbing = new Connection(this.#widget.root);
    this.#tabbing = tabbing;
    tabbing.on(window, "focusin", () => tabbing.abort(), true);
    // The timer is for a Tab that leaves the page, or that the app has prevented.
    delay(0, tabbing.signal, () => tabbing.abort());
    tabbing.onEnd(() => {
      this.#tabbing = undefined;
      if (this.#widget.signal.aborted) return;
      this.render(this.#state);
      this.selectLabel();
    });
  }

  /** Calls back once the field shows the text that its state calls for. */
  whenWritten(callback: () => void): void {
    if (this.#tabbing) this.#tabbing.onEnd(callback);
    else callback();
  }

  /** Keeps the clear button visible for a moment (see `Linger`). Call it before the button moves the focus. */
  keepClearButton(): void {
    const button = this.#widget.part("clearButton");
    if (!button || !hasFocus(button)) return;
    this.#linger ??= new Linger(this.#widget, () => this.#renderButtons());
    this.#linger.start();
  }

  get #text(): string {
    return holdsUsersText(this.#state) ? this.#widget.input.value : this.#picks.label;
  }

  #startAsking(): void {
    const widget = this.#widget;
    const { input } = widget;
    const before = input.ariaInvalid ?? undefined;
    input.ariaInvalid = "true";
    input.setCustomValidity(widget.label("pickChoose"));
    this.#endAsking = () => {
      setAttribute(input, "aria-invalid", before);
      input.setCustomValidity("");
    };
  }

  #stopAsking(): void {
    this.#endAsking?.();
    this.#endAsking = undefined;
  }

  #describe(): void {
    const { control } = this.#picks.holder;
    if (!(control instanceof HTMLSelectElement)) return;
    const descriptions = [this.#chips?.summaryId, control.getAttribute("aria-describedby")];
    setAttribute(this.#widget.input, "aria-describedby", descriptions.filter(Boolean).join(" ") || undefined);
  }

  #renderButtons(): void {
    const widget = this.#widget;
    const { input } = widget;
    const { all, holder } = this.#picks;
    const isLocked = input.disabled || input.readOnly;
    // A picker on a bare select has no markup that could decide, so it offers the button while it is in use.
    const isBare = widget.root !== widget.sender;
    const canClear = isBare
      ? this.#isFocused && all.length && !isLocked && holder.canBeEmptied
      : this.#text || all.length;
    if (isBare && canClear) ensureClearButton(widget);
    const clearButton = widget.part("clearButton");
    show(clearButton, canClear || this.#linger?.isOn);
    clearButton?.toggleAttribute("disabled", isLocked);
    show(widget.part("shortcutHint"), !input.value && !input.matches(":focus"));
  }
}
