import type { Handler } from "../core/connection.js";
import { Connection } from "../core/connection.js";
import { isWithin } from "../core/dom.js";
import type { LiveSearchEventMap } from "../core/events.js";
import { intact } from "../core/forms.js";
import { boundaryAround, hasOwner, SEARCH } from "./boundaries.js";

/** A controller's connection, through which it also talks to the other controllers of its widget. */
export class WidgetConnection extends Connection {
  /** The element that events are dispatched on. It is the root, unless the controller is on another element. */
  readonly sender: Element;

  constructor(root: Element, sender: Element = root) {
    super(root);
    this.sender = sender;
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
