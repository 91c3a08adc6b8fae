import { boundaryAround } from "./boundaries.js";

const STATUS = '[data-live-search-target~="status"]';

/** The widget's one live region. Even a bare form needs one, and it may have no stylesheet. */
export function liveRegion(root: Element): HTMLElement {
  const own = [...root.querySelectorAll<HTMLElement>(STATUS)].find(
    (status) => boundaryAround(status) === boundaryAround(root),
  );
  const region = own ?? document.createElement("div");
  if (!region.matches("[role],[aria-live]")) region.role = "status";
  if (own) return own;

  region.dataset.liveSearchTarget = "status";
  region.style.cssText = "position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";
  return (root.querySelector("dialog") ?? root).appendChild(region);
}

const lastTurn = new WeakMap<Element, boolean>();

/** Has a screen reader say the text, also if it is what was said last. */
export function announce(region: HTMLElement, text: string): void {
  // Orca drops an insertion that equals the one before, and Chromium reports only the part of a text that differs.
  // A no-break space, at the start and at the end by turns, makes every message new from end to end.
  if (text) lastTurn.set(region, !lastTurn.get(region));
  region.textContent = text && (lastTurn.get(region) ? `${text}\u00a0` : `\u00a0${text}`);
}
