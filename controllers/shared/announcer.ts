const STATUS = '[data-live-search-target~="status"]';

/** The widget's one live region. Even a bare form needs one, and it may have no stylesheet. */
export function liveRegion(root: Element): HTMLElement {
  const own = [...root.querySelectorAll<HTMLElement>(STATUS)].find(
    (status) => !root.contains(status.closest('[data-controller~="live-search-picker"]')?.parentNode ?? null),
  );
  const region = own ?? document.createElement("div");
  if (!region.matches("[role],[aria-live]")) region.role = "status";
  if (own) return own;

  region.dataset.liveSearchTarget = "status";
  region.style.cssText = "position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";
  return (root.querySelector("dialog") ?? root).appendChild(region);
}

/** Has a screen reader say the text, also if it is what was said last. */
export function announce(region: HTMLElement, text: string): void {
  region.textContent = text;
}
