import type { Connection } from "../../../core/connection.js";
import { onWrite } from "../../../turbo/events.js";
import type { Choice } from "../choice.js";
import { sentFor, withoutRepeats } from "../choice.js";
import type { Holder } from "../holder.js";

/** Remembers the picks that were submitted. The server's next copy of the form replaces those, and only those. */
export class SentPicks {
  #sent?: Choice[];

  constructor(connection: Connection, holder: Holder) {
    onWrite(connection, (form) => {
      if (form === holder.control.form) this.#sent = holder.picks;
    });
  }

  /** Call it when the server's new copy of the form arrives. Returns undefined if nothing was submitted. */
  take(): Choice[] | undefined {
    const sent = this.#sent;
    this.#sent = undefined;
    return sent;
  }
}

/** Applies to the server's picks what the user has added and removed since `sent` was submitted. */
export function withChangesSince(sent: Choice[], picks: Choice[], served: Choice[]): Choice[] {
  const without = (choices: Choice[], others: Choice[]): Choice[] => {
    const values = new Set(others.map(sentFor));
    return choices.filter((choice) => !values.has(sentFor(choice)));
  };
  return withoutRepeats([...without(served, without(sent, picks)), ...without(picks, sent)], sentFor);
}
