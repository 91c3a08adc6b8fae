import type { Connection } from "../../../core/connection.js";
import { intact } from "../../../core/forms.js";
import { isSearchForm } from "../../../widget/form_fills.js";

const SUBMIT_BUTTON = "button:not([type=button],[type=reset]),input:is([type=submit],[type=image])";

/** Holds back the form while the picker finds out what its text stands for, and then sends it once. */
export class SubmissionGate {
  readonly #form: () => HTMLFormElement | null;
  #send?: () => void;

  constructor(form: () => HTMLFormElement | null) {
    this.#form = form;
  }

  get isHolding(): boolean {
    return !!this.#send;
  }

  /** `settle` turns the picker's text into a pick, and returns whether that has to wait for the server. */
  listen(connection: Connection, settle: () => boolean): void {
    const hold = (event: Event, button: HTMLElement | null, send: () => void): void => {
      const form = this.#form();
      if (!form || (!button && isSearchForm(form)) || !settle()) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      this.#send = send;
    };
    const resubmit = (button: HTMLElement | null): void => {
      const form = this.#form();
      if (form) intact(form).requestSubmit(button?.isConnected ? button : null);
    };

    // The click is intercepted too, because the browser checks `required` before it fires `submit`.
    connection.on(
      window,
      "click",
      (event) => {
        const button = (event.target as Element).closest?.<HTMLButtonElement>(SUBMIT_BUTTON);
        if (button && button.form === this.#form())
          hold(event, button, () => (button.isConnected ? button.click() : resubmit(null)));
      },
      true,
    );
    connection.on(
      window,
      "submit",
      (event) =>
        event.target === this.#form() && hold(event, event.submitter, () => resubmit(event.submitter)),
      true,
    );
  }

  /** Releases the submission that is being held, and returns a function that sends it. */
  take(): (() => void) | undefined {
    const send = this.#send;
    this.#send = undefined;
    return send;
  }
}
