import { adoptStyle } from "../../core/adopted_style.js";

const PINNED = "data-live-search-pinned";

// These rules also place the error of hand-written markup, which may not use the kit's stylesheet.
const PLACE =
  `[${PINNED}]{position:fixed!important;inset:16px 16px auto!important;margin:0 auto!important;width:fit-content!important}` +
  `[${PINNED}=bottom]{inset:auto 16px 16px!important}`;

/**
 * If an error is out of sight, this shows it at an edge of the window. It then takes no room in the page, so nothing
 * moves. The edge is the one further from `control`, which the user may want to use again.
 */
export function pinIfOutOfSight(error: HTMLElement, control: Element): void {
  // The stylesheet keeps an error in sight in the kit's own popups.
  if (!error.checkVisibility() || error.matches(".live-search__panel > *") || isInSight(error)) return;
  const { top, bottom } = control.getBoundingClientRect();
  adoptStyle(PLACE);
  error.removeAttribute("data-live-search-floating");
  error.setAttribute(PINNED, top + bottom > innerHeight ? "top" : "bottom");
  // As a popover, it cannot be clipped or covered by an ancestor.
  error.popover = "manual";
  error.showPopover();
}

/** Puts an error back in its place. */
export function unpin(error: HTMLElement | undefined): void {
  if (!error?.hasAttribute(PINNED)) return;
  error.removeAttribute(PINNED);
  error.removeAttribute("popover");
}

// Hit testing also notices a pane that clips the element, and a sticky header that covers it.
function isInSight(element: Element): boolean {
  const { top, bottom, left, width } = element.getBoundingClientRect();
  return [top + 2, bottom - 2].every((y) => element.contains(document.elementFromPoint(left + width / 2, y)));
}
