import { controlsNamedBy, valuesOf } from "../../shared/dependencies.js";
import type { Source } from "../mode.js";
import type { Widget } from "../widget.js";

/** A field that stands in someone else's form, as a picker's does, searches through a form that is not on the page. */
export class SpareForm implements Source {
  readonly form = document.createElement("form");
  readonly waitsForUse = true;
  readonly #widget: Widget;

  constructor(widget: Widget) {
    this.#widget = widget;
    this.form.action = widget.values.urlValue;
    this.form.addEventListener("formdata", ({ formData }) => this.#addDependencies(formData));
  }

  // Pickers that come from one template share their frame's id.
  get frame(): Element | null {
    return this.#widget.root.querySelector("turbo-frame");
  }

  get frameId(): string {
    return this.frame?.id ?? "";
  }

  get isComplete(): boolean {
    return !!this.#widget.input;
  }

  get hasServer(): boolean {
    return !!this.#widget.values.urlValue;
  }

  get ownList(): Element | undefined {
    return this.#widget.root.querySelector('[data-live-search-picker-target~="list"]') ?? undefined;
  }

  // While a picker's field holds a label, or a list that is looked up part by part, it names the query itself.
  get text(): string {
    const { input } = this.#widget;
    return input.dataset.liveSearchQuery ?? input.value;
  }

  get isBlank(): boolean {
    const { input, root } = this.#widget;
    return !input.value && !root.querySelector(".live-search__chip");
  }

  submit(): void {
    const { form } = this;
    form.dataset.turboFrame = this.frameId;
    document.body.append(form);
    form.requestSubmit();
    form.remove();
  }

  submitAsEnter(): boolean {
    return false;
  }

  #addDependencies(data: FormData): void {
    for (const [name, id] of Object.entries(this.#widget.values.dependsOnValue)) {
      const controls = controlsNamedBy(id);
      const values = controls.flatMap(valuesOf);
      if (!controls.length) this.#widget.warn(`dependsOn names "${id}", which is no control's id`);
      for (const value of values.length ? values : [""]) data.append(name, value);
    }
  }
}
