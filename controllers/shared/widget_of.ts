export const SEARCH = '[data-controller~="live-search"]';

/** The root of the widget that a controller's element is part of. A controller that works alone is its own. */
export function widgetOf(element: Element): Element {
  return element.closest(SEARCH) ?? element;
}
