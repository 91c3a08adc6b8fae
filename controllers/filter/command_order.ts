import { showInOrder } from "../list/shown_order.js";
import { headingLevel, isCommandOrHoldsOne, NO_HEADING } from "./command_markup.js";

/** Siblings that move together: one element, or a heading and what stands under it. */
interface Block {
  elements: Element[];
  /** The place of its best command among all the matches. */
  best: number;
}

/** Shows the list's commands in the order of `matches`. Wrappers, and what stands under one heading, stay whole. */
export function orderCommands(list: HTMLElement, matches: HTMLElement[]): void {
  const bestIn = new Map<Element, number>();
  const parents = new Set<Element>();
  matches.forEach((command, place) => {
    if (!list.contains(command)) return;
    for (let at: Element = command; at !== list && !bestIn.has(at); at = at.parentElement as Element) {
      bestIn.set(at, place);
      parents.add(at.parentElement as Element);
    }
  });

  for (const parent of parents) {
    const children = [...parent.children];
    const { elements } = sortBlocks(children, bestIn);
    const before = children.filter((child) => bestIn.has(child));
    const after = elements.filter((child) => bestIn.has(child));
    if (after.some((child, index) => child !== before[index])) showInOrder(parent, elements);
  }
}

function sortBlocks(siblings: Element[], bestIn: Map<Element, number>): Block {
  const blocks: Block[] = [];
  for (let start = 0; start < siblings.length; ) {
    const first = siblings[start] as Element;
    const level = levelOf(first);
    let end = start + 1;
    while (level !== undefined && end < siblings.length && isUnder(siblings[end] as Element, level)) end++;

    const under = sortBlocks(siblings.slice(start + 1, end), bestIn);
    blocks.push({ elements: [first, ...under.elements], best: bestIn.get(first) ?? under.best });
    start = end;
  }
  blocks.sort((a, b) => a.best - b.best);
  return { elements: blocks.flatMap(({ elements }) => elements), best: blocks[0]?.best ?? Number.MAX_VALUE };
}

// A caption or a rule between commands starts a group too, below every heading.
function levelOf(element: Element): number | undefined {
  const level = headingLevel(element);
  if (level < NO_HEADING) return level;
  return isCommandOrHoldsOne(element) || !element.checkVisibility() ? undefined : level;
}

function isUnder(element: Element, level: number): boolean {
  return (levelOf(element) ?? Number.MAX_VALUE) > level;
}
