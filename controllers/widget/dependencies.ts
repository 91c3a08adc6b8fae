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
  // A picker's text field only shows a label, so the value is read from the picker's named control.
  const wrapper = element.matches("input,select,textarea")
    ? element.matches("input:not([name])") && boundaryAround(element)
    : element;
  return wrapper ? [...wrapper.querySelectorAll<Control>(":is(input,select,textarea)[name]")] : [element];
}

/** The parameters that `dependsOn` adds to a request. */
export function paramsOfDependencies(
  dependsOn: Record<string, string>,
  warn: (cause: string) => void,
): [name: string, value: string][] {
  return Object.entries(dependsOn).flatMap(([name, id]) => {
    const controls = controlsNamedBy(id);
    const values = controls.flatMap(valuesOf);
    if (!controls.length) warn(`dependsOn names "${id}", which is no control's id`);
    return (values.length ? values : [""]).map((value): [string, string] => [name, value]);
  });
}

function valuesOf(control: Control): string[] {
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map(({ value }) => value);
  return /radio|checkbox/.test(control.type) && !control.checked ? [] : [control.value];
}
