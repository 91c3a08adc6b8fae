export const SEARCH = '[data-controller~="live-search"]';

/** Returns the root of the search that the element is in, or the element itself if its controller works alone. */
export function widgetOf(element: Element): Element {
  return element.closest(SEARCH) ?? element;
}
