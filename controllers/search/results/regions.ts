import { hasFocus } from "../../core/dom.js";
import { intact } from "../../core/forms.js";
import { replaceChildren } from "../../turbo/rendering.js";
import type { Widget } from "../model/widget.js";
import { holdFocus } from "./focus.js";
import type { Morpher } from "./morph.js";

const REGION = "[id]:is([data-live-search-region],[data-live-search-flash])";

/** The elements outside the frame that follow this widget's answers. */
export function regionsOf({ frame, frameId, surface }: Widget): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(REGION)].filter((region) => {
    const name = intact(region).dataset.liveSearchRegion;
    // Rails writes a bare data attribute as "true".
    const isMeant = name && name !== "true" ? name === frameId : surface.list.regionScope.contains(region);
    return isMeant && !frame?.contains(region) && !intact(region).contains(frame ?? null);
  });
}

export function copyInPage(element: Element, page: Document): HTMLElement | null {
  return page.getElementById(intact(element).id);
}

/** Updates a region from the server's new copy of it in `page`. */
export function updateRegion(
  widget: Widget,
  morpher: Morpher,
  region: HTMLElement,
  page: Document,
  isSameList: boolean,
): void {
  const incoming = copyInPage(region, page);
  if (!incoming || intact(incoming).isEqualNode(region)) return;
  const { form, values } = widget;
  // A tbody region holds the results, and nothing in its rows needs keeping when the search is a different one.
  const isList = intact(region).localName === "tbody";
  const keepFocus = holdFocus(region, isList && isSameList);
  const isOfForm = intact(form).contains(region) || intact(region).contains(form);
  const isInUse = hasFocus(region) || ((isSameList || !isList) && morpher.isInUse(region));
  // Use a copy, because the server's element may contain another region, which still has to be found in the page.
  const content = intact(incoming).cloneNode(true) as Element;

  morpher.morphAttributes(region, content);
  if (isOfForm || isInUse || values.morphValue) morpher.morphChildren(region, content, isList && isSameList);
  else replaceChildren(region, content);
  keepFocus();
}
