import { expand } from "./expand.js";

/**
 * Expands the elements in what Turbo is about to render, so that a morph compares a widget with a widget.
 * An element with a wrong option is left as it is, and complains once it is on the page.
 */
export function expandIncoming(): void {
  for (const type of ["render", "frame-render", "stream-render"]) {
    // A capturing listener on the window runs before the controllers, which look for their elements in the new page.
    addEventListener(`turbo:before-${type}`, expandContent as EventListener, true);
  }
}

function expandContent({ detail }: CustomEvent<Record<string, Element | undefined>>): void {
  const { newBody, newFrame, newStream } = detail;
  const content = newBody ?? newFrame ?? newStream?.querySelector("template")?.content;
  content?.querySelectorAll("live-search").forEach(expand);

  // A stream that updates the element itself contains slot children. A morph would turn the widget into one of them, so
  // the content is replaced instead.
  if (
    newStream?.matches("[action=update]") &&
    document.getElementById(newStream.getAttribute("target") ?? "")?.matches("live-search")
  ) {
    newStream.removeAttribute("method");
  }
}
