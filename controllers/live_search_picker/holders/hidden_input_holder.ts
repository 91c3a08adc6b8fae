import type { Connection } from "../../shared/connection.js";
import { setAttribute } from "../../shared/dom.js";
import { onMorph } from "../../turbo/morphing.js";
import type { Pick } from "../pick.js";
import type { Holder, HolderDelegate } from "./holder.js";
import { recallPick, rememberLabel } from "./seen_labels.js";
import { Submission } from "./submission.js";

const VALUE = '[data-live-search-picker-target~="value"]';
const INPUT = '[data-live-search-picker-target~="input"]';

/** The holder of a `pickName` picker. The server writes the value's label as the field's text. */
export class HiddenInputHolder implements Holder {
  readonly isMultiple = false;
  readonly highlightsMatch = false;
  readonly emptiesOnErase = true;
  readonly #root: Element;
  readonly #submission: Submission;

  constructor(connection: Connection, delegate: HolderDelegate) {
    const { root } = connection;
    this.#root = root;
    this.#submission = new Submission(connection, () => this.control);
    // A hidden input has no default value, so the server's is noted in an attribute, which a snapshot keeps.
    this.control.dataset.initial ??= this.control.value;
    this.#takeFromServer(root, this.#initial);

    connection.on(root, ["input", "change"], ({ target }) => target === this.control && delegate.changed());
    connection.onLast("reset", ({ target, defaultPrevented }) => {
      if (target !== this.control.form || defaultPrevented) return;
      this.control.value = this.#initial;
      delegate.restored();
    });
    connection.on(document, "live-search:restored", ({ detail: { form, page } }) => {
      if (form !== this.control.form) return;
      for (const twin of page?.querySelectorAll<HTMLInputElement>(VALUE) ?? [])
        rememberLabel(twin.name, renderedPick(twin.closest("[data-controller]") ?? twin, twin.value));
      delegate.changed();
    });
    onMorph(connection, root, (twin) => this.#willMorph(twin, delegate));
  }

  get control(): HTMLInputElement {
    return this.#root.querySelector(VALUE) as HTMLInputElement;
  }

  get picks(): Pick[] {
    const { name, value } = this.control;
    return value ? [recallPick(name, value)] : [];
  }

  set picks([pick]: Pick[]) {
    this.control.value = pick?.value ?? "";
    if (pick) rememberLabel(this.control.name, pick);
    this.#submission.outdate();
  }

  // Text alone would satisfy `required`. The words are the browser's own for a select, in the person's language.
  describeField(): void {
    const { required, value } = this.#field;
    const standIn = Object.assign(document.createElement("select"), { required });
    this.#field.setCustomValidity(value && !this.control.value ? standIn.validationMessage : "");
  }

  get #field(): HTMLInputElement {
    return this.#root.querySelector(INPUT) as HTMLInputElement;
  }

  get #initial(): string {
    return this.control.dataset.initial ?? "";
  }

  // A refresh that brings nothing new about this field keeps what the person picked.
  #willMorph(twin: Element, delegate: HolderDelegate): () => void {
    const { value } = this.control;
    const served = twin.querySelector<HTMLInputElement>(VALUE)?.value ?? "";
    const isKept = !this.#submission.answered() && served === this.#initial;
    const rendered = twin.cloneNode(true) as Element;
    return () => {
      this.control.dataset.initial = served;
      this.control.value = isKept ? value : served;
      this.#takeFromServer(rendered, served);
      delegate.changed();
    };
  }

  // The helper and the tag can only put the marks of a failed validation around the field, where a screen reader
  // would not find them, and a morph spares the field.
  #takeFromServer(rendered: Element, value: string): void {
    const root = this.#root;
    const tag = root.matches("live-search > *") ? root.parentElement : null;
    const pick = renderedPick(rendered, value);
    rememberLabel(this.control.name, pick);
    this.#field.defaultValue = pick.label;
    for (const name of ["aria-invalid", "aria-describedby"]) {
      const marked = [tag, root, rendered.querySelector(INPUT)].find((element) =>
        element?.hasAttribute(name),
      );
      setAttribute(this.#field, name, marked?.getAttribute(name) ?? undefined);
    }
  }
}

function renderedPick(picker: Element, value: string): Pick {
  return { value, label: value && (picker.querySelector<HTMLInputElement>(INPUT)?.defaultValue ?? "") };
}
