import { paramsOfDependencies } from "../../widget/dependencies.js";
import type { Channel } from "./channel.js";
import type { Widget } from "./widget.js";

/**
 * Sends the search through a separate form that is kept off the page, for a field inside a form with another purpose.
 */
export class SpareForm implements Channel {
  readonly form = document.createElement("form");
  readonly #widget: Widget;

  constructor(widget: Widget) {
    this.#widget = widget;
    this.form.action = widget.values.urlValue;
    this.form.addEventListener("formdata", ({ formData }) => this.#addDependencies(formData));
  }

  // Look inside the root and not by id, because widgets that come from one template share their frame's id.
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
    const widget = this.#widget;
    for (const pair of paramsOfDependencies(widget.values.dependsOnValue, (cause) => widget.warn(cause)))
      data.append(...pair);
  }
}
