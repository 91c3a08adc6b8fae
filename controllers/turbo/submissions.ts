import type { Connection } from "../shared/connection.js";

/**
 * A frame, like the page, runs one form submission at a time: Turbo stops the last while it handles the next
 * one's `submit` event. This tells which form is doing that.
 */
export class Submissions {
  /** The latest `submit` event on the page. */
  latest?: SubmitEvent;

  /** No submission of the search's form stops a write. */
  constructor(connection: Connection, isSearchForm: (form?: EventTarget | null) => boolean) {
    connection.on(
      window,
      "submit",
      (event) => {
        this.latest = event;
      },
      true,
    );
    connection.on(document, "turbo:submit-start", ({ detail: { formSubmission } }) => {
      const stop = formSubmission.stop.bind(formSubmission);
      if (!formSubmission.isSafe) formSubmission.stop = () => isSearchForm(this.submitting) || stop();
    });
  }

  /** The form whose `submit` event is being handled right now. */
  get submitting(): EventTarget | null | undefined {
    return this.latest?.eventPhase ? this.latest.target : undefined;
  }
}
