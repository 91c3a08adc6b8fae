import { Controller } from "@hotwired/stimulus";
import { describeField } from "./live_search_picker/field_state.js";
import {
  NO_PICK,
  type Pick,
  pickOf,
  recallPick,
  rememberPick,
  renderedPick,
} from "./live_search_picker/picks.js";
import { declareBoundary } from "./shared/boundaries.js";
import { Connection } from "./shared/connection.js";
import { hasFocus, isComposing, isWithin } from "./shared/dom.js";
import { onLeave } from "./shared/leaving.js";

/** Picks one of a dropdown's results into a hidden input of the form around it. */
export class LiveSearchPickerController extends Controller<HTMLElement> {
  static override targets = ["input", "value"];

  static override afterLoad(identifier: string): void {
    declareBoundary(identifier);
  }

  declare readonly inputTarget: HTMLInputElement;
  declare readonly valueTarget: HTMLInputElement;

  #connection!: Connection;
  #pick = NO_PICK;
  /** The server has been sent the pick, so its next copy of the form has the last word. */
  #wasSent = false;

  override connect(): void {
    const { element } = this;
    const connection = new Connection(element);
    this.#connection = connection;

    connection.on(element, "click", (event) => this.#clicked(event));
    connection.on(element, ["input", "change"], (event) => this.#edited(event));
    connection.on(element, "keydown", (event) => this.#escaped(event), true);
    // Not `keydown`: the highlight takes no notice of an Enter that is already prevented.
    connection.on(element, "keypress", (event) => this.#entered(event));
    connection.on(element, "turbo:before-morph-element", ({ target, detail }) => {
      if (target === element && detail.newElement) this.#willMorph(detail.newElement);
    });
    connection.on(document, "turbo:submit-start", ({ target, detail }) => {
      this.#wasSent ||= target === this.valueTarget.form && !detail.formSubmission.isSafe;
    });
    connection.onLast("reset", ({ target, defaultPrevented }) => {
      if (target === this.valueTarget.form && !defaultPrevented) this.#show(this.#initialPick);
    });
    connection.on(document, "live-search:restored", ({ detail }) => this.#follow(detail.page));
    connection.onWidget("live-search:cleared", () => this.#hold(NO_PICK) && this.#announceChange());
    onLeave(
      connection,
      (target) => isWithin(element, target),
      () => this.#hasOtherText && this.#show(this.#pick),
    );

    this.valueTarget.dataset.initial ??= this.valueTarget.value;
    describeField(element, element);
    rememberPick(element, this.#initialPick);
    this.#hold(recallPick(element, this.valueTarget.value));
    if (this.#hasOtherText && !hasFocus(element)) this.#show(this.#pick);
  }

  override disconnect(): void {
    this.#connection.abort();
  }

  // A hidden input has no default value, so the server's is noted in an attribute, which a snapshot keeps.
  get #initialPick(): Pick {
    const value = this.valueTarget.dataset.initial ?? "";
    const label = value && this.inputTarget.defaultValue;
    return label ? { value, label } : recallPick(this.element, value);
  }

  get #hasOtherText(): boolean {
    return this.inputTarget.value !== this.#pick.label;
  }

  /** Takes the value, and leaves the text alone. Returns whether the value has changed. */
  #hold(pick: Pick): boolean {
    const isNew = pick.value !== this.#pick.value;
    this.#pick = pick;
    this.valueTarget.value = pick.value;
    rememberPick(this.element, pick);
    this.#validate();
    return isNew;
  }

  #show(pick: Pick): boolean {
    this.inputTarget.value = pick.label;
    const isNew = this.#hold(pick);
    this.#connection.emit("live-search:restored");
    return isNew;
  }

  #announceChange(): void {
    this.valueTarget.dispatchEvent(new Event("change", { bubbles: true }));
  }

  // Text alone would satisfy `required`. The words are the browser's own for a select, in the person's language.
  #validate(): void {
    const { required, value } = this.inputTarget;
    const standIn = Object.assign(document.createElement("select"), { required });
    this.inputTarget.setCustomValidity(value && !this.#pick.value ? standIn.validationMessage : "");
  }

  #clicked(event: MouseEvent): void {
    const option = (event.target as Element).closest<HTMLElement>("[data-pick-value]");
    if (!option || !isWithin(this.element, option) || option.ariaDisabled === "true") return;
    const pick = pickOf(option);
    // The option may be a link, and the picker may stand in a label.
    event.preventDefault();
    if (this.#show(pick)) this.#announceChange();
    const detail = { ...pick, element: option };
    this.element.dispatchEvent(new CustomEvent("live-search-picker:picked", { detail, bubbles: true }));
  }

  #edited(event: Event): void {
    if (event.target === this.valueTarget) this.#follow();
    if (event.target !== this.inputTarget) return;
    // The query is none of the form's business.
    event.stopPropagation();
    this.#validate();
  }

  /** Someone else may have set the value: an outer search on Back, a link in its results, or the app. */
  #follow(page?: Document): void {
    const { value } = this.valueTarget;
    if (value === this.#pick.value) return;
    for (const twin of page?.querySelectorAll(`[data-controller~="${this.identifier}"]`) ?? [])
      rememberPick(twin, renderedPick(twin));
    this.#show(recallPick(this.element, value));
  }

  #escaped(event: KeyboardEvent): void {
    if (event.key !== "Escape" || isComposing(event) || !this.#hasOtherText) return;
    event.preventDefault();
    this.#show(this.#pick);
  }

  #entered(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.target !== this.inputTarget) return;
    const isOpen = this.element.querySelector(":popover-open")?.checkVisibility();
    if (isOpen || this.#hasOtherText || event.repeat) event.preventDefault();
  }

  // A refresh that brings nothing new about this field keeps what the person picked, and what they are typing.
  #willMorph(twin: Element): void {
    const incoming = renderedPick(twin);
    const isUnsaved = this.#pick.value !== incoming.value || this.#hasOtherText;
    const isKept = isUnsaved && !this.#wasSent && incoming.value === this.#initialPick.value;
    const morphing = new Connection(this.element);
    morphing.on(this.element, "turbo:morph-element", ({ target }) => {
      if (target !== this.element) return;
      morphing.abort();
      const text = this.inputTarget.value;
      this.valueTarget.dataset.initial = incoming.value;
      this.inputTarget.defaultValue = incoming.label;
      this.#wasSent = false;
      describeField(this.element, twin);
      if (isKept) this.#hold(this.#pick);
      if (!isKept || this.inputTarget.value !== text) this.#show(isKept ? this.#pick : this.#initialPick);
    });
    queueMicrotask(() => morphing.abort());
  }
}
