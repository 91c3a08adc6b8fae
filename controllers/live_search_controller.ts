import { Controller } from "@hotwired/stimulus";
import { Coordinator } from "./live_search/coordinator.js";
import { startOnFirstUse } from "./live_search/first_use.js";
import { sourceFor } from "./live_search/modes.js";
import { VALUES, type Values } from "./live_search/values.js";
import { PARTS, Widget } from "./live_search/widget.js";
import { delay } from "./shared/delay.js";

// How long a field may take to arrive before its absence is reported.
const PATIENCE = 1500;

export interface LiveSearchController extends Values {}

/** Searches a GET form into a Turbo Frame as you type. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: Stimulus defines the values
export class LiveSearchController extends Controller<HTMLElement> {
  static override targets: string[] = PARTS;

  static override values = VALUES;

  #widget?: Widget;
  #coordinator?: Coordinator;
  /** The field as it was on connect. */
  #input?: HTMLInputElement;

  override connect(): void {
    const widget = new Widget(this, sourceFor);
    this.#widget = widget;
    this.#input = widget.input;
    if (widget.source.isComplete) {
      if (this.disabledValue) this.#disableControls();
      if (!widget.source.waitsForUse || this.shortcutValue) this.#start();
      else
        startOnFirstUse(
          widget,
          () => this.#start(),
          () => this.#reconnect(),
        );
    } else if (!widget.root.querySelector("turbo-frame[src]")) {
      const cause = `needs a named input with data-${this.identifier}-target="input" inside a <form>`;
      delay(PATIENCE, widget.signal, () => widget.warn(cause));
    }
  }

  override disconnect(): void {
    this.#widget?.abort();
    this.#widget = this.#coordinator = undefined;
  }

  /** Searches at once, as Enter does. */
  search(): void {
    if (!this.#widget?.source.submitAsEnter()) this.#start()?.session.search("submit");
  }

  /** Empties the field and searches. */
  clear(): void {
    this.#start()?.field.clear();
  }

  /** Reruns the current search, without the cache. */
  refresh(): void {
    this.#coordinator?.refresh();
  }

  /** Opens the palette or the dropdown, and focuses the field. */
  open(): void {
    this.#start()?.open();
  }

  close(): void {
    this.#coordinator?.close();
  }

  protected inputTargetConnected(): void {
    if (this.#widget && this.#widget.input !== this.#input) this.#reconnect();
  }

  protected urlValueChanged(): void {
    if (this.#widget) this.#reconnect();
  }

  protected disabledValueChanged(): void {
    this.#disableControls();
    this.#coordinator?.limitsChanged();
  }

  protected minLengthValueChanged(): void {
    this.#coordinator?.limitsChanged();
  }

  protected maxLengthValueChanged(): void {
    this.#coordinator?.limitsChanged();
  }

  protected modalValueChanged(): void {
    this.#coordinator?.buildSurface();
  }

  protected dropdownValueChanged(): void {
    this.#coordinator?.buildSurface();
  }

  protected shortcutValueChanged(): void {
    this.#start()?.applyValues();
  }

  protected shortcutModifierValueChanged(): void {
    this.#coordinator?.applyValues();
  }

  protected refreshOnValueChanged(): void {
    this.#coordinator?.applyValues();
  }

  protected highlightValueChanged(): void {
    this.#coordinator?.applyValues();
  }

  protected labelsValueChanged(): void {
    this.#coordinator?.applyValues();
  }

  #start(): Coordinator | undefined {
    const widget = this.#widget;
    if (widget?.source.isComplete) this.#coordinator ??= new Coordinator(widget, () => this.#reconnect());
    return this.#coordinator;
  }

  #reconnect(): void {
    this.disconnect();
    this.connect();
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
