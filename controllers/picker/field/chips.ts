import { ensureId, forgetId, freeKey, hasFocus, isWithin, setAttribute } from "../../core/dom.js";
import { type Choice, keyOf, labelsOf } from "../model/choice.js";
import type { PickerWidget } from "../model/picker_widget.js";
import { buildPicture } from "../model/rows.js";
import { arrange } from "./arrange.js";
import { ChipOverflow } from "./chip_overflow.js";
import { usesTouch } from "./stand_ins/touch.js";

interface Chip {
  pick: Choice;
  element: HTMLElement;
  button: HTMLButtonElement;
}

const STEP_BY_KEY: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** Shows the picks of a multiple picker, each with a remove button. The arrow keys reach them, but Tab does not. */
export class Chips {
  readonly #widget: PickerWidget;
  readonly #holder: HTMLElement;
  readonly #remove: (pick: Choice) => void;
  /** Lists the picks for screen readers. It is hidden, so it is read with the field and not again among the chips. */
  readonly #summary = Object.assign(document.createElement("span"), { hidden: true });
  #chips: Chip[] = [];
  #overflow?: ChipOverflow;
  /**
   * True from a change of the picks until the focus leaves the field. The change has already been announced, and a
   * screen reader would then read all the picks twice: with the field, and again because its description changed.
   */
  #isSummaryWithheld = false;

  /** `describe` is called when `summaryId` has changed without a `render`. */
  constructor(widget: PickerWidget, remove: (pick: Choice) => void, describe: () => void) {
    const holder = widget.ensurePart("chips", (part) => widget.input.before(part));
    this.#widget = widget;
    this.#holder = holder;
    this.#remove = remove;
    // A cloned or restored picker still contains the original's chips, so they are removed.
    holder.replaceChildren();
    forgetId(holder);

    widget.on(holder, "mousedown", (event) => event.preventDefault());
    widget.on(holder, "click", (event) => this.#clicked(event));
    widget.on(holder, "keydown", (event) => this.#pressedOnChip(event));
    widget.on(widget.input, "keydown", (event) => this.#pressedInField(event));
    widget.on(widget.input, "blur", () => {
      this.#isSummaryWithheld = false;
      describe();
    });
  }

  /** The id of the element that says what is picked. */
  get summaryId(): string | undefined {
    return this.#chips.length && !this.#isSummaryWithheld ? ensureId(this.#summary) : undefined;
  }

  // Existing chips are reused, because a chip that is rebuilt between press and release would lose the click.
  render(picks: Choice[], isUsersChange: boolean): void {
    const widget = this.#widget;
    const holder = this.#holder;
    const gone = new Map(this.#chips.map((chip) => [keyOf(chip.pick) + chip.pick.image, chip]));
    this.#chips = picks.map((pick) => {
      const key = keyOf(pick) + pick.image;
      const chip = gone.get(key) ?? build(pick);
      gone.delete(key);
      return chip;
    });

    for (const { element } of gone.values()) if (hasFocus(element)) widget.input.focus();
    const elements = this.#chips.map(({ element }) => element);
    if (widget.settings.maxChips) this.#overflow ??= new ChipOverflow(widget);
    this.#overflow?.render(elements);
    arrange(holder, picks.length ? [...elements, this.#overflow?.element ?? [], this.#summary].flat() : []);
    for (const { pick, button } of this.#chips) {
      setAttribute(button, "aria-label", widget.label("pickRemove", 0, { label: pick.label }));
      button.toggleAttribute("disabled", widget.input.disabled || widget.input.readOnly);
    }

    // In a toolbar, a screen reader leaves the arrow keys to the page.
    setAttribute(holder, "role", picks.length ? "toolbar" : undefined);
    this.#isSummaryWithheld ||= isUsersChange && hasFocus(widget.input);
    this.#summary.textContent = widget.label("pickSelected", 0, { label: labelsOf(picks) });
  }

  #clicked(event: Event): void {
    const chip = this.#chips.find(({ button }) => isWithin(button, event.target));
    if (!chip) return;
    // The click is stopped, because the picker may be inside a label, or in a menu that closes on any click.
    event.preventDefault();
    event.stopPropagation();
    // A tap does not focus the field, because that would open a phone's keyboard.
    if (!usesTouch() && !hasFocus(this.#holder)) this.#widget.input.focus();
    this.#remove(chip.pick);
  }

  #pressedInField(event: KeyboardEvent): void {
    const { input } = this.#widget;
    const last = this.#chips.at(-1);
    // Holding Backspace to erase the text must not go on to remove chips, so key repeats are ignored.
    if (!last || input.readOnly || event.repeat || input.selectionEnd) return;
    if (freeKey(event) === "Backspace" && !input.value) this.#remove(last.pick);
    else if (this.#stepFor(event) < 0) {
      event.preventDefault();
      last.button.focus();
    }
  }

  #pressedOnChip(event: KeyboardEvent): void {
    const { input } = this.#widget;
    const chips = this.#chips;
    const at = chips.findIndex(({ button }) => button === event.target);
    const key = freeKey(event);
    const step = this.#stepFor(event);

    if (step || key === "Home") {
      const place = step ? Math.max(0, at + step) : 0;
      (chips[place]?.button ?? input).focus();
    } else if (key === "Backspace" || key === "Delete") {
      if (!event.repeat) chips[at]?.button.click();
    } else {
      // The focus returns to the field, so that Tab, typing and the list's keys work from there.
      if (/^(\S|End|Tab|ArrowDown|ArrowUp)$/u.test(key)) input.focus();
      return;
    }
    event.preventDefault();
  }

  /** -1 for the arrow towards the first chip, 1 for the one towards the field, and 0 for any other key. */
  #stepFor(event: KeyboardEvent): number {
    const step = STEP_BY_KEY[freeKey(event)];
    if (!step || event.altKey || event.metaKey) return 0;
    return getComputedStyle(this.#widget.input).direction === "rtl" ? -step : step;
  }
}

function build(pick: Choice): Chip {
  const element = Object.assign(document.createElement("span"), { className: "live-search__chip" });
  // The text is hidden from screen readers, because the button's name already includes the label.
  const text = Object.assign(document.createElement("bdi"), {
    textContent: pick.label,
    title: pick.label,
    ariaHidden: "true",
  });
  const button = Object.assign(document.createElement("button"), {
    type: "button",
    tabIndex: -1,
    textContent: "×",
  });
  setAttribute(text, "lang", pick.lang);
  if (pick.isNew) text.translate = false;
  if (pick.image) element.append(buildPicture(pick.image));
  element.append(text, button);
  return { pick, element, button };
}
