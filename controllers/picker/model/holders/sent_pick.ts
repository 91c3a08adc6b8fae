import type { Connection } from "../../../core/connection.js";
import { onWrite } from "../../../turbo/events.js";

/** Tracks whether the pick was submitted. If so, the value in the server's next copy of the form replaces it. */
export class SentPick {
  #wasSent = false;

  constructor(connection: Connection, control: () => { form: HTMLFormElement | null }) {
    onWrite(connection, (form) => {
      this.#wasSent ||= form === control().form;
    });
  }

  /** Call it when the user has picked again since the form was submitted. */
  outdate(): void {
    this.#wasSent = false;
  }

  /** Call it when the server's new copy of the form arrives. Returns whether the current pick had been submitted. */
  answered(): boolean {
    const wasSent = this.#wasSent;
    this.#wasSent = false;
    return wasSent;
  }
}
