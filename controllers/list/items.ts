export function linkOf(item: HTMLElement | undefined): HTMLAnchorElement | undefined {
  return (item?.matches("a[href]") ? item : item?.querySelector("a[href]")) as HTMLAnchorElement | undefined;
}

export function isDisabled(item: HTMLElement): boolean {
  return !!(linkOf(item) ?? item).closest('[aria-disabled="true"]');
}

/** Whether the item is visible. An item with `display: contents` has no box, so its children are checked. */
export function isRendered(item: Element): boolean {
  return !!boxOf(item);
}

export function boxOf(item: Element): Element | undefined {
  if (item.checkVisibility()) return item;
  if (!item.hasAttribute("hidden")) return [...item.children].find((child) => child.checkVisibility());
}

export function topOf(item: Element): number {
  return (boxOf(item) ?? item).getBoundingClientRect().top;
}

/** The height of the nearest box that scrolls the item, or of the window if that is less. */
export function visibleHeightAround(item: Element): number {
  let box = item.parentElement;
  while (box && !isScroller(box)) box = box.parentElement;
  return Math.min(box?.getBoundingClientRect().height ?? innerHeight, innerHeight);
}

function isScroller(box: Element): boolean {
  return box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY);
}
