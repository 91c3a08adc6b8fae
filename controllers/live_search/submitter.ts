import { isWithin } from "../shared/dom.js";
import type { RequestEvent } from "../turbo/types.js";
import type { Widget } from "./widget.js";

type Send = (event: RequestEvent) => void;

// A button with one of these, such as "Export", submits the form for something other than a search.
const OTHER_PURPOSE = '[formaction],[formmethod],[formtarget],[data-turbo="false"],[data-turbo-frame]';

/** Carries a search through the form's own submission, so that Turbo and the app see an ordinary one. */
export class Submitter {
  readonly #widget: Widget;
  #send?: Send;
  #submitting = false;

  /** `prepare` answers a submission that someone else began: how to send it, or nothing to refuse it. */
  constructor(widget: Widget, prepare: (submitter: HTMLElement | null) => Send | undefined) {
    this.#widget = widget;
    widget.form.dataset.turbo ??= "true";

    widget.on(document, "submit", (event) => this.#submitted(event, prepare), true);
    widget.on(window, "submit", (event) => this.#passedOver(event));
    widget.on(widget.root, "click", (event) => this.#clicked(event));
    widget.on(
      document.documentElement,
      "turbo:before-fetch-request",
      (event) => {
        if (event.target === widget.form) this.#send?.(event);
      },
      true,
    );
  }

  submit(send: Send): void {
    const { form } = this.#widget;
    const { noValidate } = form;
    this.#send = send;
    this.#submitting = true;
    // An invalid control would take the focus from someone who is typing.
    form.noValidate = true;
    form.requestSubmit();
    form.noValidate = noValidate;
    this.#submitting = false;
  }

  // `requestSubmit()` does nothing inside a submit handler, so this submission is the one that is sent.
  #submitted(event: SubmitEvent, prepare: (submitter: HTMLElement | null) => Send | undefined): void {
    const widget = this.#widget;
    if (event.target !== widget.form || this.#submitting) return;
    this.#send = undefined;
    if (event.submitter?.matches(OTHER_PURPOSE) || !(widget.isDisabled || widget.checkWiring())) return;

    this.#send = prepare(event.submitter);
    if (this.#send) return;
    event.preventDefault();
    event.stopPropagation();
  }

  // Left alone, the browser would load a page for every pause in typing.
  #passedOver(event: SubmitEvent): void {
    if (!this.#submitting || event.defaultPrevented) return;
    event.preventDefault();
    this.#widget.warn("Turbo does not handle this form; check its action and data-turbo");
  }

  // Turbo disables the button that submits, which drops its focus and swallows the next Enter.
  #clicked(event: MouseEvent): void {
    const { form } = this.#widget;
    const button = [...form.querySelectorAll<HTMLButtonElement>("button,input")].find((element) =>
      isWithin(element, event.target),
    );
    if (button?.type !== "submit" || button.matches(`[name],${OTHER_PURPOSE}`) || event.defaultPrevented)
      return;
    event.preventDefault();
    form.requestSubmit();
  }
}
