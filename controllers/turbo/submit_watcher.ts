import type { Connection } from "../core/connection.js";

/**
 * A frame, like the page, runs one form submission at a time. Turbo stops the previous submission while it handles the
 * next `submit` event. This class tells which form that event belongs to.
 */
export class SubmitWatcher {
  /** The latest `submit` event on the page. */
  #latest?: SubmitEvent;

  /** Also keeps a submission of the search form from stopping a write that is under way. */
  constructor(connection: Connection, isSearchForm: (form?: EventTarget | null) => boolean) {
    connection.on(
      window,
      "submit",
      (event) => {
        this.#latest = event;
      },
      true,
    );
    connection.on(document, "turbo:submit-start", ({ detail: { formSubmission } }) => {
      const stop = formSubmission.stop.bind(formSubmission);
      const value = (): unknown => isSearchForm(this.submitting) || stop();
      // Like the method that it shadows, it is not enumerable.
      if (!formSubmission.isSafe)
        Object.defineProperty(formSubmission, "stop", { value, writable: true, configurable: true });
    });
  }

  /** The button that this form was submitted with, if it made the latest submission. */
  submitterOf(form: HTMLFormElement): HTMLElement | null {
    return this.#latest?.target === form ? this.#latest.submitter : null;
  }

  /** The form whose `submit` event is being handled right now. */
  get submitting(): EventTarget | null | undefined {
    return this.#latest?.eventPhase ? this.#latest.target : undefined;
  }
}
