import { intact } from "./forms.js";

export type Control = HTMLInputElement & HTMLOptionElement;

/** Returns what the user has changed in a control since the server wrote it. The browser's own changes do not count. */
export function changeTo(control: Control): object | false {
  const { type, value, checked, files } = control;
  if (control.localName === "option") return changeToOption(control);
  if (type === "checkbox") return checked !== control.defaultChecked && { checked };
  // Checking one radio button unchecks the others.
  if (type === "radio") return checked && !control.defaultChecked && { checked };
  if (type === "file") return !!files?.length && { files };
  return value !== control.defaultValue && value !== untouchedValue(control) && { value };
}

// A browser normalises what the server wrote: it drops zero seconds, lowers a colour's case and rounds to a step.
function untouchedValue(control: Control): string {
  const form = document.createElement("form");
  const copy = control.cloneNode(true) as Control;
  form.append(copy);
  intact(form).reset();
  return copy.value;
}

function changeToOption(option: HTMLOptionElement): object | false {
  const { selected } = option;
  const select = option.closest("select");
  if (select?.multiple) return selected !== option.defaultSelected && { selected };
  // Selecting one option deselects the others.
  return selected && !!select && option !== untouchedOption(select) && { selected };
}

// Where the server has selected none, a drop-down list shows the first that is not disabled.
function untouchedOption(select: HTMLSelectElement): Element | null {
  const stated = [...select.querySelectorAll("option[selected]")].at(-1);
  return (
    stated ?? (select.size > 1 ? null : select.querySelector("option:not([disabled],optgroup[disabled] *)"))
  );
}
