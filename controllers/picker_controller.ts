import { Controller } from "@hotwired/stimulus";
import { Connection } from "./core/connection.js";
import { noteTyping, whenNotTypedIn } from "./picker/arrival.js";
import { bind } from "./picker/binding.js";
import { containerOf, type Finding, findSelect } from "./picker/find_select.js";
import { noteParsedPickers } from "./picker/model/holders/browser_restore.js";
import type { SourceClass } from "./picker/model/option_source.js";
import type { PickerWidget } from "./picker/model/picker_widget.js";
import { pickFromStream } from "./picker/model/record_form.js";
import { IDENTIFIER, VALUES } from "./picker/model/settings.js";
import { addStreamAction } from "./turbo/stream_actions.js";

/** Shows a `<select>`, or a hidden input, as a field that is searched. */
export class PickerController extends Controller<HTMLElement> {
  static override targets = ["input", "value", "list", "chips", "status"];
  static override values = VALUES;

  // Stimulus reads this before it connects any picker.
  static override get shouldLoad(): boolean {
    noteTyping();
    return true;
  }

  static override afterLoad(): void {
    noteParsedPickers();
    addStreamAction("pick", pickFromStream);
  }

  declare readonly hasValueTarget: boolean;

  /** @internal The source for a frame, which needs the search core. */
  protected readonly frameSource?: SourceClass;
  #observer?: MutationObserver;
  /** The current widget. It is replaced when the field or the select is replaced. */
  #widget?: PickerWidget;
  #select?: HTMLSelectElement;
  /** Lasts from finding the select until it is given up, which includes any wait before the widget is made. */
  #binding?: Connection;
  #problem = "";

  override connect(): void {
    const { element } = this;
    const isBare = element instanceof HTMLSelectElement;
    if (!isBare) nameSearchForItsActions(element);
    if (!isBare && this.hasValueTarget) this.#bind(undefined);
    else this.#watchSelect(isBare ? element : containerOf(element));
  }

  override disconnect(): void {
    this.#observer?.disconnect();
    this.#unbind();
  }

  protected inputTargetConnected(input: HTMLInputElement): void {
    if (!this.#widget || input === this.#widget.input) return;
    this.disconnect();
    this.connect();
  }

  #watchSelect(container: Element): void {
    const look = (): void => {
      const finding = findSelect(container);
      if (!finding.select) this.#refuse(finding);
      else if (finding.select !== this.#select) this.#bind(finding.select);
    };
    look();
    this.#observer = new MutationObserver(look);
    this.#observer.observe(container, { subtree: true, childList: true });
  }

  #bind(select?: HTMLSelectElement): void {
    this.#unbind();
    const start = (): void => {
      this.#widget = bind(this.element, select, this.frameSource);
    };
    this.#binding = new Connection(this.element);
    if (select) whenNotTypedIn(select, this.#binding, start);
    else start();
    this.#select = select;
    this.#problem = "";
  }

  #unbind(): void {
    this.#binding?.abort();
    this.#widget?.abort();
    this.#widget = this.#select = undefined;
  }

  #refuse({ level = "error", problem = "" }: Finding): void {
    this.#unbind();
    // `<live-search>` reports errors in its own children, so they are not logged twice.
    const isSaid =
      problem === this.#problem || (level === "error" && this.element.matches("live-search[pick] *"));
    if (!isSaid) console[level](`${IDENTIFIER}: ${problem}`, this.element);
    this.#problem = problem;
  }
}

// Markup of version 0.1 may use the actions of `live-search` without naming that controller, which forwards them.
function nameSearchForItsActions(element: HTMLElement): void {
  const ACTION = '[data-action*="live-search#"]';
  const usesActions = element.matches(ACTION) || element.querySelector(ACTION);
  if (usesActions && !element.matches('[data-controller~="live-search"]'))
    element.dataset.controller += " live-search";
}
