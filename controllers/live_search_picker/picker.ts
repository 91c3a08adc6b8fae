import { announce } from "../shared/announcer.js";
import type { Connection } from "../shared/connection.js";
import { hasFocus, setAttribute, show } from "../shared/dom.js";
import { Chips } from "./chips.js";
import type { Holder, HolderDelegate } from "./holders/holder.js";
import type { Words } from "./labels.js";
import { OptionList } from "./options/option_list.js";
import type { SelectOptions } from "./options/select_options.js";
import { areSamePicks, foldLabel, isAmong, isSamePick, labelsOf, type Pick } from "./pick.js";
import { PickerField } from "./picker_field.js";
import { TextResolver } from "./text_resolver.js";

/** A picker's elements and values. */
export interface PickerParts {
  input: HTMLInputElement;
  /** Made if the markup has none. */
  part(name: "chips" | "status"): HTMLElement;
  list(): HTMLElement | undefined;
  words: Words;
  maxItems(): number;
  createName(): string;
}

/** Changes what its holder has, and keeps the field, the chips and the list in line with that. */
export class Picker {
  readonly field: PickerField;
  readonly holder: Holder;
  readonly list: OptionList;
  readonly resolver: TextResolver;
  readonly #connection: Connection;
  readonly #parts: PickerParts;
  #chips?: Chips;
  /** What was last drawn, by which a change from outside is known. */
  #drawn: Pick[];

  constructor(
    connection: Connection,
    parts: PickerParts,
    holderFor: (delegate: HolderDelegate) => Holder,
    options?: SelectOptions,
  ) {
    const field = new PickerField(parts.input);
    const holder = holderFor({ changed: () => this.follow(), restored: () => this.showPicks() });
    this.#connection = connection;
    this.#parts = parts;
    this.field = field;
    this.holder = holder;
    this.list = new OptionList(connection, {
      holder,
      field,
      options,
      list: parts.list,
      words: parts.words,
      newPick: (text) => this.newPick(text),
      refusal: () => this.#refusal,
      answered: () => this.resolver.answered(),
      say: (text) => this.#say(text),
    });
    this.resolver = new TextResolver(connection, field, this.list);
    this.#drawn = holder.picks;

    // A live region is heard only if it was there before its text.
    parts.part("status").textContent = "";
    // Someone may have typed before the script ran.
    if (hasFocus(field.input) && field.input.value !== field.input.defaultValue && holder.emptiesOnErase)
      field.markTyped();
    this.render();
  }

  get hasOtherText(): boolean {
    return this.field.input.value !== this.#label;
  }

  /** How many more can be picked. */
  get room(): number {
    const limit = this.holder.isMultiple && this.#parts.maxItems();
    return limit ? limit - this.holder.picks.length : Infinity;
  }

  newPick(text: string): Pick | undefined {
    const name = this.#parts.createName();
    if (name && text) return { value: text, label: text, isNew: name !== this.holder.control.name };
  }

