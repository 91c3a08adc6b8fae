import { ensureId, setAttribute } from "../core/dom.js";
import { isRendered } from "./items.js";
import { childrenAsShown } from "./shown_order.js";

const HEADING = "h1,h2,h3,h4,h5,h6";

/** A list, and the items that can be highlighted in it. */
export interface Listbox {
  list: HTMLElement;
  items: HTMLElement[];
}

/** Tells screen readers which lists a field controls and whether any is open. Returns all their items. */
export function connectLists(input: HTMLInputElement, lists: Listbox[]): HTMLElement[] {
  const filled = lists.filter(({ items }) => items.length);
  setAttribute(input, "aria-expanded", String(filled.length > 0));
  setAttribute(
    input,
    "aria-controls",
    (filled.length ? filled : lists).map(({ list }) => ensureId(list)).join(" "),
  );
  return filled.flatMap(({ items }) => items);
}

/** Makes a list valid as a listbox, whatever wraps its items, and returns the outermost visible items. */
export function buildListbox(list: HTMLElement, selector: string, input: HTMLInputElement): HTMLElement[] {
  const options: HTMLElement[] = [];

  const visit = (parent: Element): void => {
    for (const element of childrenAsShown(parent) as HTMLElement[]) {
      // Rows that the filter has hidden are often most of the list. They are skipped until they are shown again.
      if (element.getAttribute("hidden") === "filtered") continue;
      if (element.matches(selector)) {
        makeOption(element);
        options.push(element);
      } else {
        makeWrapper(element, selector);
        visit(element);
      }
    }
  };
  visit(list);
  // Visibility is checked only after all roles are set, so that the browser computes the styles once.
  const items = options.filter((option) => isRendered(option) && !option.matches(":disabled"));

  // A listbox must hold options, so an empty list is a group instead.
  setAttribute(list, "role", items.length ? "listbox" : "group");
  if (items.length) nameList(list, input);
  list.tabIndex = -1;
  return items;
}

function makeOption(item: HTMLElement): void {
  setAttribute(item, "role", "option");
  // The focus stays in the field, so Tab must skip the options and their links.
  for (const element of [item, ...item.querySelectorAll("a[href]")]) setAttribute(element, "tabindex", "-1");
}

// A listbox may hold only options and groups. A wrapper that starts with a heading is a group by that name.
function makeWrapper(element: HTMLElement, selector: string): void {
  if (element.hasAttribute("role") || element.matches("button,input,select,textarea")) return;
  const heading = element.firstElementChild;
  const isHeaded = heading?.matches(HEADING) && element.querySelectorAll(HEADING).length === 1;
  const isGroup =
    (isHeaded || element.matches("[aria-label],[aria-labelledby]")) && element.querySelector(selector);

  element.setAttribute("role", isGroup ? "group" : "presentation");
  if (isGroup && isHeaded && heading) element.setAttribute("aria-labelledby", ensureId(heading));
}

/** A listbox must have an accessible name, so a list without one is given the name of its field. */
export function nameList(list: HTMLElement, input: HTMLInputElement): void {
  if (list.matches("[aria-label],[aria-labelledby]")) return;
  setAttribute(list, "aria-labelledby", input.getAttribute("aria-labelledby") ?? undefined);
  list.ariaLabel =
    input.ariaLabel || input.labels?.[0]?.textContent || input.title || input.placeholder || null;
}
