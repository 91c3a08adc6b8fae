import { boundaryAround } from "./boundaries.js";

type Control = HTMLInputElement | HTMLSelectElement;

/** The controls that an id of `dependsOn` stands for: one, a group of radio buttons, or those in a wrapper. */
export function controlsNamedBy(id: string): Control[] {
  const element = document.getElementById(id) as HTMLInputElement | null;
  if (!element) return [];
  if (element.type === "radio")
    return ([...document.getElementsByName(element.name)] as Control[]).filter(
      ({ form }) => form === element.form,
    );
  // The field of a widget shows a label. Another control of that widget has the value.
  const wrapper = element.matches("input,select,textarea")
    ? !element.name && boundaryAround(element)
    : element;
  return wrapper ? [...wrapper.querySelectorAll<Control>(":is(input,select,textarea)[name]")] : [element];
}

export function valuesOf(control: Control): string[] {
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map(({ value }) => value);
  return /radio|checkbox/.test(control.type) && !control.checked ? [] : [control.value];
}
