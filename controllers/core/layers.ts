import type { Connection } from "./connection.js";
import { isWithin } from "./dom.js";

// This matches what the browser closes on Escape. Modal dialogs are left out: one without the focus is not on top.
const DISMISSIBLE = ":popover-open:not([popover=manual]),dialog[open][closedby]:not(:modal,[closedby=none])";

const openedAt = new WeakMap<Element, number>();

/** The modal dialog that is on top, which alone is not inert. */
export function topModal(): Element | undefined {
  const modals = [...document.querySelectorAll("dialog:modal")];
  const live = [document.activeElement, modals.length > 1 ? document.elementFromPoint(0, 0) : null];
  return live.map((element) => element?.closest("dialog:modal")).find(Boolean) ?? modals.pop();
}

/** Notes when each popover and dialog opens, as the browser does not tell which of them is on top. */
export function watchLayers(connection: Connection): void {
  connection.on(
    window,
    "beforetoggle",
    ({ target, timeStamp }) => openedAt.set(target as Element, timeStamp),
    true,
  );
}

/** The innermost open dialog or popover that holds the element, or else the page. */
export function layerAround(element: Element): Element {
  return element.closest(`dialog:modal,${DISMISSIBLE}`) ?? document.documentElement;
}

/** The app's topmost popover or dialog that does not hold the element, unless a list in `roots` opened after it. */
export function layerAbove(element: Element, roots: Element[]): HTMLElement | undefined {
  const own = [...document.querySelectorAll<HTMLElement>(":popover-open[popover=manual]")].filter(
    (list) => roots.some((root) => isWithin(root, list)) && list.checkVisibility(),
  );
  const [top] = [...document.querySelectorAll<HTMLElement>(DISMISSIBLE)]
    .filter((layer) => !isWithin(layer, element))
    .concat(own)
    .reverse()
    .sort((a, b) => (openedAt.get(b) ?? 0) - (openedAt.get(a) ?? 0));
  return top && !own.includes(top) ? top : undefined;
}

export function dismiss(layer: HTMLElement): void {
  if (layer.matches(":popover-open")) layer.hidePopover();
  else if (layer.dispatchEvent(new Event("cancel", { cancelable: true })))
    (layer as HTMLDialogElement).close();
}
