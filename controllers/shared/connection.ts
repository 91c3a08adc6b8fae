import type { LiveSearchEventMap } from "../events.js";
import type { TurboEventMap } from "../turbo/types.js";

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
      target.addEventListener(type, handler as EventListener, { signal: this.signal, capture });
    }
  }

  /** Hears the other controllers of this widget, whether they sit on the same element, inside it or around it. */
  onKin<K extends keyof LiveSearchEventMap>(types: K | K[], handler: Handler<K>): void {
    this.on(
      document,
      types,
      (event) => {
        const sender = event.target as Node;
        if (sender.contains(this.root) || this.root.contains(sender)) handler(event);
      },
      true,
    );
  }

  onEnd(cleanUp: () => void): void {
    // Not through `on`: a listener that is bound to the signal is removed before the signal's own event.
    this.signal.addEventListener("abort", cleanUp, { once: true });
  }

  /** Returns false if a listener cancelled the event. */
  emit<K extends keyof LiveSearchEventMap>(
    type: K,
    detail?: LiveSearchEventMap[K]["detail"],
    cancelable = false,
  ): boolean {
    return this.root.dispatchEvent(
      new CustomEvent(type, { detail: detail ?? {}, bubbles: true, cancelable }),
    );
  }
}
