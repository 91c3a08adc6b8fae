import { intact } from "./forms.js";

const MADE_UP = "live-search--";

/** Hand-written markup may start out hidden by attribute or by class, so showing clears both. */
export function show(element: HTMLElement | undefined, shown: unknown): void {
  element?.toggleAttribute("hidden", !shown);
  if (shown && element?.classList.contains("hidden")) element.classList.remove("hidden");
}

/** Sets an attribute, or removes it for `undefined`. */
export function setAttribute(element: Element | undefined, name: string, value?: string): void {
  if (value === undefined) element?.removeAttribute(name);
  else if (element?.getAttribute(name) !== value) element?.setAttribute(name, value);
}

export function isWithin(element: Element | null | undefined, target: EventTarget | null): boolean {
  return !!element && target instanceof Node && intact(element).contains(target);
}

export function hasFocus(element: Element): boolean {
  return isWithin(element, document.activeElement);
}

export function focusAndSelect(field: HTMLInputElement): void {
  field.focus();
  field.select();
}

/** Safari reports the Enter that confirms a composition only through its key code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** The key that was pressed, or "" if it belongs to an IME or to a handler that prevented it. */
export function freeKey(event: KeyboardEvent): string {
  return event.defaultPrevented || isComposing(event) ? "" : (event.key ?? "");
}

/**
 * Whether the browser filled the field, rather than the user. A test driver may type with `data` but no `inputType`, so
 * either property counts as typing.
 */
export function isAutofill(event: Event): boolean {
  const { inputType, data } = event as InputEvent;
  return !(inputType || data) || (event.target as Element).matches(":autofill");
}

export function isListArrow(key: string): boolean {
  return /^Arrow(Down|Up)/.test(key);
}

/** Returns the element's language tag. Back ends often write a locale such as pl_PL, which is read as pl-PL. */
export function languageOf(element: Element): string {
  return intact(element).closest("[lang]")?.getAttribute("lang")?.replaceAll("_", "-") || navigator.language;
}

/**
 * Gives the element an id if it has none. The id is random, because a counter could repeat an id from a restored
 * snapshot or from another copy of the kit.
 */
export function ensureId(element: Element): string {
  element.id ||= `${MADE_UP}${Math.random().toString(36).slice(2)}`;
  return element.id;
}

/**
 * Gives the element an id that is made from another id, unless the page already has it. Unlike a random id, it is the
 * same when the element is rendered again.
 */
export function deriveId(element: Element, from: string): void {
  if (from && !document.getElementById(MADE_UP + from)) element.id ||= MADE_UP + from;
}

export function hasMadeUpId({ id }: Element): boolean {
  return id.startsWith(MADE_UP);
}

export function forgetId(element: Element): void {
  if (hasMadeUpId(element)) element.removeAttribute("id");
}

/** Calls back when a bubbling event that is under way has reached every other listener. */
export function afterListeners(event: Event, callback: () => void): void {
  addEventListener(event.type, function last(heard: Event): void {
    // Another event of the type may be nested in this one, or come after this one was stopped.
    if (heard === event || !event.eventPhase) removeEventListener(event.type, last);
    if (heard === event) callback();
  });
}

/** A selector for the frame with this id. Unlike `#id`, it is valid for the empty id of a widget that has no frame. */
export function frameSelector(id: string): string {
  return `turbo-frame[id="${CSS.escape(id)}"]`;
}
