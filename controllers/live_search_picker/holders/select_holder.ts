import type { Connection } from "../../shared/connection.js";
import { delay } from "../../shared/delay.js";
import { onMorph } from "../../turbo/morphing.js";
import { keepSelectionInSnapshots } from "../../turbo/snapshots.js";
import { areSamePicks, type Pick } from "../pick.js";
import type { Holder, HolderDelegate } from "./holder.js";
import { watchScripts } from "./scripted_changes.js";
import { recallPick, rememberLabel } from "./seen_labels.js";
import { SelectMirror } from "./select_mirror.js";
import { SelectValues } from "./select_values.js";
import { Submission } from "./submission.js";

// `live-search` puts it on the form that it searches.
const SEARCH_FORM = "[data-live-search-defaults]";

// A morph may connect a select's new picker before it disconnects the old one.
const holdings = new WeakMap<HTMLSelectElement, Connection>();

export interface SelectSettings {
  field: HTMLInputElement;
  /** Whether a server knows options that the select lacks. */
  isRemote(): boolean;
  createName(): string;
}

/** The app's own `<select>` as the holder. It follows all that can change a select without an event. */
export class SelectHolder implements Holder {
  readonly highlightsMatch = true;
  readonly emptiesOnErase = false;
  readonly control: HTMLSelectElement;
  readonly values: SelectValues;
  readonly #settings: SelectSettings;
  readonly #mirror: SelectMirror;
  readonly #submission: Submission;

  constructor(
    connection: Connection,
    select: HTMLSelectElement,
    settings: SelectSettings,
    delegate: HolderDelegate,
  ) {
    const { changed, restored } = delegate;
    holdings.get(select)?.abort();
    holdings.set(select, connection);
    this.control = select;
    this.values = new SelectValues(select, settings.createName);
    this.#settings = settings;
    this.#mirror = new SelectMirror(connection, select, settings.field, changed);
    this.#submission = new Submission(connection, () => select);

    watchScripts(connection, select, changed);
    keepSelectionInSnapshots(connection, select);
    onMorph(connection, select, (twin) => this.#willMorph(twin, changed));
    // Back without Turbo restores the select after this event, and fires nothing.
    connection.on(window, "pageshow", () => delay(0, connection.signal, changed));
    connection.onLast("reset", ({ target, defaultPrevented }) => {
      if (target !== select.form || defaultPrevented) return;
      this.values.removeAddedOptions();
      // The event comes before the reset, and for a click so does a microtask.
      delay(0, connection.signal, restored);
    });
    connection.on(
      window,
      "formdata",
      (event) => event.target === select.form && this.#addNewValues(event),
      true,
    );
    connection.on(document, "live-search:restored", ({ detail: { form, params, page } }) => {
      if (!params || form !== select.form) return;
      if (settings.isRemote() || settings.createName()) this.picks = this.#picksIn(params, page);
      changed();
    });
  }

  get isMultiple(): boolean {
    return this.control.multiple;
  }

  get picks(): Pick[] {
    this.values.setNewValuesApart();
    return this.values.picks;
  }

  set picks(picks: Pick[]) {
    for (const pick of [...this.picks, ...picks]) if (!pick.isNew) rememberLabel(this.control.name, pick);
    this.values.picks = picks;
    this.#submission.outdate();
  }

  describeField(): void {
    this.#mirror.update();
  }

  #addNewValues({ formData }: FormDataEvent): void {
    const name = this.values.newValuesName;
    if (!name || this.control.matches(":disabled")) return;
    for (const { value, isNew } of this.picks) if (isNew) formData.append(name, value);
  }

  /** As a filter of another search: what a URL says, with labels from the answer to it or from earlier picks. */
  #picksIn(params: URLSearchParams, page?: Document): Pick[] {
    const { name, multiple } = this.control;
    const { values } = this;
    for (const twin of page?.querySelectorAll("select") ?? [])
      if (twin.name === name) for (const pick of values.servedIn(twin)) rememberLabel(name, pick);

    const isOpenEnded = this.#settings.isRemote() || this.#settings.createName() === name;
    const picks = [
      ...params.getAll(name).map((value) => recallPick(name, value)),
      ...params.getAll(values.newValuesName).map((value) => ({ value, label: value, isNew: true })),
    ].filter((pick) => pick.value && (isOpenEnded || pick.isNew || values.find(pick)));
    return multiple ? picks : picks.slice(-1);
  }

  // An unsaved pick stays unless the server has a new value. A search's filter always stays, as its other controls do.
  #willMorph(twin: Element, changed: () => void): () => void {
    const { control: select, values, picks } = this;
    const served = values.servedIn(twin);
    const isSameField = twin.getAttribute("name") === select.getAttribute("name");
    const isNoNews = !this.#submission.answered() && areSamePicks(served, values.servedIn());
    const isKept = isSameField && (isNoNews || !!select.form?.matches(SEARCH_FORM));

    return () => {
      values.returnTo(served);
      const isOpenEnded = this.#settings.isRemote() || this.#settings.createName() === select.name;
      // An option that the server has withdrawn cannot stay.
      const kept = picks.filter((pick) => isOpenEnded || pick.isNew || values.find(pick));
      const isWithdrawn = !select.multiple && kept.length < picks.length;
      if (isKept && !isWithdrawn && !areSamePicks(kept, this.picks)) this.picks = kept;
      changed();
    };
  }
}
