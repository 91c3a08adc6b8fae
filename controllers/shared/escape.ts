import { widgetOf } from "./widget_of.js";

/**
 * Keeps a used Escape from whatever is around the widget, such as a modal. Call it in the capture phase.
 * The key is stopped only on its way out, as the widget's other controllers yield to a prevented one.
 */
export function keepEscape(element: Element, used: KeyboardEvent): void {
  const stop = (event: Event): void => {
    if (event !== used) return;
    event.preventDefault();
    event.stopPropagation();
  };
  widgetOf(element).addEventListener("keydown", stop, { once: true });
}
