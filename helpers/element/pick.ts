/** Returns the select inside a `<live-search pick>` element. Throws unless there is exactly one. */
export function selectIn(element: Element): HTMLSelectElement {
  const selects = [...element.querySelectorAll("select")].filter(
    (select) => !select.closest("live-search-field"),
  );
  if (selects.length === 1) return selects[0] as HTMLSelectElement;
  throw new TypeError(
    `liveSearch: option "pick" needs one <select> in the element; it has ${selects.length}.`,
  );
}

/** Puts a new widget beside the select. The element's other children stay where they are. */
export function placeBeside(select: HTMLSelectElement, widget: Element, current: Element | null): void {
  const hadFocus = current?.contains(document.activeElement);
  current?.remove();
  select.after(widget);
  // The field is hidden until its controller connects, and then takes the select's focus.
  if (hadFocus) select.focus();
}
