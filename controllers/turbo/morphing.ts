import { Connection } from "../core/connection.js";
import { intact } from "../core/forms.js";
import { turbo } from "./session.js";
import type { Frame } from "./types.js";

/** Morphs an element's children, and keeps the content of the frames in it. */
export function morphChildren(element: Element, content: Element): void {
  const connection = new Connection(element);

  // Reload a loaded frame instead of morphing it, or it would go back to its placeholder and stay there.
  connection.on(element, "turbo:before-morph-element", (event) => {
    const frame = event.target as Frame;
    const src = event.detail.newElement && intact(event.detail.newElement).getAttribute("src");
    if (src && frame.matches("turbo-frame[complete]") && new URL(src, document.baseURI).href === frame.src) {
      event.preventDefault();
      frame.reload();
    }
  });

  // Use the stream action, because older versions of Turbo export no function that morphs.
  turbo().StreamActions.update.call({
    getAttribute: () => "morph",
    targetElements: [element],
    templateContent: content,
  });
  connection.abort();
}

/**
 * Calls `willMorph` with the element's new copy before each morph, and calls the function that it returns afterwards.
 */
export function onMorph(
  connection: Connection,
  element: Element,
  willMorph: (incoming: Element) => () => void,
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

/** Calls back each time that the connection's root has been morphed. */
export function afterMorph(connection: Connection, morphed: () => void): void {
  const { root } = connection;
  connection.on(root, "turbo:morph-element", ({ target }) => target === root && morphed());
}

/** Keeps morphs in `scope` from changing the attributes that `isKept` accepts. */
export function keepAttributes(
  connection: Connection,
  scope: EventTarget,
  isKept: (element: HTMLElement, name: string) => boolean,
): void {
  connection.on(scope, "turbo:before-morph-attribute", (event) => {
    if (isKept(event.target as HTMLElement, event.detail.attributeName)) event.preventDefault();
  });
}
