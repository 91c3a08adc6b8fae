import { intact } from "../../core/forms.js";

/**
 * Call it when a hint, an error or the empty state is about to show under the field. If the widget is in a row with
 * other elements, as in a toolbar, the stylesheet then floats the message over the page so that they do not move.
 */
export function floatIfInRow(element: Element | undefined, frame: Element | undefined): void {
  let isInRow = false;
  let parent = element?.parentElement;
  for (
    ;
    parent && !isInRow && !intact(parent).matches("body,dialog,[popover]");
    parent = intact(parent).parentElement
  ) {
    if (intact(parent).contains(frame ?? null)) break;
    const { display, flexDirection, gridTemplateColumns } = getComputedStyle(parent);
    isInRow = display.endsWith("flex")
      ? flexDirection.startsWith("row")
      : display.endsWith("grid")
        ? gridTemplateColumns.includes(" ")
        : /^(inline-block|table-cell)$/.test(display);
  }
  element?.toggleAttribute("data-live-search-floating", isInRow);
  if (element?.parentElement)
    intact(element.parentElement).toggleAttribute("data-live-search-floats", isInRow);
}
