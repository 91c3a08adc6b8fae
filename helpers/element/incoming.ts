import { expand } from "./expand.js";

/**
 * Expands the elements in what Turbo is about to render, so that a morph compares a widget with a widget.
 * An element with a wrong option is left as it is, and complains once it is on the page.
 */
export function expandIncoming(): void {
  for (const type of ["render", "frame-render", "stream-render"]) {
    // Capturing on the window comes before the controllers, which look for their twins in the new page.
    addEventListener(`turbo:before-${type}`, expandContent as EventListener, true);
  }
}

function expandContent({ detail }: CustomEvent<Record<string, Element | undefined>>): void {
  const { newBody, newFrame, newStream } = detail;
  const content = newBody ?? newFrame ?? newStream?.querySelector("template")?.content;
  content?.querySelectorAll("live-search").forEach(expand);

  // An update of the element itself brings slots, and a morph would bend the widget into one.
  if (
    newStream?.matches("[action=update]") &&
    document.getElementById(newStream.getAttribute("target") ?? "")?.matches("live-search")
  ) {
    newStream.removeAttribute("method");
  }
}
