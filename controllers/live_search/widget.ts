import type { LiveSearchController } from "../live_search_controller.js";
import { Connection } from "../shared/connection.js";
import { isWithin, languageOf } from "../shared/dom.js";
import { turbo } from "../turbo/session.js";
import type { Frame } from "../turbo/types.js";
import { formatLabel, LABELS } from "./labels.js";

export const PARTS = [
  "form",
  "input",
  "control",
  "clearButton",
  "loadingIndicator",
  "searchButton",
  "shortcutHint",
  "shortcutText",
  "emptyState",
  "errorState",
  "errorMessage",
  "retryButton",
  "status",
  "message",
  "dialog",
  "modalTrigger",
  "closeButton",
  "resultsContainer",
  "modalEmptyState",
] as const satisfies string[];

type Part = (typeof PARTS)[number];

/** What the controller's collaborators share: its elements and values, read anew each time, as both can change. */
export class Widget extends Connection {
  readonly values: LiveSearchController;
  readonly #parts: Partial<Record<Part, HTMLElement>> = {};
  #warned = false;

  constructor(controller: LiveSearchController) {
    super(controller.element);
    this.values = controller;
  }

  get input(): HTMLInputElement {
    return this.part("input") as HTMLInputElement;
  }

  get form(): HTMLFormElement {
    return (this.part("form") ?? this.input?.form) as HTMLFormElement;
  }

  get frameId(): string {
    return this.form?.getAttribute("data-turbo-frame") || this.form?.closest("turbo-frame")?.id || "";
  }

  get frame(): Frame | undefined {
    const element = document.getElementById(this.frameId);
    return element?.localName === "turbo-frame" ? (element as Frame) : undefined;
  }

  /** What stands for the results: the frame, or for Turbo Streams the form. */
  get outlet(): Element {
    return this.frame ?? this.form;
  }

  get isPopup(): boolean {
    return this.values.modalValue || this.values.dropdownValue;
  }

  get isDisabled(): boolean {
    return this.values.disabledValue || this.input.matches(":disabled");
  }

  // Remembered, because Stimulus finds no target once `data-controller` is gone, and disconnecting needs them.
  part(name: Part): HTMLElement | undefined {
    const known = this.#parts[name];
    if (known?.isConnected && known.getAttribute("data-live-search-target")?.includes(name)) return known;
    this.#parts[name] = this.values.targets.find(name) as HTMLElement | undefined;
    return this.#parts[name];
  }

  parts(...names: Part[]): HTMLElement[] {
    return this.values.targets.findAll(...names) as HTMLElement[];
  }

  onClick(name: Part, action: () => void): void {
    this.on(this.root, "click", ({ target }) => {
      if (this.parts(name).some((part) => isWithin(part, target))) action();
    });
  }

  label(name: keyof typeof LABELS, count = 0): string {
    return formatLabel(this.values.labelsValue[name] ?? LABELS[name], count, languageOf(this.root));
  }

  /** Checked at each search and not on connect, because Turbo or the frame may arrive later. */
  checkWiring(): boolean {
    if (!turbo()) return this.warn("Turbo is not loaded");
    return (
      !!this.frame ||
      this.values.turboStreamValue ||
      this.warn(`no <turbo-frame id="${this.frameId}"> for the form's data-turbo-frame`)
    );
  }

  warn(cause: string): false {
    if (!this.#warned) console.error(`live-search: ${cause}`, this.root);
    this.#warned = true;
    return false;
  }
}
