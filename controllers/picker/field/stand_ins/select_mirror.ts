import type { Connection } from "../../../core/connection.js";
import { DEFAULT_LABELS } from "../../../core/default_labels.js";
import { deriveId, forgetId, hasFocus, isWithin, setAttribute } from "../../../core/dom.js";
import { delay } from "../../../core/timing.js";
import { setControlBehind } from "../../../widget/boundaries.js";
import { HIDES_OPTIONS, isListBox, labelOf } from "../../model/option_elements.js";
import { findOwnPart, type PickerWidget } from "../../model/picker_widget.js";
import { batch } from "./batch.js";
import { isHiddenItself, labelsFor, nameFrom } from "./field_name.js";
import { usesTouch, watchTouch } from "./touch.js";

const COPIED = ["form", "title", "aria-labelledby", "aria-errormessage"];
// A list with fewer options than this is quicker to read than to search.
const WORTH_TYPING = 8;

/** Gives the field the select's accessible name, state, focus and validity. Every stand-in for a select uses it. */
export class SelectMirror {
  readonly #widget: PickerWidget;
  readonly #life: Connection;
  readonly #select: HTMLSelectElement;
  readonly #mark: string;
  /** The select's original `tabindex`, or "". The `mark` attribute also holds it, so a copy of the select keeps it. */
  readonly #tabIndex: string;
  readonly #labelObserver: MutationObserver;
  #isReporting = false;
  #wasRefused = false;
  /** The selected option's place at the last update. The placeholder depends on it. */
  #mirroredIndex = -1;

