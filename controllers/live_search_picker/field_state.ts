import { setAttribute } from "../shared/dom.js";
import { INPUT } from "./picks.js";

/**
 * Gives the field the marks of a failed validation. The helper and the tag can only put them around it, where a screen
 * reader would not find them, and a morph spares the field. `rendered` is the server's latest copy of the picker.
 */
export function describeField(picker: Element, rendered: Element): void {
  const tag = picker.matches("live-search > *") ? picker.parentElement : null;
  for (const name of ["aria-invalid", "aria-describedby"]) {
    const holder = [tag, picker, rendered.querySelector(INPUT)].find((element) =>
      element?.hasAttribute(name),
    );
    setAttribute(picker.querySelector(INPUT) ?? undefined, name, holder?.getAttribute(name) ?? undefined);
  }
}
