import { setAttribute } from "./dom.js";

/** A listbox must have a name. One that has none gets its field's, from wherever the field has it. */
export function nameList(list: HTMLElement, input: HTMLInputElement): void {
  if (list.matches("[aria-label],[aria-labelledby]")) return;
  setAttribute(list, "aria-labelledby", input.getAttribute("aria-labelledby") ?? undefined);
  list.ariaLabel =
    input.ariaLabel || input.labels?.[0]?.textContent || input.title || input.placeholder || null;
}
