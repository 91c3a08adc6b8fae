import { intact } from "../core/forms.js";

export const SEARCH = '[data-controller~="live-search"]';
/** The root of a palette has this attribute while the user is in one of its pages. */
export const ON_PAGE = "data-live-search-on-page";

// Some widgets are form controls, and can stand inside a search without being a part of it. The markup alone says
// which they are, so the order in which controllers are registered makes no difference.
const BOUNDARY = '[data-controller~="live-search-picker"],live-search-field';

/** Runs a field, and carries out the `live-search` actions of the same names. */
export interface FieldOwner {
  search(): void;
  clear(): void;
  refresh(): void;
  open(): void;
  close(): void;
  /** The element that must be visible for the shortcut to work, if that is not the field. */
  readonly opener?: Element;
  shortcutPressed(): void;
}

const owners = new WeakMap<Element, FieldOwner>();
const controls = new WeakMap<Element, Element>();

/** Returns the root of the search that the element is in, or the element itself if its controller works alone. */
export function widgetOf(element: Element): Element {
  return element.closest(SEARCH) ?? element;
}

export function boundaryAround(element: Element): Element | null {
  return intact(element).closest(BOUNDARY);
}

/** Whether the element's field is run by a widget of its own, so that other controllers must leave it alone. */
export function hasOwner(element: Element): boolean {
  return intact(element).matches(BOUNDARY);
}

export function ownerOf(element: Element): FieldOwner | undefined {
  return owners.get(element);
}

export function setOwner(element: Element, owner?: FieldOwner): void {
  if (owner) owners.set(element, owner);
  else owners.delete(element);
}

/** Notes that a widget stands in for this control, which passes any focus that it gets on to the widget. */
export function setControlBehind(widget: Element, control: Element): void {
  controls.set(widget, control);
}

/** Returns the control that the element's widget stands in for. It is in the server's markup, unlike the widget. */
export function controlBehind(element: Element): Element | undefined {
  const boundary = boundaryAround(element);
  return boundary ? controls.get(boundary) : undefined;
}

/** Returns the controller's targets, without those that belong to a widget nested inside it. */
export function ownTargets<Target extends Element>(root: Element, targets: Target[]): Target[] {
  const boundary = boundaryAround(root);
  return targets.filter((target) => boundaryAround(target) === boundary);
}
