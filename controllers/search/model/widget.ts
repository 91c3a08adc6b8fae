import type { LabelName } from "../../core/default_labels.js";
import { isWithin } from "../../core/dom.js";
import { intact } from "../../core/forms.js";
import { labelText } from "../../core/labels.js";
import type { Frame } from "../../turbo/types.js";
import { WidgetConnection } from "../../widget/widget_connection.js";
import type { Channel } from "./channel.js";
import { OwnForm } from "./own_form.js";
import { SpareForm } from "./spare_form.js";
import type { Surface } from "./surface.js";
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

export type QueryField = Pick<HTMLInputElement, "name" | "value" | "defaultValue">;

/** The controller that a search runs in: `live-search`, or another one that has a frame to fill. */
export interface Host {
  root: Element;
  /** Where events are fired, if not at the root. */
  sender?: Element;
  values: Values & { identifier: string };
  /** Where the query is read, if not from the field. A picker's field may show a label instead. */
  query?: QueryField;
  find(...names: Part[]): HTMLElement[];
}

/** What the controller's collaborators share: its elements and values, read anew each time, as both can change. */
export class Widget extends WidgetConnection {
  readonly values: Host["values"];
  /** The attribute that names its parts. */
  readonly marker: string;
  readonly channel: Channel;
  /** Set by whoever runs the search, and again when a value changes it. */
  surface!: Surface;
  /** The URL that is searched in place of the form's, while the user is in a page of a palette. */
  pageUrl?: string;
  /** Called when a control takes its value from a URL later than the rest of the form did. */
  formFilledLate: () => void = () => {};
  readonly #parts: Partial<Record<Part, HTMLElement>> = {};
  readonly #host: Host;
  #hasWarned = false;

  constructor(host: Host) {
    super(host.root, host.sender);
    this.#host = host;
    this.values = host.values;
    this.marker = `data-${host.values.identifier}-target`;
    this.channel = host.values.urlValue ? new SpareForm(this) : new OwnForm(this);
  }

  get input(): HTMLInputElement {
    return this.part("input") as HTMLInputElement;
  }

  get query(): QueryField {
    return this.#host.query ?? this.input;
  }

  get form(): HTMLFormElement {
    return this.channel.form;
  }

  /** The query's parameter. */
  get paramName(): string {
    return this.query.name || this.values.paramNameValue;
  }

  /** The element that the user sees as the search box. */
  get box(): Element {
    const { root, form, input } = this;
    if (isWithin(root, form)) return form;
    return root === input ? (root.parentElement ?? root) : root;
  }

  get frameId(): string {
    return this.channel.frameId;
  }

  get frame(): Frame | undefined {
    const { frame } = this.channel;
    return frame?.localName === "turbo-frame" ? (frame as Frame) : undefined;
  }

  get limits(): { minLength: number; maxLength: number } {
    return { minLength: this.values.minLengthValue, maxLength: this.values.maxLengthValue };
  }

  get isDisabled(): boolean {
    return this.values.disabledValue || this.input.matches(":disabled");
  }

  // Parts are remembered, because disconnecting needs them and Stimulus finds no target once `data-controller` is gone.
  part(name: Part): HTMLElement | undefined {
    const known = this.#parts[name];
    if (known && isStillPart(known, this.marker, name)) return known;
    this.#parts[name] = this.#host.find(name)[0];
    return this.#parts[name];
  }

  parts(...names: Part[]): HTMLElement[] {
    return this.#host.find(...names);
  }

  /** The field's counterpart in `next`, which is the server's new copy of `current`. */
  incomingField(current: ParentNode, next: ParentNode): HTMLInputElement | undefined {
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

  label(name: LabelName, count?: number): string {
    return labelText(this.root, name, this.values.labelsValue, count);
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
