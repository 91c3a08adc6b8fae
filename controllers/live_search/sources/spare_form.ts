import type { Source } from "../mode.js";
import type { Widget } from "../widget.js";

/** A field that stands in someone else's form, as a picker's does, searches through a form that is not on the page. */
export class SpareForm implements Source {
  readonly form = document.createElement("form");
  readonly hasServer = true;
  readonly #widget: Widget;

  constructor(widget: Widget) {
    this.#widget = widget;
    this.form.action = widget.values.urlValue;
    this.form.dataset.turboFrame = this.frameId;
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

  get text(): string {
    return this.#widget.input.value;
  }

  get isBlank(): boolean {
    return !this.text;
  }

  submit(): void {
    document.body.append(this.form);
    this.form.requestSubmit();
    this.form.remove();
  }

  submitAsEnter(): boolean {
    return false;
  }
}
