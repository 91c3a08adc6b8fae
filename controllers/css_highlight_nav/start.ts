import { isDisabled } from "./cursor.js";

export const COMMANDS = '[data-live-search-target~="commands"]';
/** On the item where the highlight is to start. */
export const FIRST = "data-highlight-first";

export interface Situation {
  hasText: boolean;
  isInPalette: boolean;
  /** Enter with nothing highlighted leads on to a page of results. */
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
  // `live-search-filter` says how each command matches.
  return first("[data-match=start]") ?? (leadsOn ? undefined : (first("[data-match=name]") ?? first("*")));
}
