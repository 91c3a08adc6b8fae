import { isDisabled } from "./items.js";

export const COMMANDS = '[data-live-search-target~="commands"]';
/** This attribute marks the item where the highlight starts. */
export const FIRST = "data-highlight-first";
const GUESS = "[data-match=guess]";

export interface Situation {
  hasText: boolean;
  isInPalette: boolean;
  /** True if Enter goes to a page of results when nothing is highlighted. */
  leadsOn: boolean;
}

/** The item that is highlighted before anyone has moved the highlight. */
export function startingItem(
  items: HTMLElement[],
  { hasText, isInPalette, leadsOn }: Situation,
): HTMLElement | undefined {
  const first = (selector: string): HTMLElement | undefined =>
    items.find((item) => item.matches(selector) && !isDisabled(item));
  const asked = items.find((item) => item.hasAttribute(FIRST) && !isDisabled(item));
  if (asked || !(isInPalette || leadsOn)) return asked;
  if (!hasText) return isInPalette && items[0]?.closest(COMMANDS) ? first(`${COMMANDS} *`) : undefined;
  if (leadsOn) return bestCommand(items, "[data-match=start]");
  // Never start on a near match, because Enter would run it before the user had noticed that it was a guess.
  return bestCommand(items, `[data-match]:not(${GUESS})`) ?? first(`:not(${GUESS})`);
}

// `live-search-filter` says how each command matches, and how well.
function bestCommand(items: HTMLElement[], selector: string): HTMLElement | undefined {
  const commands = items.filter((item) => item.matches(selector) && !isDisabled(item));
  return commands.sort((a, b) => Number(a.dataset.matchPlace) - Number(b.dataset.matchPlace))[0];
}
