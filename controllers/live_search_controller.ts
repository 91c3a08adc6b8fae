import { Controller } from "@hotwired/stimulus";
import { onLabelsChange } from "./core/labels.js";
import { delay } from "./core/timing.js";
import { Highlighter } from "./match/highlighter.js";
import { markCommands } from "./popups/command_marks.js";
import { Dropdown } from "./popups/dropdown.js";
import { watchVisits } from "./popups/failed_visits.js";
import { Palette } from "./popups/palette.js";
import type { Extensions } from "./search/coordinator.js";
import { Coordinator } from "./search/coordinator.js";
import { bindShortcut } from "./search/form/shortcut.js";
import { VALUES, type Values } from "./search/model/values.js";
import { type Host, PARTS, Widget } from "./search/model/widget.js";
import type { FieldOwner } from "./widget/boundaries.js";
import { hasOwner, ownerOf, ownTargets } from "./widget/boundaries.js";
import { translateMarkup } from "./widget/markup_labels.js";
import { WidgetConnection } from "./widget/widget_connection.js";
import { WIDGET_LABELS } from "./widget/widget_labels.js";

// How long a field may take to arrive before its absence is reported.
const PATIENCE = 1500;

export interface LiveSearchController extends Values {}

/** Searches a GET form into a Turbo Frame as you type. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: Stimulus defines the values
export class LiveSearchController extends Controller<HTMLElement> {
  static override targets: string[] = PARTS;

  static override values = VALUES;

  #widget?: Widget;
  /** There is none where a picker runs the field. */
  #coordinator?: Coordinator;
  #bindings?: WidgetConnection;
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
      if (!hasOwner(root)) {
        this.#coordinator = new Coordinator(widget, extensionsFor(widget), () => this.#reconnect());
        watchVisits(widget, this.#coordinator.session, (url) => this.#coordinator?.visitFailed(url));
        onLabelsChange(widget, () => this.#applyValues());
      }
      // A page may have hundreds of pickers, and few of them have a shortcut or events.
      if (this.#coordinator || this.shortcutValue || this.refreshOnValue) this.#bind(widget);
    } else if (!widget.root.querySelector("turbo-frame[src]")) {
      const cause = `needs a named input with data-${this.identifier}-target="input" inside a <form>`;
      delay(PATIENCE, widget.signal, () => widget.warn(cause));
    }
  }

  override disconnect(): void {
    this.#widget?.abort();
    this.#bindings?.abort();
    this.#widget = this.#coordinator = this.#bindings = undefined;
  }

  /** Searches at once, as Enter does. */
  search(): void {
    this.#owner?.search();
  }

  /** Empties the field and searches. */
  clear(): void {
    this.#owner?.clear();
  }

  /** Reruns the current search, without the cache. */
  refresh(): void {
    this.#owner?.refresh();
  }

  /** Opens the palette or the dropdown, and focuses the field. */
  open(): void {
    this.#owner?.open();
  }

  close(): void {
    this.#owner?.close();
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
    this.#applyValues();
  }

  protected shortcutModifierValueChanged(): void {
    this.#applyValues();
  }

  protected refreshOnValueChanged(): void {
    this.#applyValues();
  }

  protected highlightValueChanged(): void {
    this.#applyValues();
  }

  protected labelsValueChanged(): void {
    this.#applyValues();
  }

  get #owner(): FieldOwner | undefined {
    return this.#coordinator ?? ownerOf(this.element);
  }

  /** Applies the values that are not simply read at each use. */
  #applyValues(): void {
    if (this.#widget && (this.#coordinator || hasOwner(this.element))) this.#bind(this.#widget);
    this.#coordinator?.render();
  }

  #bind(widget: Widget): void {
    const bindings = new WidgetConnection(widget.root);
    this.#bindings?.abort();
    this.#bindings = bindings;
    if (this.#coordinator) translateMarkup(bindings, WIDGET_LABELS, () => this.labelsValue);
    bindShortcut(widget, bindings, () => this.#owner);
    // The names stand in a list with spaces or commas, or in a JSON array.
    for (const name of this.refreshOnValue.match(/[^\s,"[\]]+/g) ?? [])
      document.addEventListener(name, () => this.refresh(), { signal: bindings.signal });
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