  /** The person has chosen this. `element` is its row. */
  choose(pick: Pick, element: HTMLElement = this.list.rowOf(pick) ?? this.holder.control): void {
    if (this.#refusal) {
      this.#say(this.#refusal);
      return;
    }
    this.field.isTyped = false;
    if (this.holder.isMultiple) this.add([pick]);
    else this.#change(pick.value ? [pick] : []);
    this.showPicks();
    const detail = { value: pick.value, label: pick.label, element, ...(pick.isNew && { isNew: true }) };
    // Not through the connection, which would keep it from a search around the picker.
    this.#connection.root.dispatchEvent(
      new CustomEvent("live-search-picker:picked", { detail, bubbles: true }),
    );
  }

  add(picks: Pick[]): void {
    const all = this.holder.picks;
    const added: Pick[] = [];
    for (const pick of picks) {
      const repeats = (other: Pick): boolean =>
        isSamePick(other, pick) || (!!other.isNew && foldLabel(other.label) === foldLabel(pick.label));
      if (pick.value && !isAmong(all, pick) && !added.some(repeats)) added.push(pick);
    }
    if (!added.length) return;
    this.#change([...all, ...added]);
    this.#say(
      [this.#parts.words("pickAdded", { label: labelsOf(added) }), this.#refusal].filter(Boolean).join(". "),
    );
  }

  remove(removed: Pick[]): void {
    if (!removed.length) return;
    this.#change(this.holder.picks.filter((pick) => !isAmong(removed, pick)));
    if (this.holder.isMultiple) this.#say(this.#parts.words("pickRemoved", { label: labelsOf(removed) }));
  }

  /** Something that the pick depended on has changed. */
  invalidate(): void {
    const { input } = this.field;
    const hadPicks = this.holder.picks.length > 0;
    this.field.isTyped = false;
    this.#change([]);
    this.showPicks();
    if (hadPicks) this.#say(this.#parts.words("pickEmptied", { label: input.ariaLabel ?? "" }).trim());
  }

  /** The person is done with the text. It picks the one option of that label, or else gives way to what is picked. */
  settleText(): void {
    const { field, holder } = this;
    const text = field.input.value;
    if (!field.isTyped) return;
    const named = this.list.named(text);
    const [pick] = named;
    const isCurrent = !holder.isMultiple && foldLabel(text) === foldLabel(this.#label);

    if (!isCurrent && pick && named.length === 1 && !this.#refusal) this.choose(pick);
    else if (isCurrent || text.trim()) this.dropText();
    else {
      field.isTyped = false;
      if (!holder.isMultiple) this.#change([]);
      this.showPicks();
    }
  }

  /** Takes the typed text away, and says what stays. */
  dropText(): void {
    const { picks } = this.holder;
    const { words } = this.#parts;
    const isNews = this.hasOtherText;
    this.showPicks();
    if (isNews) this.#say(picks.length ? words("pickKept", { label: labelsOf(picks) }) : words("pickNone"));
  }

  /** Ends the typing. `live-search` then has no query, and closes a list that is for one value. */
  showPicks(): void {
    this.resolver.stop();
    this.field.isTyped = false;
    this.render();
    this.#connection.emit("live-search:restored");
  }

  /** Someone else may have changed the holder. What is being typed stays, unless there is a new value to show. */
  follow(): void {
    if (this.holder.isMultiple || areSamePicks(this.holder.picks, this.#drawn)) this.render();
    else this.showPicks();
  }

  render(): void {
    const { field, holder } = this;
    const { root } = this.#connection;
    const { picks, isMultiple } = holder;
    this.#drawn = picks;
    if (!field.isTyped) field.showLabel(this.#label);
    holder.describeField();
    root.toggleAttribute("data-multiple", isMultiple);
    root.toggleAttribute("data-full", this.room <= 0);
    this.#renderChips(isMultiple ? picks : []);
    this.list.render();

    // `live-search` does this too, but only from a picker's first use, and it lets a button with the focus linger.
    const clearButton = root.querySelector<HTMLElement>('[data-live-search-target~="clearButton"]');
    const canClear = !!field.input.value || picks.length > 0;
    if (clearButton && (canClear || !hasFocus(root))) show(clearButton, canClear);
    clearButton?.toggleAttribute("disabled", field.input.disabled);
  }

  get #label(): string {
    return this.holder.isMultiple ? "" : labelsOf(this.holder.picks);
  }

  get #refusal(): string {
    return this.room > 0 ? "" : this.#parts.words("pickLimit", { count: this.#parts.maxItems() });
  }

  #change(picks: Pick[]): void {
    const { holder } = this;
    const isChange = !areSamePicks(picks, holder.picks);
    // Also a pick that is the same, for its label.
    if (isChange || picks.length) holder.picks = picks;
    this.render();
    if (!isChange) return;
    for (const type of ["input", "change"])
      holder.control.dispatchEvent(new Event(type, { bubbles: true, composed: type === "input" }));
  }

  #renderChips(picks: Pick[]): void {
    const { input, part, words } = this.#parts;
    const { control } = this.holder;
    if (!(control instanceof HTMLSelectElement)) return;
    if (control.multiple)
      this.#chips ??= new Chips(this.#connection, part("chips"), input, words, (pick) => {
        this.remove([pick]);
        this.#connection.emit("live-search:restored");
      });
    this.#chips?.render(picks);
    const descriptions = [this.#chips?.summaryId, control.getAttribute("aria-describedby")];
    setAttribute(input, "aria-describedby", descriptions.filter(Boolean).join(" ") || undefined);
  }

  // A region of its own, as the count of the next search would wipe the words out.
  #say(text: string): void {
    announce(this.#parts.part("status"), text);
  }
}
