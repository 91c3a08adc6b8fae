import type { TurboEventMap } from "../turbo/events.js";
import { boundaryAround, hasOwner } from "../widget/boundaries.js";
import { SEARCH } from "../widget/widget_of.js";
import { afterListeners, isWithin } from "./dom.js";
import type { LiveSearchEventMap } from "./events.js";
import { intact } from "./forms.js";

type Events = DocumentEventMap & HTMLElementEventMap & WindowEventMap & TurboEventMap;
type Handler<K extends keyof Events> = (event: Events[K]) => void;

/** Listens for and sends a controller's events from connect to disconnect. Aborting it removes all its listeners. */
export class Connection extends AbortController {
  readonly root: Element;
  /** The element that events are dispatched on. It is the root, unless the controller is on another element. */
  readonly sender: Element;
  // The listeners are removed from this list, because the `signal` option doubles the time that adding one takes.
  readonly #listeners: [EventTarget, string, EventListener, boolean][] = [];

  constructor(root: Element, sender: Element = root) {
    super();
    this.root = root;
    this.sender = sender;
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

  /** Listens to the other controllers of this widget, whether they are on the same element, inside it or around it. */
  onWidget<K extends keyof LiveSearchEventMap>(types: K | K[], handler: Handler<K>): void {
    this.on(
      document,
      types,
      (event) => {
        const sender = event.target as Element;
        if ((isWithin(sender, this.root) || isWithin(this.root, sender)) && !this.isOfOtherWidget(sender))
          handler(event);
      },
      true,
    );
  }

  /** Whether the element belongs to another widget, such as a picker that is nested in this search. */
  isOfOtherWidget(element: EventTarget | null): boolean {
    return !(element instanceof Element) || boundaryAround(element) !== boundaryAround(this.root);
  }

  onEnd(cleanUp: () => void): void {
    // This cannot use `on`, because those listeners are removed before "abort" fires.
    this.signal.addEventListener("abort", cleanUp, { once: true });
  }

  /**
   * Dispatches an event, and returns false if a listener cancelled it. The events of a picker inside a search do not
   * bubble, so that the search does not mistake them for its own.
   */
  emit<K extends keyof LiveSearchEventMap>(
    type: K,
    detail?: LiveSearchEventMap[K]["detail"],
    cancelable = false,
  ): boolean {
    const { sender } = this;
    const bubbles = !hasOwner(sender) || !sender.parentElement?.closest(SEARCH);
    return intact(sender).dispatchEvent(new CustomEvent(type, { detail: detail ?? {}, bubbles, cancelable }));
  }
}
