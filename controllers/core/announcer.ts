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
