import { setAttribute } from "../../../core/dom.js";
import { type Choice, keyOf, sentFor, tidy, withoutRepeats } from "../choice.js";
import { extrasOf, isOptionDisabled, labelOf } from "../option_elements.js";
import { setSelected } from "./scripted_changes.js";

const NEW = "data-pick-new";
/** This attribute holds a new value's text, because the browser's translation may replace the option's own text. */
const TEXT = "data-pick-text";
/** This attribute marks the options that the picker has added. */
const ADDED = "data-pick-added";

/** Reads and writes a select's picks. Picking never changes the `selected` attribute, which a form reset returns to. */
export class SelectValues {
  /** The selected options, in the order of picking. */
  order: HTMLOptionElement[] = [];
  readonly #select: HTMLSelectElement;
  readonly #createName: () => string;

  constructor(select: HTMLSelectElement, createName: () => string) {
    this.#select = select;
    this.#createName = createName;
  }

  /** The parameter name for new values, or "" if they are sent under the select's own name. */
  get newValuesName(): string {
    const name = this.#createName();
    return name === this.#select.name ? "" : name;
  }

  /** The picks that the form would submit. */
  get picks(): Choice[] {
    this.#setNewValuesApart();
    const selected = new Set(this.#select.selectedOptions);
    this.order = [...new Set([...this.order.filter((option) => selected.has(option)), ...selected])];
    return this.#choicesOf(this.order);
  }

  set picks(picks: Choice[]) {
    const select = this.#select;
    const wanted = new Set(picks.map(keyOf));
    const staying = new Map<string, HTMLOptionElement>();
    for (const option of [...select.selectedOptions]) {
      const choice = this.#choiceOf(option);
      if (!choice) continue;
      if (wanted.has(keyOf(choice))) staying.set(keyOf(choice), option);
      else if (choice.isNew && option.hasAttribute(ADDED)) option.remove();
      else setSelected(option, false);
    }
    if (!select.multiple && (!picks[0] || picks[0].isNew)) this.#selectBlank();

    const find = this.finder();
    this.order = picks.map((pick) => staying.get(keyOf(pick)) ?? this.#optionFor(pick, find(pick)?.option));
    for (const option of this.order) if (!option.selected) setSelected(option, true);
    this.#setNewValuesApart();
  }

  /** Returns the picks that the server rendered, in this select or in the server's new copy of it. */
  servedIn(select: Element = this.#select): Choice[] {
    return this.#choicesOf(select.querySelectorAll<HTMLOptionElement>("option[selected]"));
  }

  /** Returns a function that finds the select's own option for a choice. With `byValue`, the label may differ. */
  finder(): (choice: Choice, byValue?: boolean) => Choice | undefined {
    let index: Map<string, Choice> | undefined;
    return (choice, byValue) => {
      const own = choice.option && this.#select.contains(choice.option) && this.#choiceOf(choice.option);
      if (own && keyOf(own) === keyOf(choice)) return own;
      index ??= this.#index();
      return index.get(keyOf(choice)) ?? (byValue ? index.get(sentFor(choice)) : undefined);
    };
  }

  /** Removes the options that the picker added. Call it before a form reset, which could otherwise select one. */
  removeAddedOptions(exceptSelected = false): void {
    for (const option of this.#select.querySelectorAll<HTMLOptionElement>(`[${ADDED}]`))
      if (!(exceptSelected && option.selected)) option.remove();
  }

  /** Selects the options whose positions are true in `places`, and makes them the defaults for a form reset. */
  returnTo(places: boolean[]): void {
    this.order = [];
    [...this.#select.options].forEach((option, place) => {
      const isServed = !!places[place];
      // A morph writes the attribute on an option that was selected only for being the first.
      if (option.defaultSelected !== isServed) option.defaultSelected = isServed;
      if (option.selected !== isServed) setSelected(option, isServed);
    });
  }

  /** Returns `undefined` for a blank option, or for one that the form would not submit. */
  #choiceOf(option: HTMLOptionElement): Choice | undefined {
    if (this.#isNew(option)) {
      const text = option.getAttribute(TEXT) ?? tidy(labelOf(option));
      return { value: text, label: text, isNew: true, option };
    }
    if (option.value && !isOptionDisabled(option))
      return { value: option.value, label: labelOf(option), option, ...extrasOf(option) };
  }

  #choicesOf(options: Iterable<HTMLOptionElement>): Choice[] {
    return withoutRepeats([...options].flatMap((option) => this.#choiceOf(option) ?? []));
  }

  #index(): Map<string, Choice> {
    const index = new Map<string, Choice>();
    for (const choice of this.#choicesOf(this.#select.options).reverse())
      index.set(keyOf(choice), choice).set(sentFor(choice), choice);
    return index;
  }

  #isNew(option: HTMLOptionElement): boolean {
    return option.hasAttribute(NEW) && !!this.newValuesName;
  }

  /**
   * Keeps a new value from being submitted as a record's id. A single select submits a blank in its place, and a
   * multiple select submits nothing.
   */
  #setNewValuesApart(): void {
    if (!this.#createName()) return;
    for (const option of this.#select.querySelectorAll<HTMLOptionElement>(`[${NEW}]`)) {
      setAttribute(option, TEXT, option.getAttribute(TEXT) ?? tidy(labelOf(option)));
      setAttribute(option, "translate", "no");
      setAttribute(option, "value", this.newValuesName ? "" : option.value);
      if (this.newValuesName) option.toggleAttribute("disabled", this.#select.multiple);
    }
  }

  // An added option goes to the end, so that values from the server are sent in the order of picking.
  #optionFor(pick: Choice, found?: HTMLOptionElement): HTMLOptionElement {
    if (found && !found.hasAttribute(ADDED)) return found;
    found?.remove();
    const option = addedOption(pick.label, pick.value);
    option.toggleAttribute(NEW, !!pick.isNew);
    setAttribute(option, "data-pick-image", pick.image);
    setAttribute(option, "lang", pick.lang);
    return this.#select.appendChild(option);
  }

  // Selects a blank option, because with none selected the form sends nothing and the server keeps the old value. The
  // blank must be first, or it would satisfy `required`. In a select that shows several rows, any blank would.
  #selectBlank(): void {
    const select = this.#select;
    if (select.required && select.size > 1) return;
    const first = select.options[0];
    const isBlank = first?.parentElement === select && !first.value && !first.disabled && !this.#isNew(first);
    setSelected(isBlank ? first : select.insertBefore(addedOption("", ""), select.firstChild), true);
  }
}

function addedOption(label: string, value: string): HTMLOptionElement {
  const option = new Option(label, value);
  option.toggleAttribute(ADDED);
  return option;
}
