// After Back without Turbo, and after a reload in Firefox, the browser restores each select by its options. An option
// that a picker had added is no longer there, so the select falls to a blank or to its first option.

const parsed = new WeakSet<Element>();

/** Call it when the controller is registered. It notes the selects that came with the document. */
export function noteParsedSelects(): void {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (!navigation || navigation.type === "navigate") return;
  const note = (): void => {
    for (const select of document.querySelectorAll("select")) parsed.add(select);
  };
  if (document.readyState === "loading") document.addEventListener("readystatechange", note, { once: true });
  else note();
}

/** Whether the browser may restore this select, or already has. Returns true only once for each select. */
export function mayBeRestored(select: HTMLSelectElement): boolean {
  return parsed.delete(select);
}
