import { fireChange } from "../../core/forms.js";
import {
  areAlike,
  type Choice,
  keyOf,
  labelsOf,
  sentFor,
  tidy,
  withoutRepeats,
  withSpelling,
} from "./choice.js";
import type { Holder } from "./holder.js";
import type { PickerWidget } from "./picker_widget.js";

// More picks than this are announced by their number.
const MOST_NAMED = 10;

/** Holds the picks and makes the user's changes to them. It reports changes to the page and to screen readers. */
export class Picks {
  readonly holder: Holder;
  /** The picks as they were when the holder was last read. */
  all: Choice[] = [];
  /** True while the `input` and `change` events for a change are being dispatched. */
  isTelling = false;
  readonly #widget: PickerWidget;
  readonly #render: () => void;
  #values = new Set<string>();
  #keys = new Set<string>();

  constructor(widget: PickerWidget, holder: Holder, render: () => void) {
    this.#widget = widget;
    this.holder = holder;
    this.#render = render;
    this.read();
  }

  /** What the field shows while nobody is typing in it. */
  get label(): string {
    return this.holder.isMultiple ? "" : labelsOf(this.all);
  }

  /** How many more can be picked. */
  get room(): number {
    const limit = this.holder.isMultiple && this.#widget.settings.maxItems;
    return limit ? limit - this.all.length : Infinity;
  }

  /** Why nothing more can be picked, or "". */
  get refusal(): string {
    return this.room > 0 ? "" : this.#widget.label("pickLimit", this.#widget.settings.maxItems);
  }

  /** Reads the holder again. Returns whether it has other values than before. */
  read(): boolean {
    const before = this.all;
    this.all = this.holder.picks;
    this.#values = new Set(this.all.map(sentFor));
    this.#keys = new Set(this.all.map(keyOf));
    return !areAlike(before, this.all, sentFor);
  }

  /** A server's label for a record may differ from the select's, so its choices are compared by value alone. */
  has(choice: Choice): boolean {
    return this.#values.has(sentFor(choice)) && (!choice.option || this.hasExactly(choice));
  }

  hasExactly(choice: Choice): boolean {
    return this.#keys.has(keyOf(choice));
  }

  /** The picks that have this text as their label. */
  withText(text: string): Choice[] {
    return withSpelling(this.all, text);
  }

  /** Whether the user can add what is not an option yet, as a new value or through the app's form. */
  get takesNew(): boolean {
    const { createName, createUrl } = this.#widget.settings;
    return !!(createName || createUrl);
  }

  /** Whether text can become a new value without a form of the app's. */
  get takesText(): boolean {
    return !!this.#widget.settings.createName;
  }

  isTooLong(text: string): boolean {
    return [...text].length > this.#widget.settings.maxLength;
  }

  /** The new value that this text would be, if new values are allowed and it is not too long. */
  newChoice(text: string): Choice | undefined {
    const { createName } = this.#widget.settings;
    if (createName && text && !this.isTooLong(text))
      return { value: text, label: text, isNew: createName !== this.holder.control.name };
  }

  choose(choice: Choice): void {
    if (this.holder.isMultiple) this.add([choice]);
    else this.#change(choice.value ? [choice] : [], choice);
  }

  /** `tellsLimit` is false where another message is about to say that the limit is reached. */
  add(choices: Choice[], tellsLimit = true): void {
    const added = withoutRepeats(choices.filter((choice) => choice.value && !this.has(choice)));
    if (!added.length) return;
    this.#change([...this.all, ...added]);
    const news = this.#widget.label("pickAdded", 0, {
      label: added.length > MOST_NAMED ? added.length : labelsOf(added),
    });
    this.#widget.say(news, tellsLimit ? this.refusal : "");
  }

  remove(removed: Choice[]): void {
    const keys = new Set(removed.map(keyOf));
    if (!keys.size) return;
    this.#change(this.all.filter((pick) => !keys.has(keyOf(pick))));
    if (this.holder.isMultiple)
      this.#widget.say(this.#widget.label("pickRemoved", 0, { label: labelsOf(removed) }));
  }

  /** Tells the page which option the user has chosen. Call it after the change. */
  tellPicked({ value, label, isNew, item, row = this.holder.control }: Choice): void {
    this.#widget.tell("live-search-picker:picked", {
      value,
      label,
      element: row,
      ...(isNew && { isNew }),
      ...(item !== undefined && { item }),
    });
  }

  /** Announces a single pick, for when a screen reader will not read the field's new text. Chips announce themselves. */
  sayPicked(): void {
    const widget = this.#widget;
    if (this.label) widget.say(widget.label("pickSelected", 0, { label: this.label }));
  }

  /** Removes all picks and announces it, because a control that they depend on has changed. */
  invalidate(): void {
    const widget = this.#widget;
    if (!this.all.length) return;
    this.#change([]);
    widget.say(widget.label("pickEmptied", 0, { label: nameOf(widget.input) }).trim());
  }

  /** What to say when typed text is dropped. */
  describeKept(): string {
    const label = labelsOf(this.all);
    return label ? this.#widget.label("pickKept", 0, { label }) : this.#widget.label("pickNone");
  }

  #change(picks: Choice[], chosen?: Choice): void {
    const { holder } = this;
    const isOwnOption = picks.some(({ option }) => option);
    const isChange = !areAlike(picks, this.all, isOwnOption ? keyOf : sentFor);
    // A pick of the same record is written too, because its label may be new.
    if (isChange || picks.length) holder.picks = picks;
    if (chosen && !chosen.value) holder.chooseBlank(chosen);
    this.read();
    this.#render();
    if (!isChange) return;

    this.isTelling = true;
    fireChange(holder.control);
    this.isTelling = false;
  }
}

function nameOf(field: HTMLElement): string {
  const ids = field.getAttribute("aria-labelledby")?.split(/\s+/) ?? [];
  const named = tidy(ids.map((id) => document.getElementById(id)?.textContent).join(" "));
  return named || field.ariaLabel || field.title;
}
