import { setAttribute } from "../core/dom.js";

/** A listbox must have an accessible name, so a list without one is given the name of its field. */
export function nameList(list: HTMLElement, input: HTMLInputElement): void {
  if (list.matches("[aria-label],[aria-labelledby]")) return;
  setAttribute(list, "aria-labelledby", input.getAttribute("aria-labelledby") ?? undefined);
  list.ariaLabel =
    input.ariaLabel || input.labels?.[0]?.textContent || input.title || input.placeholder || null;
}
