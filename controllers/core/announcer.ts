import { boundaryAround } from "../widget/boundaries.js";
import { SEARCH } from "../widget/widget_of.js";
import { intact } from "./forms.js";

const STATUS = '[data-live-search-target~="status"]';

/** Finds the widget's live region, or creates one that needs no stylesheet, because even a bare form needs one. */
export function liveRegion(root: Element, field?: Element): HTMLElement {
  const own = [...intact(root).querySelectorAll<HTMLElement>(STATUS)].find(
    (status) =>
      boundaryAround(status) === boundaryAround(root) &&
      status.closest(SEARCH) === intact(root).closest(SEARCH),
  );
  if (own && !own.matches("[role],[aria-live]")) own.role = "status";
  if (own) return own;

  const region = buildLiveRegion();
  region.dataset.liveSearchTarget = "status";
  // Everything outside an open palette is inert, and is not spoken.
  const dialog = field?.closest("dialog");
  return intact(dialog && intact(root).contains(dialog) ? dialog : root).appendChild(region);
}

export function buildLiveRegion(): HTMLElement {
  const region = document.createElement("div");
  region.role = "status";
  region.style.cssText = "position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";
  return region;
}

const lastTurn = new WeakMap<Element, boolean>();

/** Makes a screen reader say the text, even if it is the same as the last announcement. */
export function announce(region: HTMLElement, text: string): void {
  // Orca drops an insertion that equals the one before, and Chromium reports only the part of a text that differs.
  // A no-break space, at the start and at the end by turns, makes every message new from end to end.
  if (text) lastTurn.set(region, !lastTurn.get(region));
  region.textContent = text && (lastTurn.get(region) ? `${text}\u00a0` : `\u00a0${text}`);
}

export function wordsIn(element?: HTMLElement): string {
  // biome-ignore lint/performance/useDomNodeTextContent: it parts paragraphs, and leaves out what is hidden
  return element?.innerText.trim() ?? "";
}

/** Joins the result count and a sentence of advice, unless the advice already starts with the count. */
export function withAdvice(count: string, advice: string): string {
  return advice.startsWith(count) ? advice : [count, advice].filter(Boolean).join(". ");
}
