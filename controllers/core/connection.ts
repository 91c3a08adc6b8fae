import { afterListeners } from "./dom.js";

/** The events that a connection can listen for. A layer that knows more events adds them to this interface. */
// biome-ignore lint/suspicious/noEmptyInterface: other modules extend it
export interface OtherEvents {}

type Events = DocumentEventMap & HTMLElementEventMap & WindowEventMap & OtherEvents;
export type Handler<K extends keyof Events> = (event: Events[K]) => void;

/** Holds listeners from connect to disconnect. Aborting it removes them all. */
export class Connection extends AbortController {
  readonly root: Element;
  // The listeners are removed from this list, because the `signal` option doubles the time that adding one takes.
  readonly #listeners: [EventTarget, string, EventListener, boolean][] = [];

  constructor(root: Element) {
    super();
    this.root = root;
  }

  on<K extends keyof Events>(
    target: EventTarget,
    types: K | K[],
    handler: Handler<K>,
    capture = false,
  ): void {
    if (this.signal.aborted) return;
    for (const type of typeof types === "string" ? [types] : types) {
      EventTarget.prototype.addEventListener.call(target, type, handler as EventListener, capture);
      this.#listeners.push([target, type, handler as EventListener, capture]);
    }
  }

  override abort(reason?: unknown): void {
    for (const [target, ...listener] of this.#listeners.splice(0))
      EventTarget.prototype.removeEventListener.call(target, ...listener);
    super.abort(reason);
  }

  /** Calls the handler after all other listeners for the event have run. */
  onLast<K extends keyof Events>(type: K, handler: Handler<K>): void {
    this.on(window, type, (event) => afterListeners(event, () => handler(event)), true);
  }

  onEnd(cleanUp: () => void): void {
    // This cannot use `on`, because those listeners are removed before "abort" fires.
    this.signal.addEventListener("abort", cleanUp, { once: true });
  }
}
