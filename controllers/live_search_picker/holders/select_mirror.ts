import type { Connection } from "../../shared/connection.js";
import { delay } from "../../shared/delay.js";
import { hasFocus, setAttribute } from "../../shared/dom.js";
import { tidy } from "../pick.js";
import { CLIPPED, ensureClipRule } from "./clipping.js";
import { labelsFor } from "./form_labels.js";

const COPIED = ["form", "title", "aria-invalid", "aria-labelledby"];

/** Puts the field in the select's place: for the eye, for the focus and for a screen reader. */
export class SelectMirror {
  readonly #root: HTMLElement;
  readonly #select: HTMLSelectElement;
  readonly #field: HTMLInputElement;
  readonly #labelObserver: MutationObserver;
  readonly #signal: AbortSignal;
  #isReporting = false;

  constructor(
    connection: Connection,
    select: HTMLSelectElement,
    field: HTMLInputElement,
    changed: () => void,
  ) {
    const root = connection.root as HTMLElement;
    this.#root = root;
    this.#signal = connection.signal;
    this.#select = select;
    this.#field = field;
    this.#labelObserver = new MutationObserver((changes) => {
      // A label may hold the picker too.
      if (!root.closest("label") || changes.some(({ target }) => !root.contains(target))) changed();
    });
    field.dataset.placeholder ??= field.placeholder;
    field.role = "combobox";
    field.ariaExpanded ??= "false";
    ensureClipRule(select);

    connection.on(select, "focus", () => field.focus());
    connection.on(select, "invalid", () => this.#invalid());
    connection.on(root, ["beforeinput", "keydown", "pointerdown", "focusout"], () => this.#endReport(), true);
    connection.onEnd(() => {
      this.#labelObserver.disconnect();
      for (const name of Object.keys(CLIPPED)) select.removeAttribute(name);
      (root.contains(select) ? field : root).hidden = true;
    });

    this.update();
    if (hasFocus(select)) field.focus();
  }

  update(): void {
    const select = this.#select;
    const field = this.#field;
    for (const [name, value] of Object.entries(CLIPPED)) setAttribute(select, name, value);
    for (const element of [this.#root, field]) element.toggleAttribute("hidden", false);
    for (const name of COPIED) setAttribute(field, name, select.getAttribute(name) ?? undefined);
    field.toggleAttribute("disabled", select.disabled);
    setAttribute(field, "aria-required", select.required ? "true" : undefined);
    // Not now, which may be in the middle of a morph that has yet to reach the label.
    queueMicrotask(() => this.#signal.aborted || this.#name());
    setAttribute(field, "placeholder", this.#blankText() || field.dataset.placeholder);
    this.#endReport();
  }

  #name(): void {
    const name = this.#select.ariaLabel || this.#labelText() || undefined;
    // `css-highlight-nav` names a list after its field, but only once.
    for (const named of [
      this.#field,
      ...this.#root.querySelectorAll("[data-css-highlight-nav-target][aria-label]"),
    ])
      setAttribute(named, "aria-label", name);
  }

  #labelText(): string {
    const textOf = (node: Node): string =>
      node === this.#root || (node as Element).ariaHidden === "true"
        ? ""
        : node instanceof Text
          ? node.data
          : [...node.childNodes].map(textOf).join("");
    const labels = labelsFor(this.#select);
    for (const label of labels)
      this.#labelObserver.observe(label, { subtree: true, childList: true, characterData: true });
    return tidy(labels.map(textOf).join(" "));
  }

  #blankText(): string {
    const blank =
      'option[value=""]:not([data-pick-new],[data-pick-added]),option:first-child[disabled][selected]';
    return tidy(this.#select.querySelector<HTMLOptionElement>(blank)?.label ?? "");
  }

  // The event also comes for a silent check, and for controls after the first. The browser gives the focus only to
  // the one that it reports, and the field then shows that message as its own.
  #invalid(): void {
    const field = this.#field;
    let isReported = false;
    const report = (): void => {
      isReported = true;
    };
    this.#select.addEventListener("focus", report, true);
    delay(0, this.#signal, () => {
      this.#select.removeEventListener("focus", report, true);
      if (!isReported) return;
      field.setCustomValidity(this.#select.validationMessage);
      field.reportValidity();
      this.#isReporting = true;
    });
  }

  // A message that stood would stay up during typing, and block the form after a pick.
  #endReport(): void {
    if (this.#isReporting) this.#field.setCustomValidity("");
    this.#isReporting = false;
  }
}
