import type { Connection } from "../../shared/connection.js";

/** Whether the server has been sent a pick, so that its next copy of the form has the last word. */
export class Submission {
  #wasSent = false;

  constructor(connection: Connection, control: () => { form: HTMLFormElement | null }) {
    connection.on(document, "turbo:submit-start", ({ target, detail }) => {
      this.#wasSent ||= target === control().form && !detail.formSubmission.isSafe;
    });
  }

  /** There is a newer pick than the one that was sent. */
  outdate(): void {
    this.#wasSent = false;
  }

  /** The server's copy is here. Returns whether it answers the pick. */
  answered(): boolean {
    const wasSent = this.#wasSent;
    this.#wasSent = false;
    return wasSent;
  }
}
