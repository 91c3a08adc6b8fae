import type { Controller } from "@hotwired/stimulus";
import { Connection } from "../shared/connection.js";
import { isWithin, languageOf } from "../shared/dom.js";
import { intact } from "../shared/forms.js";
import { formatLabel } from "../shared/labels.js";
import type { Frame } from "../turbo/types.js";
import { LABELS } from "./labels.js";
import type { Source, Surface } from "./mode.js";
import type { Values } from "./values.js";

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
  "reloadButton",
  "status",
  "message",
  "dialog",
  "modalTrigger",
  "closeButton",
  "resultsContainer",
  "modalEmptyState",
  "commands",
] as const satisfies string[];

type Part = (typeof PARTS)[number];

/** What the controller's collaborators share: its elements and values, read anew each time, as both can change. */
export class Widget extends Connection {
  readonly values: Controller<HTMLElement> & Values;
  readonly source: Source;
  /** Built by the coordinator, and again when a value changes it. */
  surface!: Surface;
  readonly #parts: Partial<Record<Part, HTMLElement>> = {};
  readonly #marker: string;
  #hasWarned = false;

  constructor(controller: Widget["values"], sourceFor: (widget: Widget) => Source) {
    super(controller.element);
    this.values = controller;
    this.#marker = `data-${controller.identifier}-target`;
    this.source = sourceFor(this);
  }

  get input(): HTMLInputElement {
    return this.part("input") as HTMLInputElement;
  }

  get form(): HTMLFormElement {
    return this.source.form;
  }

  /** The query's parameter. */
  get paramName(): string {
    return this.input.name || this.values.paramNameValue;
  }

  /** What the person sees as the search box. */
  get box(): Element {
    const { root, form, input } = this;
    if (isWithin(root, form)) return form;
    return root === input ? (root.parentElement ?? root) : root;
  }

  get frameId(): string {
    return this.source.frameId;
  }

  get frame(): Frame | undefined {
    const { frame } = this.source;
    return frame?.localName === "turbo-frame" ? (frame as Frame) : undefined;
  }

  get isDisabled(): boolean {
    return this.values.disabledValue || this.input.matches(":disabled");
  }

  // Remembered, because Stimulus finds no target once `data-controller` is gone, and disconnecting needs them.
  part(name: Part): HTMLElement | undefined {
    const known = this.#parts[name];
    if (known && isStillPart(known, this.#marker, name)) return known;
    this.#parts[name] = this.values.targets.find(name) as HTMLElement | undefined;
    return this.#parts[name];
  }

  parts(...names: Part[]): HTMLElement[] {
    return this.values.targets.findAll(...names) as HTMLElement[];
  }

  /** The field's counterpart in `next`, which is the server's new copy of `current`. */
  twinOfField(current: ParentNode, next: ParentNode): HTMLInputElement | undefined {
    const fields = (parent: ParentNode): HTMLInputElement[] => [
      ...parent.querySelectorAll<HTMLInputElement>(`[data-${this.values.identifier}-target~="input"]`),
    ];
    return fields(next)[fields(current).indexOf(this.input)];
  }

  onClick(name: Part, action: () => void): void {
    this.on(this.root, "click", ({ target }) => {
      if (this.parts(name).some((part) => isWithin(part, target))) action();
    });
  }

  label(name: keyof typeof LABELS, count = 0): string {
    return formatLabel(this.values.labelsValue[name] ?? LABELS[name], count, languageOf(this.root));
  }

  /** Logs the first thing that is wrong with the markup, and no more. */
  warn(cause: string): false {
    if (!this.#hasWarned) console.error(`live-search: ${cause}`, this.root);
    this.#hasWarned = true;
    return false;
  }
}

function isStillPart(element: Element, marker: string, name: string): boolean {
  const own = intact(element);
  return own.isConnected && !!own.getAttribute(marker)?.includes(name);
}