  /** The select has the attribute `mark` for as long as it is mirrored, which is until `life` ends. */
  constructor(widget: PickerWidget, select: HTMLSelectElement, mark: string, life: Connection = widget) {
    const { root, input } = widget;
    this.#widget = widget;
    this.#life = life;
    this.#select = select;
    this.#mark = mark;
    this.#tabIndex = select.getAttribute(mark) ?? select.getAttribute("tabindex") ?? "";
    // A label may wrap the picker, so changes inside the picker or the select are ignored.
    this.#labelObserver = new MutationObserver(
      (changes) =>
        changes.some(({ target }) => !root.contains(target) && !select.contains(target)) && this.update(),
    );
    input.dataset.placeholder ??= input.getAttribute("placeholder") ?? "";
    if (this.#tabIndex) input.setAttribute("tabindex", this.#tabIndex);

    // After a stream, Turbo gives the focus back by id. A cloned field must not keep the id of its original.
    forgetId(input);
    deriveId(input, select.id);
    setControlBehind(root, select);
    this.#passFocus();
    watchTouch(life, () => this.#chooseKeyboard());
    life.on(select, "invalid", () => this.#invalid());
    life.on(root, ["beforeinput", "keydown", "pointerdown", "focusout"], () => this.#endReport(), true);
    life.onEnd(() => {
      this.#labelObserver.disconnect();
      for (const name of [mark, "aria-hidden", HIDES_OPTIONS]) select.removeAttribute(name);
      setAttribute(select, "tabindex", this.#tabIndex || undefined);
    });
  }

  /** The element to hide when the select is hidden. It is only the input if the markup has the select in the picker. */
  get shell(): HTMLElement {
    const { root, input } = this.#widget;
    return root.contains(this.#select) ? input : root;
  }

  update(): void {
    const select = this.#select;
    const widget = this.#widget;
    const { input } = widget;
    setAttribute(select, this.#mark, this.#tabIndex);
    setAttribute(select, "aria-hidden", "true");
    setAttribute(select, "tabindex", "-1");
    select.toggleAttribute(HIDES_OPTIONS, isListBox(select));
    for (const name of COPIED) setAttribute(input, name, select.getAttribute(name) ?? undefined);
    input.toggleAttribute("disabled", select.disabled || widget.settings.disabled);
    input.toggleAttribute("readonly", select.matches("[readonly],[inert]"));
    this.shell.toggleAttribute("inert", select.inert);
    this.#chooseKeyboard();
    setAttribute(input, "aria-required", select.required ? "true" : (select.ariaRequired ?? undefined));
    const written = input.dataset.placeholder;
    const placeholder = written === DEFAULT_LABELS.placeholder ? widget.label("placeholder") : written;
    setAttribute(input, "placeholder", blankTextOf(select) || placeholder);
    this.#mirroredIndex = select.selectedIndex;
    this.#showValidity();
    this.#endReport();

    // The label is read later, because a morph may be under way and may not have reached the label yet.
    batch(this, () => {
      if (this.#life.signal.aborted) return undefined;
      const [name, isHidden] = [this.#name(), isHiddenItself(select)];
      return () => {
        setAttribute(input, "aria-label", name || undefined);
        this.#nameChips();
        this.shell.toggleAttribute("hidden", isHidden);
        // A script may have focused the select while the field was still disabled or hidden.
        this.takeFocus();
        if (!name && !select.matches("[aria-labelledby],[title]"))
          widget.warn(
            "the select has no name that a screen reader could say. Give it a <label> or an aria-label",
            "warn",
          );
      };
    });
  }

  /** Moves the focus from the select to the field. Call it once the field is on the page. */
  takeFocus(): void {
    if (hasFocus(this.#select)) this.#widget.input.focus();
  }

  formReset(): void {
    const isOutdated = this.#wasRefused || this.#select.selectedIndex !== this.#mirroredIndex;
    this.#wasRefused = false;
    if (isOutdated) this.update();
  }

  #name(): string {
    const labels = labelsFor(this.#select);
    for (const label of labels)
      this.#labelObserver.observe(label, { subtree: true, childList: true, characterData: true });
    return this.#select.ariaLabel || nameFrom(labels, this.#widget.root);
  }

  #nameChips(): void {
    const { root, input } = this.#widget;
    const chips = findOwnPart(root, "chips");
    const isToolbar = chips?.hasAttribute("role");
    setAttribute(chips, "aria-label", (isToolbar && (input.ariaLabel || input.title)) || undefined);
    setAttribute(chips, "aria-labelledby", (isToolbar && input.getAttribute("aria-labelledby")) || undefined);
  }

  // An on-screen keyboard would only cover a short list. A real keyboard still types.
  #chooseKeyboard(): void {
    const { input, settings } = this.#widget;
    if (usesTouch() && !settings.url && !settings.createName && isShort(this.#select))
      input.inputMode = "none";
    else if (input.inputMode === "none") input.removeAttribute("inputmode");
  }

  // The select passes its focus straight to the field. The app's listeners on the select get the
  // field's `focus` and `blur` instead.
  #passFocus(): void {
    const life = this.#life;
    const { root, input } = this.#widget;
    const select = this.#select;
    const pass = (event: FocusEvent): void => {
      if (!event.isTrusted) return;
      event.stopImmediatePropagation();
      if (event.type === "focus") input.focus();
    };
    life.on(select, ["focus", "blur"], pass, true);
    life.on(root, ["focusin", "focusout"], ({ type, target, relatedTarget }) => {
      const isMoveWithin = relatedTarget !== select && isWithin(root, relatedTarget);
      if (target !== select && !isMoveWithin)
        select.dispatchEvent(new FocusEvent(type === "focusin" ? "focus" : "blur"));
    });
  }

  // `invalid` also fires for `checkValidity()`, and for every invalid control after the first. The browser focuses only
  // the control that it reports, so the field shows the select's message only if the select got the focus.
  #invalid(): void {
    const { input } = this.#widget;
    const select = this.#select;
    let isReported = false;
    const report = ({ target }: Event): void => {
      isReported ||= target === select;
    };
    addEventListener("focus", report, true);
    delay(0, this.#life.signal, () => {
      removeEventListener("focus", report, true);
      this.#wasRefused ||= isReported || select.matches(":user-invalid");
      this.#showValidity();
      if (!isReported) return;
      input.setCustomValidity(select.validationMessage);
      input.reportValidity();
      this.#isReporting = true;
    });
  }

  #showValidity(): void {
    const select = this.#select;
    const isRefused = this.#wasRefused && !select.validity.valid;
    setAttribute(this.#widget.input, "aria-invalid", isRefused ? "true" : (select.ariaInvalid ?? undefined));
  }

  // The message is cleared, or it would stay visible during typing and block the form after a pick.
  #endReport(): void {
    if (this.#isReporting) this.#widget.input.setCustomValidity("");
    this.#isReporting = false;
  }
}

function isShort({ options }: HTMLSelectElement): boolean {
  let count = 0;
  for (const { value, hidden } of options) if (value && !hidden && ++count >= WORTH_TYPING) return false;
  return true;
}

/** The text of the blank that is selected, or else of the first option if that is a prompt. */
function blankTextOf(select: HTMLSelectElement): string {
  const first = select.querySelector("option");
  // The picker may have put a blank of its own before the prompt.
  const prompt = first?.matches("[data-pick-added][value='']") ? select.options[1] : first;
  const selected = select.multiple ? undefined : select.selectedOptions[0];
  const isBlank = (option: HTMLOptionElement): boolean =>
    !option.hasAttribute("data-pick-new") && (!option.value || (option.disabled && option.defaultSelected));
  // A disabled row of dashes is a separator between options, so it is not used as the placeholder.
  const isSeparator = (option: HTMLOptionElement): boolean =>
    option.disabled && !/[\p{L}\p{N}]/u.test(labelOf(option));
  const blank = [selected, prompt].find(
    (option) => option && isBlank(option) && labelOf(option) && !isSeparator(option),
  );
  return blank ? labelOf(blank) : "";
}
