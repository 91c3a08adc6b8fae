import { type Choice, tidy } from "./choice.js";

// These functions read `<option>` and `<optgroup>` elements, both in the app's select and in a server's response.

/** The stylesheet hides the options of a select with this attribute. A picker's list box has it. */
export const HIDES_OPTIONS = "data-live-search-hides-options";

export function isListBox({ multiple, size }: HTMLSelectElement): boolean {
  return multiple || size > 1;
}

/** As in a select, an empty `label` attribute gives way to the option's text. */
export function labelOf(option: HTMLOptionElement): string {
  return option.label.trim() || option.text.trim();
}

export function isOptionDisabled(option: HTMLOptionElement): boolean {
  return option.disabled || !!option.closest("optgroup")?.disabled;
}

export function groupLabelOf(optgroup: HTMLOptGroupElement): string {
  return tidy(optgroup.querySelector(":scope > legend")?.textContent || optgroup.label);
}

/** The picture, the second line and the language of an option or a row. */
export function extrasOf(element: Element): Pick<Choice, "image" | "detail" | "lang"> {
  return {
    image: element.getAttribute("data-pick-image") || undefined,
    detail: element.getAttribute("data-pick-detail") || undefined,
    lang: element.closest<HTMLElement>(":is(option,optgroup,select,[data-pick-value])[lang]")?.lang,
  };
}
