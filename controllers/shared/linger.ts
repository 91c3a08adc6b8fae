import type { Connection } from "./connection.js";
import { delay } from "./delay.js";

const GRACE = 500;

/**
 * The time for which a button stays after it has handed the focus to the field. Orca handles a removal ahead of the
 * events that it has queued. If the button goes sooner, it misses the focus, stays in browse mode and swallows what
 * is typed next.
 */
export class Linger {
  readonly #connection: Connection;
  readonly #ended: () => void;
  #stopTimer?: () => void;

  constructor(connection: Connection, ended: () => void) {
    this.#connection = connection;
    this.#ended = ended;
    // Nobody is kept waiting, and Tab cannot land on a button that is about to go.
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
