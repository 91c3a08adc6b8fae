import { intact } from "../../core/forms.js";
import { frameIdOf } from "../../turbo/frames.js";
import type { Channel } from "./channel.js";
import type { Widget } from "./widget.js";

/** Sends the search through the form that the field belongs to. */
export class OwnForm implements Channel {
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

  // The id is remembered, because a form that a link has just replaced can no longer find the frame that it was in.
  get frameId(): string {
    const { form } = this;
    if (form && intact(form).isConnected) this.#frameId = frameIdOf(form);
    return this.#frameId;
  }

  get isComplete(): boolean {
    return !!this.form && !!this.#widget.input?.name;
  }

  // A popup may hold only commands, and then there is no server to ask.
  get hasServer(): boolean {
    const widget = this.#widget;
    return (
      !!intact(this.form).dataset.turboFrame ||
      !widget.part("commands") ||
      !!intact(widget.root).querySelector("turbo-frame")
    );
  }

  submit(): void {
    intact(this.form).requestSubmit();
  }

  submitAsEnter(): boolean {
    this.submit();
    return true;
  }
}
