import { Controller } from "@hotwired/stimulus";
import { containerOf, type Finding, findSelect } from "./live_search_picker/find_select.js";
import { onFirstUse } from "./live_search_picker/first_use.js";
import { HiddenInputHolder } from "./live_search_picker/holders/hidden_input_holder.js";
import { SelectHolder } from "./live_search_picker/holders/select_holder.js";
import { Interaction } from "./live_search_picker/interaction.js";
import { LABELS, type Words } from "./live_search_picker/labels.js";
import { SelectOptions } from "./live_search_picker/options/select_options.js";
import { Picker, type PickerParts } from "./live_search_picker/picker.js";
import { buildLiveRegion } from "./shared/announcer.js";
import { declareBoundary } from "./shared/boundaries.js";
import { Connection } from "./shared/connection.js";
import { controlsNamedBy } from "./shared/dependencies.js";
import { forgetId, hasFocus, languageOf } from "./shared/dom.js";
import { formatLabel, type Label } from "./shared/labels.js";
import { onMorph } from "./turbo/morphing.js";

const EVERY_CHANGE = { subtree: true, childList: true, characterData: true, attributes: true };

/** Shows a `<select>`, or a hidden input, as a field that is searched. */
export class LiveSearchPickerController extends Controller<HTMLElement> {
  static override targets = ["input", "value", "list", "chips", "status"];
  static override values = { maxItems: Number, createName: String, labels: Object };

  static override afterLoad(identifier: string): void {
    declareBoundary(identifier);
  }

  declare readonly inputTarget: HTMLInputElement;
  declare readonly hasValueTarget: boolean;
  declare maxItemsValue: number;
  declare createNameValue: string;
  declare labelsValue: Record<string, Label>;

  #observer?: MutationObserver;
  /** Lasts as long as the picker has one and the same field and holder. */
  #binding?: Connection;
  #picker?: Picker;
  #problem = "";
  /** The parts that the markup lacked. */
  readonly #made = new WeakSet<Element>();

  override connect(): void {
    // A copy of a picker comes with the ids of its original.
    for (const part of this.targets.findAll("list", "chips")) forgetId(part);
    if (this.hasValueTarget)
      this.#bind(
        (connection, parts) =>
          new Picker(connection, parts, (delegate) => new HiddenInputHolder(connection, delegate)),
      );
    else this.#watchSelect(containerOf(this.element));
  }

  override disconnect(): void {
    this.#observer?.disconnect();
    this.#unbind();
  }

  protected inputTargetConnected(input: HTMLInputElement): void {
    if (!this.#picker || input === this.#picker.field.input) return;
    this.disconnect();
    this.connect();
  }

  protected maxItemsValueChanged(): void {
    this.#picker?.render();
  }

  #watchSelect(container: Element): void {
    let options: SelectOptions | undefined;
    const look = (changes: MutationRecord[] = []): void => {
      const finding = findSelect(container);
      const { select } = finding;
      if (!select) this.#refuse(finding);
      else if (select !== this.#picker?.holder.control) {
        options = new SelectOptions(select);
        this.#bindSelect(select, options);
        observer.observe(select, EVERY_CHANGE);
      } else if (changes.some(({ target }) => select.contains(target))) {
        options?.forget();
        this.#picker.follow();
      }
    };
    const observer = new MutationObserver(look);
    this.#observer = observer;
    observer.observe(container, { subtree: true, childList: true });
    look();
    // What the picker has just done to the select is no news.
    observer.takeRecords();
  }

  #bindSelect(select: HTMLSelectElement, options: SelectOptions): void {
    const settings = {
      field: this.inputTarget,
      isRemote: (): boolean => !!this.element.querySelector("turbo-frame"),
      createName: (): string => this.createNameValue,
    };
    this.#bind(
      (connection, parts) =>
        new Picker(
          connection,
          parts,
          (delegate) => new SelectHolder(connection, select, settings, delegate),
          options,
        ),
    );
  }

  #bind(build: (connection: Connection, parts: PickerParts) => Picker): void {
    this.#unbind();
    const { element } = this;
    const connection = new Connection(element);
    const picker = build(connection, {
      input: this.inputTarget,
      part: (name) => this.#part(name),
      list: () => this.targets.find("list") as HTMLElement | undefined,
      words: this.#words,
      maxItems: () => this.maxItemsValue,
      createName: () => this.createNameValue,
    });
    onFirstUse(connection, picker.field.input, (event) => new Interaction(connection, picker, event));
    this.#binding = connection;
    this.#picker = picker;
    this.#problem = "";

    connection.on(document, "change", ({ target }) => this.#dependsOn(target) && picker.invalidate(), true);
    connection.on(element, "turbo:before-morph-element", (event) => {
      if (this.#isDrawnHere(event.target as Element, event.detail.newElement)) event.preventDefault();
    });
    onMorph(connection, element, (twin) => {
      this.#lendIds(twin);
      return () => picker.follow();
    });
  }

  #unbind(): void {
    this.#binding?.abort();
    this.#binding = this.#picker = undefined;
  }

  #refuse({ level = "error", problem = "" }: Finding): void {
    this.#unbind();
    // The tag says itself what is wrong with its children.
    const isSaid =
      problem === this.#problem || (level === "error" && this.element.matches("live-search[pick] *"));
    if (!isSaid) console[level](`live-search-picker: ${problem}`, this.element);
    this.#problem = problem;
  }

  #dependsOn(control: EventTarget | null): boolean {
    const ids: string[] = Object.values(JSON.parse(this.element.dataset.liveSearchDependsOnValue ?? "{}"));
    return ids.some((id) => controlsNamedBy(id).some((other) => other === control));
  }

  // The server's copy knows nothing of the text, the chips or the list in use.
  #isDrawnHere(element: Element, twin?: Element): boolean {
    const marker = `data-${this.identifier}-target`;
    const name = element.getAttribute(marker);
    if (name)
      return name !== "value" && (twin ? twin.getAttribute(marker) === name : this.#made.has(element));
    return element.localName === "turbo-frame" && twin?.localName === "turbo-frame" && hasFocus(this.element);
  }

  // A morph does not pair an element that has an id with one that has none.
  #lendIds(twin: Element): void {
    const marker = `data-${this.identifier}-target`;
    for (const name of ["input", "list", "chips"]) {
      const copy = twin.querySelector(`[${marker}~="${name}"]`);
      const id = this.targets.find(name)?.id;
      if (copy && id) copy.id ||= id;
    }
  }

  #part(name: "chips" | "status"): HTMLElement {
    const found = this.targets.find(name) as HTMLElement | undefined;
    if (found) return found;
    const made = name === "status" ? buildLiveRegion() : document.createElement("span");
    this.#made.add(made);
    made.setAttribute(`data-${this.identifier}-target`, name);
    if (name === "status") this.element.append(made);
    else this.inputTarget.before(made);
    return made;
  }

  readonly #words: Words = (name, { count = 0, ...parts } = {}) =>
    formatLabel(this.labelsValue[name] ?? LABELS[name], count, languageOf(this.element), parts);
}
