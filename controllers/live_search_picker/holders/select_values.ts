import { setAttribute } from "../../shared/dom.js";
import { isAmong, isSamePick, type Pick, tidy } from "../pick.js";

const NEW = "data-pick-new";
/** On the options that the picker has made. */
const ADDED = "data-pick-added";

export function isDisabled(option: HTMLOptionElement): boolean {
  return option.disabled || !!option.parentElement?.matches("optgroup[disabled]");
}

/** Reads and writes the picks of a `<select>`. It never writes `selected`, which is what a reset returns to. */
export class SelectValues {
  readonly #select: HTMLSelectElement;
  readonly #createName: () => string;

  constructor(select: HTMLSelectElement, createName: () => string) {
    this.#select = select;
    this.#createName = createName;
  }

  /** The parameter of new values, if it is another than the select's own. */
  get newValuesName(): string {
    const name = this.#createName();
    return name === this.#select.name ? "" : name;
  }

  /** What a form would send. */
  get picks(): Pick[] {
    return this.#picksOf(this.#select.selectedOptions);
  }

  set picks(picks: Pick[]) {
    const select = this.#select;
    for (const option of [...select.selectedOptions]) {
      const pick = this.pickOf(option);
      if (!pick || isAmong(picks, pick)) continue;
      option.selected = false;
      if (pick.isNew && option.hasAttribute(ADDED)) option.remove();
    }
    if (!select.multiple && (!picks[0] || picks[0].isNew)) this.#leadingBlank().selected = true;
    for (const pick of picks) this.#optionFor(pick).selected = true;
  }

  /** The picks that the server wrote, in this select or in its next copy. */
  servedIn(select: Element = this.#select): Pick[] {
    return this.#picksOf(select.querySelectorAll("option[selected]"));
  }

  /** Nothing for a blank, or for an option that would not be sent. */
  pickOf(option: HTMLOptionElement): Pick | undefined {
    const label = tidy(option.label);
    if (this.#isNew(option)) return { value: label, label, isNew: true };
    if (option.value && !isDisabled(option)) return { value: option.value, label };
  }

  find(pick: Pick): HTMLOptionElement | undefined {
    return [...this.#select.options].find((option) => {
      const own = (pick.isNew || option.value === pick.value) && this.pickOf(option);
      return own && isSamePick(own, pick);
    });
  }

  /** Sees to it that no new value is sent as a record's: a single select sends a blank for it, and others nothing. */
  setNewValuesApart(): void {
    if (!this.newValuesName) return;
    for (const option of this.#select.querySelectorAll(`[${NEW}]`)) {
      setAttribute(option, "value", "");
      option.toggleAttribute("disabled", this.#select.multiple);
    }
  }

  /** Call it before a reset, which would otherwise fall back on one of them. */
  removeAddedOptions(): void {
    for (const option of this.#select.querySelectorAll(`[${ADDED}]`)) option.remove();
  }

  /** Makes these the picks that are selected, and that a reset returns to. */
  returnTo(served: Pick[]): void {
    for (const option of this.#select.options) {
      const pick = this.pickOf(option);
      // A morph writes the attribute on an option that was selected only for being the first.
      const isServed = pick ? isAmong(served, pick) : option.defaultSelected;
      if (option.defaultSelected !== isServed) option.defaultSelected = isServed;
      if (option.selected !== isServed) option.selected = isServed;
    }
  }

  #picksOf(options: Iterable<Element>): Pick[] {
    return [...options].flatMap((option) => this.pickOf(option as HTMLOptionElement) ?? []);
  }

  #isNew(option: HTMLOptionElement): boolean {
    return option.hasAttribute(NEW) && !!this.newValuesName;
  }

  #optionFor(pick: Pick): HTMLOptionElement {
    const found = this.find(pick);
    if (found && (found.selected || !found.hasAttribute(ADDED))) return found;
    // At the end, so that values from the server are sent in the order of picking.
    found?.remove();
    const option = this.#select.appendChild(addedOption(pick.label, pick.value));
    option.toggleAttribute(NEW, !!pick.isNew);
    this.setNewValuesApart();
    return option;
  }

  // With no option nothing is sent, and the server keeps the old value. A blank that is not first passes `required`.
  #leadingBlank(): HTMLOptionElement {
    const select = this.#select;
    const first = select.options[0];
    const isBlank = first?.parentElement === select && !first.value && !first.disabled && !this.#isNew(first);
    return isBlank ? first : select.insertBefore(addedOption("", ""), select.firstChild);
  }
}

function addedOption(label: string, value: string): HTMLOptionElement {
  const option = new Option(label, value);
  option.toggleAttribute(ADDED);
  return option;
}
