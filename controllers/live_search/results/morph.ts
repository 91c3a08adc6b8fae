import { ensureId, forgetId, hasMadeUpId } from "../../shared/dom.js";
import { morphChildren } from "../../turbo/morphing.js";
import type { Widget } from "../widget.js";

type Control = HTMLInputElement & HTMLOptionElement;

/**
 * A morph pairs elements without ids by position, so a notice added above the widget would get it rebuilt.
 * This lends the field and its twin in `next` one id, which pairs all their ancestors. Returns the undo.
 */
export function pairField(widget: Widget, current: Element, next: Element): () => void {
  const { input } = widget;
  const twin = widget.twinOfField(current, next);
  // One that was lent may be left over, if the controller disconnected during that morph.
  const isLent = twin && !twin.id && (!input.id || hasMadeUpId(input));
  if (isLent) twin.id = ensureId(input);
  return () => isLent && forgetId(input);
}

/** Morphs a frame or a region. What the person entered there, and the focus, stay with their own row. */
export function morphResults(widget: Widget, element: Element, content: Element): void {
  const controls = (): Control[] => [...element.querySelectorAll<Control>("input,textarea,option")];
  const entered = new Map<string, object>();
  let focused: string | undefined;

  for (const control of controls()) {
    const state = changeTo(control);
    // The answer is to what the search's own controls say, and it has the last word on them.
    const isSearched = control.form === widget.form && nameOf(control);
    if (state && !isSearched) entered.set(identify(control), state);
    if (control === document.activeElement) focused = identify(control);
  }

  const unpair = pairField(widget, element, content);
  morphChildren(element, content);
  unpair();

  for (const control of entered.size || focused ? controls() : []) {
    const identity = identify(control);
    Object.assign(control, entered.get(identity));
    if (identity === focused) control.focus({ preventScroll: true });
  }
}

function changeTo(control: Control): object | false {
  const { value, checked, selected } = control;
  if (isBox(control)) return checked !== control.defaultChecked && { checked };
  if (control.localName !== "option") return value !== control.defaultValue && { value };
  // Where no option is the default, the first is selected without anyone's doing.
  const isFallback = !control.index && !control.closest("select:is([multiple],:has([selected]))");
  return selected !== control.defaultSelected && !isFallback && { selected };
}

function isBox({ type }: Control): boolean {
  return type === "checkbox" || type === "radio";
}

function nameOf(control: Element): string | null | undefined {
  return control.closest("input,textarea,select")?.getAttribute("name");
}

// A row is known by its id, or else by its text. One of a list of boxes, such as ids[], is known by its value.
function identify(control: Control): string {
  const row = control.closest("[id],tr,li");
  const choice = (isBox(control) || control.matches("option")) && control.value;
  const name = nameOf(control);
  return [name, choice, (isBox(control) && name?.endsWith("[]")) || row?.id || row?.textContent].join();
}
