import { adoptStyle } from "../shared/adopted_style.js";
import { foldText } from "../shared/matches.js";

/** The value of `hidden` on what the filter hid, which tells it from what the app did. */
const FILTERED = "filtered";

// These can stand in the middle of a word. Any other element, such as a cell, parts two words.
const WITHIN_WORDS = /^(b|i|u|em|strong|mark|abbr|sub|sup|wbr)$/;

export interface Entry {
  item: HTMLElement;
  text: string;
  groups: HTMLElement[];
}

/** Reads the items once, so that a keystroke only compares strings. Leaves out what the app has hidden. */
export function readEntries(items: HTMLElement[], groups: HTMLElement[]): Entry[] {
  for (const element of [...items, ...groups]) setShown(element, true);
  const isOffByGroup = new Map(groups.map((group) => [group, isOff(group)]));

  return items.flatMap((item) => {
    const around: HTMLElement[] = [];
    for (let parent = item.parentElement; parent; parent = parent.parentElement)
      if (isOffByGroup.has(parent)) around.push(parent);
    if (isOff(item) || around.some((group) => isOffByGroup.get(group))) return [];
    return { item, groups: around, text: foldText(`${textOf(item)} ${item.dataset.keywords ?? ""}`) };
  });
}

export function setShown(element: HTMLElement, shown: boolean): void {
  const hidden = element.getAttribute("hidden");
  if (shown && hidden === FILTERED) element.removeAttribute("hidden");
  else if (!shown && hidden === null) element.setAttribute("hidden", FILTERED);
}

/** A class such as `flex` would beat `hidden`. */
export function enforceHiding(): void {
  adoptStyle(`[hidden=${FILTERED}]{display:none!important}`);
}

function isOff(element: HTMLElement): boolean {
  return element.hasAttribute("hidden") || getComputedStyle(element).display === "none";
}

function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof HTMLInputElement && node.type === "submit") return ` ${node.value} `;
  if (!(node instanceof Element) || /^(script|style)$/.test(node.localName)) return "";
  const text = [...node.childNodes].map(textOf).join("");
  return WITHIN_WORDS.test(node.localName) ? text : ` ${text} `;
}
