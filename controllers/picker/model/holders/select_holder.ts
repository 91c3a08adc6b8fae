import { delay } from "../../../core/timing.js";
import { onMorph } from "../../../turbo/morphing.js";
import { keepSelectionInSnapshots, noteSelection } from "../../../turbo/snapshots.js";
import { type Fill, isSearchForm, onFill } from "../../../widget/form_fills.js";
import { areAlike, type Choice, sentFor } from "../choice.js";
import type { Holder, HolderDelegate } from "../holder.js";
import { isListBox } from "../option_elements.js";
import type { PickerWidget } from "../picker_widget.js";
import { afterRestoring, checkDependencies } from "./browser_restore.js";
import { onReset } from "./form_reset.js";
import { setSelected, watchScripts } from "./scripted_changes.js";
import { SeenLabels } from "./seen_labels.js";
import { SelectValues } from "./select_values.js";
import { SentPicks, withChangesSince } from "./sent_picks.js";

/** A blank option that a user of the plain select could choose. */
const BLANK = 'option:is([value=""],:empty:not([value])):not([disabled],[hidden],[data-pick-added])';

/** Holds the value in the app's own `<select>`, and watches for the changes to it that fire no event. */
export class SelectHolder implements Holder {
  readonly highlightsMatch = true;
  readonly emptiesOnErase = false;
  readonly control: HTMLSelectElement;
  readonly #widget: PickerWidget;
  readonly #values: SelectValues;
  readonly #sent: SentPicks;
  readonly #labels = new SeenLabels(() => `${this.#widget.settings.url} ${this.control.name}`);
  /** Whether nobody but the browser can have changed the select since the server wrote it. */
  #isUntouched = true;

