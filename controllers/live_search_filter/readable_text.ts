import { intact } from "../shared/forms.js";

// These can stand in the middle of a word. Any other element, such as a cell, parts two words.
const WITHIN_WORDS = /^(b|i|u|em|strong|mark|abbr|sub|sup|wbr)$/;

/** The value of `hidden` on what the filter hid, which tells it from what the app did. */
export const FILTERED = "filtered";

/** What can be read in an item when it shows, though it or the whole list may be hidden now. */
export function readableText(item: Element): string {
  let itemVisibility: string | undefined;

  function isUnreadable(element: Element): boolean {
    if (intact(element).getAttribute("hidden") === FILTERED) return false;
    const { display, visibility, clip, clipPath } = getComputedStyle(element);
    if (display === "none" || clip.startsWith("rect") || clipPath === "inset(50%)") return true;
    if (visibility === "visible") return false;
    itemVisibility ??= getComputedStyle(item).visibility;
    return itemVisibility === "visible";
  }

  function textOf(node: Node): string {
    if (node instanceof Text) return node.data;
    if (!(node instanceof Element)) return "";
    // Also one that is clipped, as a picker then shows its choice.
    if (node instanceof HTMLSelectElement && getComputedStyle(node).display !== "none")
      return ` ${[...node.selectedOptions].map(({ label }) => label).join(" ")} `;
    if (node !== item && isUnreadable(node)) return "";
    if (node instanceof HTMLInputElement) return /^(submit|button)$/.test(node.type) ? ` ${node.value} ` : "";

    const { localName, childNodes } = intact(node);
    const isShut = node instanceof HTMLDetailsElement && !node.open;
    const text = [...(isShut ? node.querySelectorAll(":scope > summary") : childNodes)].map(textOf).join("");
    return WITHIN_WORDS.test(localName) ? text : ` ${text} `;
  }

  return textOf(item);
}
