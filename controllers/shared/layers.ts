import type { Connection } from "./connection.js";
import { freeKey, isWithin, leaveKeyToOthers } from "./dom.js";

// What the browser would close on Escape. A modal dialog that does not hold the focus is not on top.
const DISMISSIBLE = ":popover-open:not([popover=manual]),dialog[open][closedby]:not(:modal,[closedby=none])";

const openedAt = new WeakMap<Element, number>();

/** The modal dialog that is on top, which alone is not inert. */
export function topModal(): Element | undefined {
  const modals = [...document.querySelectorAll("dialog:modal")];
  const live = [document.activeElement, modals.length > 1 ? document.elementFromPoint(0, 0) : null];
  return live.map((element) => element?.closest("dialog:modal")).find(Boolean) ?? modals.pop();
}

/** Gives an Escape in a widget to a popover or dialog of the app's that is open above it. */
export function yieldEscape(connection: Connection, field: () => Element | undefined): void {
  const { root } = connection;
  connection.on(
    window,
    "beforetoggle",
    ({ target, timeStamp }) => openedAt.set(target as Element, timeStamp),
    true,
  );
  connection.on(
    window,
    "keydown",
    (event) => {
      if (freeKey(event) !== "Escape" || !isWithin(root, event.target)) return;
      const isForeign = (layer: Element): boolean => !isWithin(layer, field() ?? null);
      const around = (event.target as Element).closest(`dialog:modal,${DISMISSIBLE}`);
      if (around && isForeign(around)) {
        leaveKeyToOthers(event);
        return;
      }

      const own = [...document.querySelectorAll(":popover-open[popover=manual]")].filter(
        (list) => isWithin(root, list) && list.checkVisibility(),
      );
      const [top] = [...document.querySelectorAll(DISMISSIBLE)]
        .filter(isForeign)
        .concat(own)
        .reverse()
        .sort((a, b) => (openedAt.get(b) ?? 0) - (openedAt.get(a) ?? 0));
      if (!top || own.includes(top)) return;
      // Left to the browser, a search field would be emptied first.
      event.preventDefault();
      dismiss(top as HTMLElement);
    },
    true,
  );
}

function dismiss(layer: HTMLElement): void {
  if (layer.matches(":popover-open")) layer.hidePopover();
  else if (layer.dispatchEvent(new Event("cancel", { cancelable: true })))
    (layer as HTMLDialogElement).close();
}
