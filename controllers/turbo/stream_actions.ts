import { TURBO } from "./events.js";
import { turbo } from "./session.js";

interface StreamElement {
  targetElements: Element[];
  templateContent: DocumentFragment;
}

/** Adds a stream action, unless the app has one of this name. That waits for a stream, as Turbo may load later. */
export function addStreamAction(
  name: string,
  act: (target: Element, content: DocumentFragment) => void,
): void {
  function action(this: StreamElement): void {
    for (const target of this.targetElements) act(target, this.templateContent);
  }
  const add = (): unknown =>
    name in turbo().StreamActions || Reflect.set(turbo().StreamActions, name, action);
  addEventListener(TURBO.willRenderStream, add, { capture: true, once: true });
}
