import { ensureId } from "../shared/dom.js";
import { turbo } from "./session.js";

const FIELDS = '[data-live-search-target~="input"]';

/**
 * A morph pairs elements without ids by position, so a notice added above the widget would get it rebuilt.
 * This lends the field and its twin in `next` one id, which pairs all their ancestors. Returns the undo.
 */
export function pairField(field: HTMLElement, current: Element, next: Element): () => void {
  const twin = next.querySelectorAll(FIELDS)[[...current.querySelectorAll(FIELDS)].indexOf(field)];
  const lent = twin && !twin.id && !field.id;
  if (lent) twin.id = ensureId(field);
  return () => lent && field.removeAttribute("id");
}

export function morphAround(field: HTMLElement, current: Element, next: Element): void {
  const unpair = pairField(field, current, next);
  turbo().morphChildren(current, next, { ignoreActiveValue: true });
  unpair();
}
