import type { Connection } from "./connection.js";
import { delay } from "./timing.js";

const GRACE = 500;

/**
 * Keeps a button visible for a moment after it has moved the focus to the field. Orca handles a removal ahead of the
 * events that it has queued. If the button disappears sooner, Orca misses the focus change, stays in browse mode and
 * swallows what the user types next.
 */
export class Linger {
  readonly #connection: Connection;
  readonly #ended: () => void;
  #stopTimer?: () => void;

  constructor(connection: Connection, ended: () => void) {
    this.#connection = connection;
    this.#ended = ended;
    // Any input ends the delay, so the user never waits and Tab cannot land on a button that is about to disappear.
    connection.on(connection.root, ["keydown", "pointerdown", "input"], () => this.#end(), true);
  }

  get isOn(): boolean {
    return !!this.#stopTimer;
  }

  start(): void {
    this.#stopTimer?.();
    this.#stopTimer = delay(GRACE, this.#connection.signal, () => this.#end());
  }

  #end(): void {
    if (!this.#stopTimer) return;
    this.#stopTimer();
    this.#stopTimer = undefined;
    this.#ended();
  }
}
