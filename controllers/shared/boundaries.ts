import { intact } from "./forms.js";

// Some controllers make a widget that can stand inside another, as a control of its form, and is no part of it.
const selectors = new Set<string>();

/** Makes each element of this controller the edge of a widget of its own. */
export function declareBoundary(identifier: string): void {
  selectors.add(`[data-controller~="${identifier}"]`);
}

export function boundaryAround(element: Element): Element | null {
  return selectors.size ? intact(element).closest([...selectors].join()) : null;
}
