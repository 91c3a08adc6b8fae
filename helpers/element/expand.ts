import type { LiveSearchOptions } from "../options.js";
import { widgetMarkup } from "../parts/widget.js";
import { settingsFrom } from "../settings.js";
import { attributeOptions } from "./attribute_options.js";
import { carryFocus, carryText } from "./carry_over.js";
import { fillSlots, filterNames, placeholders, SLOTTED, slottedIn } from "./slots.js";

/** On the widget: the options that it was built from. In the markup, because snapshots and morphs copy only that. */
const BUILT_FROM = "data-built-from";

/** Builds an element's widget, unless it is up to date. For a wrong option, changes nothing and returns why. */
export function expand(element: Element): string | undefined {
  const options = attributeOptions(element);
  // Sorted, because a morph adds an attribute at the end.
  const source = JSON.stringify(Object.entries(options).sort());
  const current = element.querySelector(`:scope>[${BUILT_FROM}]`);
  const hasNewChild = [...element.childNodes].some(
    (child) => child !== current && !(child as Element).hasAttribute?.(SLOTTED),
  );
  if (current?.getAttribute(BUILT_FROM) === source && !hasNewChild) return;

  const children = slottedIn(element);
  const holder = element.ownerDocument.createElement("div");
  try {
    const given: object = { ...options, ...placeholders(children) };
    const settings = settingsFrom(given as LiveSearchOptions);
    settings.filterNames = filterNames(children);
    holder.innerHTML = String(widgetMarkup(settings));
  } catch (error) {
    return (error as Error).message;
  }

  const widget = holder.firstChild as Element;
  widget.setAttribute(BUILT_FROM, source);
  replaceContent(element, widget, children);
  keepFrame(current, widget);
}

// While a popup shows results, only its frame knows what the `results` slot held.
function keepFrame(current: Element | null, widget: Element): void {
  const frame = widget.querySelector("turbo-frame:empty");
  frame?.replaceWith(current?.querySelector(`#${frame.id}`) ?? frame);
}

function replaceContent(element: Element, widget: Element, children: Element[]): void {
  const focused = document.activeElement as HTMLElement;
  const hadFocus = element.contains(focused);
  // Taken out first, so that a control in a slot is not mistaken for the field.
  for (const child of children) child.remove();
  carryText(element, widget);
  element.replaceChildren(widget, ...fillSlots(widget, children));
  if (hadFocus) carryFocus(focused, widget);
}
