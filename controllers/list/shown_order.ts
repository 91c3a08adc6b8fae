import { adoptStyle } from "../core/adopted_style.js";

// Elements are put in order by CSS. Moving them would reconnect their controllers, and a morph would move them back.

const POSITION = "data-live-search-position";
const STACK = "data-live-search-stack";
const POSITIONS_PER_SHEET = 50;

/** Shows the parent's children in the given order. A layout that CSS cannot reorder, such as a table, is unchanged. */
export function showInOrder(parent: Element, children: Element[]): void {
  const { display } = getComputedStyle(parent);
  const isFlow = /^(block|list-item|flow-root)$/.test(display);
  if (parent instanceof HTMLDetailsElement || !(isFlow || /flex|grid/.test(display))) return;

  adoptStyle(`[${STACK}]:not([hidden]){display:flex!important;flex-direction:column}[${STACK}]>*{flex:none}`);
  parent.toggleAttribute(STACK, isFlow);
  children.forEach((child, position) => {
    if (position % POSITIONS_PER_SHEET === 0) adoptStyle(rulesFrom(position));
    child.setAttribute(POSITION, String(position));
  });
}

/** Goes back to the order of the markup, in this element and all that it holds. */
export function resetOrder(root: Element): void {
  for (const element of [root, ...root.querySelectorAll(`[${POSITION}],[${STACK}]`)]) {
    element.removeAttribute(STACK);
    if (element !== root) element.removeAttribute(POSITION);
  }
}

/** The children in the order in which they show. */
export function childrenAsShown(parent: Element): Element[] {
  const children = [...parent.children];
  if (!children.some((child) => child.hasAttribute(POSITION))) return children;
  return children.sort((a, b) => Number(a.getAttribute(POSITION)) - Number(b.getAttribute(POSITION)));
}

function rulesFrom(first: number): string {
  const positions = Array.from({ length: POSITIONS_PER_SHEET }, (_, index) => first + index);
  return positions.map((position) => `[${POSITION}="${position}"]{order:${position}!important}`).join("");
}
