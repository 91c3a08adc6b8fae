import { Connection } from "../shared/connection.js";
import { intact } from "../shared/forms.js";
import { turbo } from "./session.js";
import type { Frame } from "./types.js";

/** Morphs an element's children, and spares what the server's copy cannot know. */
export function morphChildren(element: Element, content: Element): void {
  const connection = new Connection(element);

  connection.on(element, "turbo:before-morph-attribute", (event) => {
    const isBeingTyped = intact(event.target as Element).matches(":focus:read-write");
    if (isBeingTyped && event.detail.attributeName === "value") event.preventDefault();
  });
  // A loaded frame would go back to its placeholder, and stay there.
  connection.on(element, "turbo:before-morph-element", (event) => {
    const frame = event.target as Frame;
    const source = event.detail.newElement && intact(event.detail.newElement).getAttribute("src");
    if (
      source &&
      frame.matches("turbo-frame[complete]") &&
      new URL(source, document.baseURI).href === frame.src
    ) {
      event.preventDefault();
      frame.reload();
    }
  });

  // The stream action, because older Turbos export no function that morphs.
  turbo().StreamActions.update.call({
    getAttribute: () => "morph",
    targetElements: [element],
    templateContent: content,
  });
  connection.abort();
}

/** Calls `willMorph` with the element's new copy before each morph of it, and what that returns afterwards. */
export function onMorph(
  connection: Connection,
  element: Element,
  willMorph: (twin: Element) => () => void,
): void {
  let didMorph: (() => void) | undefined;
  connection.on(element, "turbo:before-morph-element", ({ target, detail }) => {
    if (target === element) didMorph = detail.newElement && willMorph(detail.newElement);
  });
  connection.on(element, "turbo:morph-element", ({ target }) => {
    if (target !== element) return;
    didMorph?.();
    didMorph = undefined;
  });
}
