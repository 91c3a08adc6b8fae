import { intact } from "../core/forms.js";
import { BARRIER } from "../match/characters.js";

// These can stand in the middle of a word. Any other element, such as a cell, parts two words.
const WITHIN_WORDS = /^(b|i|u|em|strong|mark|abbr|sub|sup|wbr)$/;

/** The value of `hidden` on elements that the filter hid, which tells them from elements that the app hid. */
export const FILTERED = "filtered";

/**
 * Returns the text that the user can read in an item, element by element, even if the item or its list is hidden now.
 */
export function readableParts(item: Element): string[] {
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
    // Read a select even if it is clipped, because a picker then shows the chosen option in its place.
    if (node instanceof HTMLSelectElement && getComputedStyle(node).display !== "none")
      return [...node.selectedOptions].map(({ label }) => apart(label)).join("");
    if (node !== item && isUnreadable(node)) return "";
    if (node instanceof HTMLInputElement) return /^(submit|button)$/.test(node.type) ? apart(node.value) : "";

    const { localName, childNodes } = intact(node);
    const isShut = node instanceof HTMLDetailsElement && !node.open;
    const text = [...(isShut ? node.querySelectorAll(":scope > summary") : childNodes)].map(textOf).join("");
    return WITHIN_WORDS.test(localName) ? text : apart(text);
  }

  const parts = textOf(item).replace(/\s+/g, " ").split(BARRIER);
  return parts.map((part) => part.trim()).filter(Boolean);
}

function apart(text: string): string {
  return BARRIER + text + BARRIER;
}
