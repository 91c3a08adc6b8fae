import { hasFocus, setAttribute } from "../../shared/dom.js";
import { replaceChildren } from "../../turbo/rendering.js";
import type { Widget } from "../widget.js";
import { holdFocus } from "./focus.js";
import { morphResults } from "./morph.js";

/** The elements outside the frame that follow this widget's answers. */
export function regionsOf({ frame, frameId, surface }: Widget): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>("[id][data-live-search-region]")].filter((region) => {
    const name = region.dataset.liveSearchRegion;
    // Rails writes a bare data attribute as "true".
    const isMeant = name && name !== "true" ? name === frameId : surface.list.regionScope.contains(region);
    return isMeant && !frame?.contains(region) && !region.contains(frame ?? null);
  });
}

/** Brings each region up to date with its twin in an answer. */
export function updateRegions(widget: Widget, regions: HTMLElement[], page: Document): void {
  for (const region of regions) {
    const twin = page.getElementById(region.id);
    if (!twin || twin.isEqualNode(region)) continue;

    const keepFocus = holdFocus(region);
    for (const { name } of [...region.attributes, ...twin.attributes]) {
      const isPersons = name === "open" || name === "data-live-search-region";
      if (!isPersons) setAttribute(region, name, twin.getAttribute(name) ?? undefined);
    }
    const isInUse = hasFocus(region) || widget.form.contains(region) || region.contains(widget.form);
    // A copy, because the twin may hold another region's.
    const content = twin.cloneNode(true) as Element;
    if (isInUse || widget.values.morphValue) morphResults(widget, region, content);
    else replaceChildren(region, content);
    keepFocus();
  }
}
