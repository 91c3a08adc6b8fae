import { announce, buildLiveRegion } from "../../core/announcer.js";
import type { LabelName } from "../../core/default_labels.js";
import type { LiveSearchEventMap } from "../../core/events.js";
import { labelText } from "../../core/labels.js";
import { controlsNamedBy } from "../../widget/dependencies.js";
import { WidgetConnection } from "../../widget/widget_connection.js";
import { IDENTIFIER, readSettings, type Settings } from "./settings.js";

export const OWN_MARKER = `data-${IDENTIFIER}-target`;

/** The picker's own targets. */
type OwnPart = "input" | "value" | "list" | "own" | "chips" | "status";

/** The parts that a picker shares with a search. They are marked with `data-live-search-target` in both. */
export type SharedPart =
  | "resultsContainer"
  | "status"
  | "message"
  | "errorState"
  | "errorMessage"
  | "retryButton"
  | "reloadButton"
  | "emptyState"
  | "modalEmptyState"
  | "loadingIndicator"
  | "clearButton"
  | "shortcutHint";

type OwnEvent = "live-search-picker:picked" | "live-search-picker:before-request";

export function findOwnPart(root: Element, name: OwnPart): HTMLElement | undefined {
  return root.querySelector<HTMLElement>(`[${OWN_MARKER}~="${name}"]`) ?? undefined;
}

/** What a picker's collaborators share: its elements, its settings and its labels. */
export class PickerWidget extends WidgetConnection {
  declare readonly root: HTMLElement;
  readonly marker = "data-live-search-target";
  readonly input: HTMLInputElement;
  settings: Settings;
  /** The parts that the picker created because the markup lacked them. */
  readonly made = new WeakSet<Element>();
  readonly #warned = new Set<string>();

  /** `root` holds the field, and `sender` has the controller. They differ when the controller is on a select. */
  constructor(root: HTMLElement, sender: HTMLElement) {
    super(root, sender);
    this.input = findOwnPart(root, "input") as HTMLInputElement;
    this.settings = readSettings(sender, (cause) => this.warn(cause));
  }

  get limits(): Settings {
    return this.settings;
  }

  /** The controls that `dependsOn` names. */
  get dependencies(): Element[] {
    return Object.values(this.settings.dependsOn).flatMap(controlsNamedBy);
  }

  get frame(): HTMLElement | undefined {
    return this.root.querySelector<HTMLElement>("turbo-frame") ?? undefined;
  }

  /** Reads the settings again, and returns whether they have changed. */
  rereadSettings(): boolean {
    const before = JSON.stringify(this.settings);
    this.settings = readSettings(this.sender, (cause) => this.warn(cause));
    return JSON.stringify(this.settings) !== before;
  }

  part(name: SharedPart): HTMLElement | undefined {
    return this.root.querySelector<HTMLElement>(`[${this.marker}~="${name}"]`) ?? undefined;
  }

  /** Finds a part, or else makes it and has `place` put it on the page. */
  ensurePart(name: Exclude<OwnPart, "input" | "value">, place: (part: HTMLElement) => void): HTMLElement {
    const found = findOwnPart(this.root, name);
    if (found) return found;
    const made =
      name === "status" ? buildLiveRegion() : document.createElement(name === "chips" ? "span" : "div");
    made.setAttribute(OWN_MARKER, name);
    this.made.add(made);
    place(made);
    return made;
  }

  label(name: LabelName, count = 0, parts?: Record<string, unknown>): string {
    return labelText(this.sender, name, this.settings.labels, count, parts);
  }

  /** Announces a change to the picks. It has its own live region, so that the next result count does not replace it. */
  say(...sentences: string[]): void {
    const region = this.ensurePart("status", (part) => this.root.append(part));
    announce(region, sentences.filter(Boolean).join(". "));
  }

  /**
   * Dispatches an event that, unlike with `emit`, also bubbles to a search around the picker. Returns false if a
   * listener cancelled it.
   */
  tell<Type extends OwnEvent>(
    type: Type,
    detail: LiveSearchEventMap[Type]["detail"],
    cancelable = false,
  ): boolean {
    return this.sender.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, cancelable }));
  }

  /** Logs a problem, but only the first time that it occurs. */
  warn(cause: string, level: "error" | "warn" = "error"): void {
    if (!this.#warned.has(cause)) console[level](`${IDENTIFIER}: ${cause}`, this.sender);
    this.#warned.add(cause);
  }
}