  constructor(connection: PickerWidget, select: HTMLSelectElement, delegate: HolderDelegate) {
    const values = new SelectValues(select, () => connection.settings.createName);
    const changed = (): void => {
      this.#isUntouched = false;
      delegate.changed();
    };
    this.control = select;
    this.#widget = connection;
    this.#values = values;
    this.#sent = new SentPicks(connection, this);
    values.order = keepSelectionInSnapshots(connection, select);

    watchScripts(connection, select, changed);
    connection.on(select, ["input", "change"], delegate.changed);
    onMorph(connection, select, (incoming) => this.#willMorph(incoming, changed));
    onReset(connection, (form) => {
      if (form !== select.form) return undefined;
      values.removeAddedOptions();
      values.order = [];
      return delegate.restored;
    });
    connection.on(
      window,
      "formdata",
      (event) => event.target === select.form && this.#addNewValues(event),
      true,
    );
    connection.onEnd(() => select.isConnected && values.removeAddedOptions(true));

    this.#followBrowser(delegate);
    const missed = onFill(connection, select, (fill) => {
      this.#take(fill);
      changed();
    });
    if (missed && this.#take(missed)) missed.takenLate();
  }

  get isMultiple(): boolean {
    return this.control.multiple;
  }

  get takesBlank(): boolean {
    return !this.control.required && !this.control.multiple;
  }

  get canBeEmptied(): boolean {
    const { url, createName } = this.#widget.settings;
    const select = this.control;
    // The button of a bare select follows from this answer, so only one in the markup counts.
    const hasButton = this.#widget.sender !== select && this.#widget.part("clearButton");
    return isListBox(select) || !!(url || createName || hasButton || select.querySelector(BLANK));
  }

  get picks(): Choice[] {
    const { picks, order } = this.#values;
    noteSelection(this.control, order);
    return picks;
  }

  set picks(picks: Choice[]) {
    for (const pick of [...this.#values.picks, ...picks]) this.#labels.remember(pick);
    this.#values.picks = picks;
    this.#isUntouched = false;
  }

  chooseBlank({ option }: Choice): void {
    if (option) setSelected(option, true);
  }

  /** Whether the select can hold values that the server rendered no option for. */
  get #isOpenEnded(): boolean {
    const { url, createName } = this.#widget.settings;
    return !!url || createName === this.control.name;
  }

  // Where the browser cannot have restored what the user picked, the select goes back to the server's value.
  #followBrowser(delegate: HolderDelegate): void {
    const widget = this.#widget;
    const select = this.control;
    const undoRestoring = (): void => {
      const { url, createName } = widget.settings;
      // A drop-down whose new value is gone falls to a blank or to its first option.
      const hasFallen =
        createName &&
        !select.multiple &&
        (!select.value || select.selectedOptions[0] === select.querySelector("option:enabled"));
      if ((url || hasFallen) && this.#isUntouched) this.#values.returnTo(servedPlaces(select));
    };
    const restored = (): void => {
      undoRestoring();
      delegate.changed();
      if (this.#isUntouched) checkDependencies(widget, this, delegate);
    };
    if (afterRestoring(widget, select, restored)) undoRestoring();
    widget.on(window, "pageshow", () => delay(0, widget.signal, delegate.changed));
  }

  #addNewValues({ formData }: FormDataEvent): void {
    const name = this.#values.newValuesName;
    if (!name || this.control.matches(":disabled")) return;
    for (const { value, isNew } of this.#values.picks) if (isNew) formData.append(name, value);
  }

  /** Sets the picks from a URL, when the select is a filter of another search. Returns whether they changed. */
  #take({ params, page }: Fill): boolean {
    const { name, multiple } = this.control;
    const values = this.#values;
    const { url, createName } = this.#widget.settings;
    if (!url && !createName) return false;
    for (const copy of page?.querySelectorAll("select") ?? [])
      if (copy.name === name) for (const choice of values.servedIn(copy)) this.#labels.remember(choice);

    const named = [
      ...params.getAll(name).map((value) => this.#labels.recall(value)),
      ...params.getAll(values.newValuesName).map((value) => ({ value, label: value, isNew: true })),
    ].filter(({ value }) => value);
    const picks = this.#stillAvailable(multiple ? named : named.slice(-1));
    const isChange = !areAlike(picks, values.picks, sentFor);
    // A link's value may be in the select before the page that has its label arrives.
    if (isChange || (page && !areAlike(picks, values.picks))) this.picks = picks;
    return isChange;
  }

  /** The select's own options for these choices. One that the server has withdrawn is left out. */
  #stillAvailable(choices: Choice[]): Choice[] {
    const find = this.#values.finder();
    return choices.flatMap((choice) => {
      const canBeAdded = this.#isOpenEnded || choice.isNew;
      const hasNoLabel = choice.label === choice.value;
      return find(choice, !canBeAdded || hasNoLabel) ?? (canBeAdded ? choice : []);
    });
  }

  // An unsaved pick survives a morph unless the server has a new value. After a submission, only what the user has
  // changed since then is unsaved. In a search form the pick always survives, as the form's other values do.
  #willMorph(incoming: Element, changed: () => void): () => void {
    const select = this.control;
    const values = this.#values;
    const { picks } = values;
    const places = servedPlaces(incoming);
    const servedBefore = values.servedIn();
    const isSameField = incoming.getAttribute("name") === select.getAttribute("name");
    const sent = this.#sent.take();
    const isUnsaved = sent
      ? !areAlike(picks, sent, sentFor)
      : !areAlike(picks, servedBefore) && areAlike(values.servedIn(incoming), servedBefore, sentFor);
    const isKept = isSameField && (isUnsaved || isSearchForm(select.form));

    return () => {
      values.returnTo(places);
      const isMerged = sent && isUnsaved && select.multiple;
      const kept = this.#stillAvailable(isMerged ? withChangesSince(sent, picks, values.picks) : picks);
      const isWithdrawn = !select.multiple && kept.length < picks.length;
      const isAsServed = areAlike(kept, values.picks);
      // The picks are set even if they match the server's, because that keeps the order of the chips.
      if (isAsServed ? kept.length : isKept && !isWithdrawn) this.picks = kept;
      changed();
    };
  }
}

function servedPlaces(select: Element): boolean[] {
  return [...select.querySelectorAll("option")].map((option) => option.hasAttribute("selected"));
}
