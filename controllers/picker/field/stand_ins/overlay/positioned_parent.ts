import type { Connection } from "../../../../core/connection.js";
import { sharePageWatcher } from "../../../../core/page_watcher.js";

// A field whose containing block is far away is laid out again whenever anything else in that block is, and it escapes
// a scrolling pane. So the select's parent is positioned, for as long as that moves nothing of the app's.

/** The stylesheet gives an element with this attribute `position: relative`. */
const MARK = "data-live-search-positioned";
// Reading the styles of more elements than this for one picker would cost more than positioning saves.
const MOST_ELEMENTS = 500;

interface Parent {
  users: number;
  isPositioned: boolean;
}

const parents = new Map<Element, Parent>();

/** Keeps the parent of one select positioned. Pickers with the same parent share the work. */
export class PositionedParent {
  readonly #select: Element;
  readonly #observer: MutationObserver;
  #element?: Element;

  constructor(life: Connection, select: Element) {
    this.#select = select;
    this.#observer = sharePageWatcher(life, watchParents);
    life.onEnd(() => this.#leave());
  }

  /** Reads whether the select's parent may be positioned, and returns a function that does it. */
  check(): () => void {
    const element = boxAround(this.#select);
    if (!element || element === this.#element) return () => {};
    this.#leave();
    const parent = parents.get(element) ?? { users: 0, isPositioned: mayPosition(element) };
    parents.set(element, parent);
    parent.users++;
    this.#element = element;
    const isFirst = parent.users === 1;
    return () => {
      element.toggleAttribute(MARK, parent.isPositioned);
      if (isFirst && parent.isPositioned)
        this.#observer.observe(element, {
          subtree: true,
          childList: true,
          attributeFilter: ["class", "style", MARK],
        });
    };
  }

  #leave(): void {
    const element = this.#element;
    const parent = element && parents.get(element);
    if (!parent || --parent.users) return;
    parents.delete(element);
    element.removeAttribute(MARK);
  }
}

// A positioned cell would paint over the borders that it shares with its neighbours, so its table is used instead.
function boxAround({ parentElement: parent }: Element): Element | null {
  if (!parent) return null;
  const { display, borderCollapse } = getComputedStyle(parent);
  const isPassed = display === "contents" || (borderCollapse === "collapse" && /^table-./.test(display));
  return isPassed ? boxAround(parent) : parent;
}

// The body is left alone, because scripts add their tooltips and menus to it.
function mayPosition(parent: Element): boolean {
  const count = (tag: string): number => parent.getElementsByTagName(tag).length;
  if (parent === document.body) return false;
  // A snapshot or a cloned row may have the mark already.
  if (getComputedStyle(parent).position !== "static" && !parent.hasAttribute(MARK)) return false;
  return count("*") - count("option") < MOST_ELEMENTS * count("select") && !wouldChange(parent);
}

/** Whether positioning the parent changes its own place, or that of anything in it. */
function wouldChange(parent: Element): boolean {
  const { top, right, bottom, left, zIndex } = getComputedStyle(parent);
  const hasOffset = [top, right, bottom, left].some((offset) => offset !== "auto" && offset !== "0px");
  return hasOffset || zIndex !== "auto" || holdsLooseBox(parent);
}

/** Whether the element is, or holds, an absolutely positioned box that takes its place from an ancestor. */
function isLoose(element: Element): boolean {
  if (element.localName === "live-search-field") return false;
  const style = getComputedStyle(element);
  // Text for screen readers is clipped to one pixel, so nobody sees where it is.
  if (style.position === "absolute") return !(style.width === "1px" && style.height === "1px");
  return style.position === "static" && holdsLooseBox(element);
}

function holdsLooseBox(element: Element): boolean {
  if (element.matches("select,input,textarea,svg,br")) return false;
  const isLoosePart = (part: string): boolean => {
    const style = getComputedStyle(element, part);
    return style.position === "absolute" && style.content !== "none";
  };
  return ["::before", "::after"].some(isLoosePart) || [...element.children].some(isLoose);
}

// This acts at once and not in a batch, so that a script which places a new tooltip measures the final layout.
function watchParents(page: Connection): MutationObserver {
  const observer = new MutationObserver((changes) => {
    const changed = new Set<Node>();
    for (const { target, attributeName, addedNodes } of changes) {
      if ((target as Element).closest("live-search-field,select *")) continue;
      // A morph takes the mark away.
      if (attributeName === MARK) (target as Element).toggleAttribute(MARK, isPositioned(target as Element));
      else for (const node of attributeName ? [target] : addedNodes) changed.add(node);
    }
    const disturbs = (node: Node): node is Element =>
      node instanceof Element && node.isConnected && (isPositioned(node) ? wouldChange(node) : isLoose(node));
    for (const element of [...changed].filter(disturbs)) release(element);
  });
  page.onEnd(() => observer.disconnect());
  return observer;
}

function isPositioned(element: Element): boolean {
  return !!parents.get(element)?.isPositioned;
}

/** Stops positioning the parents between this element and the containing block that the app has given it. */
function release(element: Element): void {
  for (let at: Element | null = element; at; at = at.parentElement) {
    const parent = parents.get(at);
    if (parent?.isPositioned) {
      parent.isPositioned = false;
      at.removeAttribute(MARK);
    } else if (at !== element && getComputedStyle(at).position !== "static") return;
  }
}
