import { intact } from "../../shared/forms.js";
import { frameIdOf } from "../../turbo/frames.js";
import type { Source } from "../mode.js";
import type { Widget } from "../widget.js";

/** The form that the field stands in is the search's own. */
export class OwnForm implements Source {
  readonly waitsForUse = false;
  readonly #widget: Widget;
  #frameId = "";

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  get form(): HTMLFormElement {
    const widget = this.#widget;
    return (widget.part("form") ?? widget.input?.form) as HTMLFormElement;
  }

  get frame(): Element | null {
    return document.getElementById(this.frameId);
  }

  // Remembered, because a form that a link has just replaced no longer knows the frame that it stood in.
  get frameId(): string {
    const { form } = this;
    if (form && intact(form).isConnected) this.#frameId = frameIdOf(form);
    return this.#frameId;
  }

  get isComplete(): boolean {
    return !!this.form && !!this.#widget.input?.name;
  }

  // A popup may hold commands alone.
  get hasServer(): boolean {
    const widget = this.#widget;
    return (
      !!intact(this.form).dataset.turboFrame ||
      !widget.part("commands") ||
      !!intact(widget.root).querySelector("turbo-frame")
    );
  }

  get ownList(): Element | undefined {
    return this.#widget.part("commands");
  }

  get text(): string {
    return this.#widget.input.value;
  }

  get isBlank(): boolean {
    return !this.text;
  }

  submit(): void {
    intact(this.form).requestSubmit();
  }

  submitAsEnter(): boolean {
    this.submit();
    return true;
  }
}
