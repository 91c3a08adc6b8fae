import { type Html, html } from "../html.js";
import { OPTION_RULES } from "../option_rules.js";
import { knownName } from "../rules.js";

/** This attribute marks a slotted child, so that it can be found again inside the widget, even in a snapshot. */
export const SLOTTED = "data-slotted";

export function slottedIn(element: Element): Element[] {
  return [...element.querySelectorAll(`:scope>[slot],[${SLOTTED}]`)].filter(
    (child) => child.parentElement?.closest("live-search") === element,
  );
}

/** Returns slot options whose markup is a `<slot>` placeholder for each child. */
export function placeholders(children: Element[]): Record<string, Html> {
  const options: Record<string, Html> = {};
  for (const child of children) {
    const option = knownName(child.slot, OPTION_RULES) ?? child.slot;
    options[option] = html`${options[option]}<slot name="${child.slot}"></slot>`;
  }
  return options;
}

/** Moves the children to their places. Returns those that have none, such as a trigger without a palette. */
export function fillSlots(widget: Element, children: Element[]): Element[] {
  const places = [...widget.querySelectorAll("slot")];
  for (const child of children) {
    child.toggleAttribute(SLOTTED, true);
    places.find((place) => place.name === child.slot && widget.contains(place))?.replaceWith(child);
  }
  return children.filter((child) => !widget.contains(child));
}

export function filterNames(children: Element[]): string[] {
  return children
    .filter((child) => child.slot === "filters")
    .flatMap((child) => [child, ...child.querySelectorAll("[name]")])
    .map((control) => control.getAttribute("name") ?? "");
}
