import { Controller } from "@hotwired/stimulus";
import { Coordinator } from "./live_search/coordinator.js";
import { PARTS, Widget } from "./live_search/widget.js";

/** Searches a GET form into a Turbo Frame as you type. */
export class LiveSearchController extends Controller<HTMLElement> {
  static override targets: string[] = PARTS;

  static override values = {
    debounce: 300,
    minLength: 1,
    maxLength: 500,
    timeout: 15000,
    history: "auto",
    cache: true,
    shortcutModifier: true,
    shortcut: String,
    refreshOn: String,
    disabled: Boolean,
    modal: Boolean,
    dropdown: Boolean,
    highlight: Boolean,
    morph: Boolean,
    turboStream: Boolean,
    labels: Object,
  };

  declare debounceValue: number;
  declare minLengthValue: number;
  declare maxLengthValue: number;
  declare timeoutValue: number;
  declare historyValue: "auto" | "push" | "replace" | "off";
  declare cacheValue: boolean;
  declare shortcutModifierValue: boolean;
  declare shortcutValue: string;
  declare refreshOnValue: string;
  declare disabledValue: boolean;
  declare modalValue: boolean;
  declare dropdownValue: boolean;
  declare highlightValue: boolean;
  declare morphValue: boolean;
  declare turboStreamValue: boolean;
  declare labelsValue: Record<string, string | Record<string, string>>;

  #widget?: Widget;
  #coordinator?: Coordinator;

  override connect(): void {
    const widget = new Widget(this);
    this.#widget = widget;
    if (!widget.input?.name || !widget.form) {
      widget.warn('needs a named input with data-live-search-target="input" inside a <form>');
      return;
    }
    if (this.disabledValue) this.#disableControls();
    this.#coordinator = new Coordinator(widget, () => {
      this.disconnect();
      this.connect();
    });
  }

  override disconnect(): void {
    this.#widget?.abort();
    this.#widget = this.#coordinator = undefined;
  }

  /** Searches at once, as Enter does. */
  search(): void {
    this.#widget?.form.requestSubmit();
  }

  /** Empties the field and searches. */
  clear(): void {
    this.#coordinator?.field.clear();
  }

  /** Reruns the current search, without the cache. */
  refresh(): void {
    this.#coordinator?.searcher.refresh();
  }

  /** Opens the palette or the dropdown, and focuses the field. */
  open(): void {
    this.#coordinator?.open();
  }

  close(): void {
    this.#coordinator?.popup?.close();
  }

  protected disabledValueChanged(): void {
    this.#disableControls();
    this.#coordinator?.reconsider();
  }

  protected minLengthValueChanged(): void {
    this.#coordinator?.reconsider();
  }

  protected maxLengthValueChanged(): void {
    this.#coordinator?.reconsider();
  }

  protected modalValueChanged(): void {
    this.#coordinator?.buildPopup();
  }

  protected dropdownValueChanged(): void {
    this.#coordinator?.buildPopup();
  }

  protected shortcutValueChanged(): void {
    this.#coordinator?.bind();
  }

  protected shortcutModifierValueChanged(): void {
    this.#coordinator?.bind();
  }

  protected refreshOnValueChanged(): void {
    this.#coordinator?.bind();
  }

  protected highlightValueChanged(): void {
    this.#coordinator?.bind();
  }

  protected labelsValueChanged(): void {
    this.#coordinator?.bind();
  }

  #disableControls(): void {
    for (const control of this.#widget?.parts(
      "input",
      "control",
      "clearButton",
      "searchButton",
      "modalTrigger",
    ) ?? []) {
      control.toggleAttribute("disabled", this.disabledValue);
    }
  }
}
