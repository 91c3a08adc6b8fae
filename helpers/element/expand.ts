import type { LiveSearchOptions } from "../options.js";
import { widgetMarkup } from "../parts/widget.js";
import { settingsFrom } from "../settings.js";
import { attributeOptions, fieldAttributes } from "./attribute_options.js";
import { carryFocus, carryText } from "./carry_over.js";
import { placeBeside, selectIn } from "./pick.js";
import { fillSlots, filterNames, placeholders, SLOTTED, slottedIn } from "./slots.js";

/** This attribute holds the options that a widget was built from, because snapshots and morphs copy only markup. */
const BUILT_FROM = "data-built-from";

let lastBuilt: Element | undefined;

/** Builds an element's widget, unless it is up to date. If an option is wrong, it only returns the error message. */
export function expand(element: Element): string | undefined {
  try {
    const options = attributeOptions(element);
    if (options.pick === true) expandPicker(element, options);
    else expandSearch(element, options);
  } catch (error) {
    return (error as Error).message;
  }
}

function expandSearch(element: Element, options: object): void {
  const current = element.querySelector(`:scope>[${BUILT_FROM}]`);
  const hasNewChild = [...element.childNodes].some(
    (child) => child !== current && !(child as Element).hasAttribute?.(SLOTTED),
  );
  if (isBuiltFrom(current, element, options) && !hasNewChild) return;

  const children = slottedIn(element);
  const widget = build(element, options, children);
  replaceContent(element, widget, children);
  keepFrame(current, widget);
}

function expandPicker(element: Element, options: object): void {
  const select = selectIn(element);
  const current = element.querySelector(`live-search-field[${BUILT_FROM}]`);
  const hasNewSlot = element.querySelector(`:scope>[slot]:not([${SLOTTED}])`);
  if (isBuiltFrom(current, element, options) && !hasNewSlot && current?.parentNode === select.parentNode)
    return;

  const children = slottedIn(element);
  const widget = build(element, options, children);
  element.append(...fillSlots(widget, children));
  placeBeside(select, widget, current);
}

function isBuiltFrom(widget: Element | null, element: Element, options: object): boolean {
  return widget?.getAttribute(BUILT_FROM) === sourceOf(element, options);
}

// The entries are sorted, because a morph adds attributes at the end and their order must not matter.
function sourceOf(element: Element, options: object): string {
  return JSON.stringify(Object.entries({ ...options, ...fieldAttributes(element) }).sort());
}

function build(element: Element, options: object, children: Element[]): Element {
  const source = sourceOf(element, options);
  // The pickers in the rows of a long form often have the same options, so the last widget is cloned.
  if (!children.length && lastBuilt?.getAttribute(BUILT_FROM) === source)
    return element.ownerDocument.importNode(lastBuilt, true);

  const holder = element.ownerDocument.createElement("div");
  const settings = settingsFrom({ ...options, ...placeholders(children) } as object as LiveSearchOptions);
  settings.filterNames = filterNames(children);
  settings.fieldAttributes = fieldAttributes(element);
  holder.innerHTML = String(widgetMarkup(settings));
  const widget = holder.firstChild as Element;
  widget.setAttribute(BUILT_FROM, source);
  if (settings.pick && !children.length) lastBuilt = widget.cloneNode(true) as Element;
  return widget;
}

// The old frame is kept, because while a popup shows results only that frame knows what the `results` slot held.
function keepFrame(current: Element | null, widget: Element): void {
  const frame = widget.querySelector("turbo-frame:empty");
  frame?.replaceWith(current?.querySelector(`#${frame.id}`) ?? frame);
}

function replaceContent(element: Element, widget: Element, children: Element[]): void {
  const focused = document.activeElement as HTMLElement;
  const hadFocus = element.contains(focused);
  // The slotted children are removed first, so that a control in a slot is not mistaken for the field.
  for (const child of children) child.remove();
  carryText(element, widget);
  element.replaceChildren(widget, ...fillSlots(widget, children));
  if (hadFocus) carryFocus(focused, widget);
}
