import type { LiveSearchEventMap } from "../events.js";
import type { TurboEventMap } from "../turbo/types.js";
import { boundaryAround } from "./boundaries.js";
import { afterListeners, isWithin } from "./dom.js";
import { intact } from "./forms.js";
import { SEARCH } from "./widget_of.js";

type Events = DocumentEventMap & HTMLElementEventMap & WindowEventMap & TurboEventMap;
type Handler<K extends keyof Events> = (event: Events[K]) => void;

/** One stay of a controller on its element: the events that it hears and sends. All listeners end together. */
export class Connection extends AbortController {
  readonly root: Element;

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
    for (const type of [types].flat()) {
      EventTarget.prototype.addEventListener.call(target, type, handler as EventListener, {
        signal: this.signal,
        capture,
      });
    }
  }

  /** Hears an event after everyone else has had their say. */
  onLast<K extends keyof Events>(type: K, handler: Handler<K>): void {
    this.on(window, type, (event) => afterListeners(event, () => handler(event)), true);
  }

  /** Hears the other controllers of this widget, whether they sit on the same element, inside it or around it. */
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

  /** Whether a boundary lies between this controller and the element. */
  isOfOtherWidget(element: EventTarget | null): boolean {
    return !(element instanceof Element) || boundaryAround(element) !== boundaryAround(this.root);
  }

  onEnd(cleanUp: () => void): void {
    // Not through `on`: a listener that is bound to the signal is removed before the signal's own event.
    this.signal.addEventListener("abort", cleanUp, { once: true });
  }

  /** Returns false if a listener cancelled the event. A search around this one must not take it for its own. */
  emit<K extends keyof LiveSearchEventMap>(
    type: K,
    detail?: LiveSearchEventMap[K]["detail"],
    cancelable = false,
  ): boolean {
    const { root } = this;
    const bubbles = boundaryAround(root) !== root || !root.parentElement?.closest(SEARCH);
    return intact(root).dispatchEvent(new CustomEvent(type, { detail: detail ?? {}, bubbles, cancelable }));
  }
}
