import type { Connection } from "../core/connection.js";

/**
 * Describes how a search filled its form from a URL. Some controls, such as a picker, can use this to restore more than
 * the value that the search wrote to them.
 */
export interface Fill {
  params: URLSearchParams;
  /** The page that the server returned for the URL, if the user followed a link to it. */
  page?: Document;
  /** The control's value before the search wrote to it. */
  previousValue: string;
  /** A control's controller calls this after it applies a fill that happened before it connected. */
  takenLate(): void;
}

type Control = HTMLInputElement | HTMLSelectElement;

const searchForms = new WeakSet<Element>();
const takers = new WeakMap<Element, (fill: Fill) => void>();
/** The fills that no controller has received yet, each with the value that the search left in the control. */
const untaken = new WeakMap<Element, { fill: Fill; value: string }>();

export function markSearchForm(form: Element): void {
  searchForms.add(form);
}

export function isSearchForm(form: EventTarget | null): boolean {
  return searchForms.has(form as Element);
}

export function offerFill(control: Control, fill: Fill): void {
  const take = takers.get(control);
  const { previousValue } = untaken.get(control)?.fill ?? fill;
  if (take) take(fill);
  else untaken.set(control, { fill: { ...fill, previousValue }, value: control.value });
}

/** Hands each later fill of the control to `take`. Returns the fill that it has missed, if there is one. */
export function onFill(
  connection: Connection,
  control: Control,
  take: (fill: Fill) => void,
): Fill | undefined {
  const missed = untaken.get(control);
  untaken.delete(control);
  takers.set(control, take);
  connection.onEnd(() => takers.get(control) === take && takers.delete(control));
  // A missed fill is dropped if the user has changed the control since then.
  return missed?.value === control.value ? missed.fill : undefined;
}
