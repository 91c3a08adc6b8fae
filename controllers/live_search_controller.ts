import { Controller } from "@hotwired/stimulus";
import { delay } from "./core/delay.js";
import { Highlighter } from "./match/highlighter.js";
import { markCommands } from "./popups/command_marks.js";
import { Dropdown } from "./popups/dropdown.js";
import { Palette } from "./popups/palette.js";
import type { Extensions } from "./search/coordinator.js";
import { Coordinator } from "./search/coordinator.js";
import { Forwarder } from "./search/forwarder.js";
import { VALUES, type Values } from "./search/model/values.js";
import { type Host, PARTS, Widget } from "./search/model/widget.js";
import type { Runner } from "./search/runner.js";
import { hasOwner, ownTargets } from "./widget/boundaries.js";

// How long a field may take to arrive before its absence is reported.
const PATIENCE = 1500;

export interface LiveSearchController extends Values {}

/** Searches a GET form into a Turbo Frame as you type. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: Stimulus defines the values
export class LiveSearchController extends Controller<HTMLElement> {
  static override targets: string[] = PARTS;

  static override values = VALUES;

  #widget?: Widget;
  #runner?: Runner;
  /** The field as it was on connect. */
  #input?: HTMLInputElement;

  override connect(): void {
    const root = this.element;
    const find: Host["find"] = (...names) =>
      ownTargets(root, this.targets.findAll(...names) as HTMLElement[]);
    const widget = new Widget({ root, values: this, find });
    this.#widget = widget;
    this.#input = widget.input;
    if (hasOwner(root) || widget.channel.isComplete) {
      if (this.disabledValue) this.#disableControls();
      this.#runner = hasOwner(root)
        ? new Forwarder(widget)
        : new Coordinator(widget, extensionsFor(widget), () => this.#reconnect());
    } else if (!widget.root.querySelector("turbo-frame[src]")) {
      const cause = `needs a named input with data-${this.identifier}-target="input" inside a <form>`;
      delay(PATIENCE, widget.signal, () => widget.warn(cause));
    }
  }

  override disconnect(): void {
    this.#widget?.abort();
    this.#widget = this.#runner = undefined;
  }

  /** Searches at once, as Enter does. */
  search(): void {
    this.#runner?.search();
  }

  /** Empties the field and searches. */
  clear(): void {
    this.#runner?.clear();
  }

  /** Reruns the current search, without the cache. */
  refresh(): void {
    this.#runner?.refresh();
  }

  /** Opens the palette or the dropdown, and focuses the field. */
  open(): void {
    this.#runner?.open();
  }

  close(): void {
    this.#runner?.close();
  }

  protected inputTargetConnected(): void {
    if (this.#widget && this.#widget.input !== this.#input) this.#reconnect();
  }

  protected urlValueChanged(): void {
    if (this.#widget) this.#reconnect();
  }

  protected disabledValueChanged(): void {
    this.#disableControls();
    this.#runner?.limitsChanged();
  }

  protected minLengthValueChanged(): void {
    this.#runner?.limitsChanged();
  }

  protected maxLengthValueChanged(): void {
    this.#runner?.limitsChanged();
  }

  protected modalValueChanged(): void {
    this.#runner?.buildSurface();
  }

  protected dropdownValueChanged(): void {
    this.#runner?.buildSurface();
  }

  protected shortcutValueChanged(): void {
    this.#runner?.applyValues();
  }

  protected shortcutModifierValueChanged(): void {
    this.#runner?.applyValues();
  }

  protected refreshOnValueChanged(): void {
    this.#runner?.applyValues();
  }

  protected highlightValueChanged(): void {
    this.#runner?.applyValues();
  }

  protected labelsValueChanged(): void {
    this.#runner?.applyValues();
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

function extensionsFor(widget: Widget): Extensions {
  return {
    marks: new Highlighter({ marksInitials: false }),
    markCommands: markCommands(widget),
    popupFor(connection, session) {
      if (widget.values.modalValue) return new Palette(widget, connection, session);
      if (widget.values.dropdownValue) return new Dropdown(widget, connection, session);
    },
  };
}
