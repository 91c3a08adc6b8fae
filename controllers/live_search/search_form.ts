import type { SearchSource } from "../events.js";
import { toQuery } from "../shared/text.js";
import type { Search } from "./search.js";
import type { Widget } from "./widget.js";

/** The search that the form stands for right now. */
export function readForm(
  { form, input }: Widget,
  source: SearchSource,
  submitter?: HTMLElement | null,
): Search {
  const query = toQuery(input.value);
  const params = new URLSearchParams(new FormData(form, submitter) as unknown as string[][]);
  params.set(input.name, query);
  const key = `${actionOf(form)}?${params}`;
  return { query, key, url: key, source };
}

/** Whether a URL has the path of the form's action. */
export function isActionPath({ form }: Widget, url: string): boolean {
  return withoutParams(url) === actionOf(form);
}

/**
 * Sets the controls from a URL. A complete URL overwrites text, and empties what it leaves out.
 * Otherwise text that is already there stays, and so does every control that the URL leaves out.
 */
export function fillForm(widget: Widget, url: string, complete: boolean): void {
  const params = new URL(url).searchParams;
  const controls = [...widget.form.elements] as HTMLInputElement[];

  for (const control of controls) {
    const { name, type } = control;
    const values = params.getAll(name);
    if (!name || !(complete || values.length)) continue;
    const namesakes = controls.filter((other) => other.name === name);
    const value = values[namesakes.indexOf(control)];

    if (control instanceof HTMLSelectElement) choose(control, values);
    else if (type === "checkbox") control.checked = values.includes(control.value);
    else if (type === "radio") check(control, namesakes, values[0]);
    else if (!control.matches("input,textarea") || /submit|button|reset|file/.test(type)) continue;
    // A hidden input is the server's, unless it stands alone and the URL speaks of it.
    else if (type === "hidden" && (namesakes.length > 1 || value === undefined)) continue;
    else if (complete || type === "hidden" || !control.value) write(control, value ?? "");
  }
  widget.emit("live-search:restored");
}

function choose(select: HTMLSelectElement, values: string[]): void {
  for (const option of select.options) {
    if (select.multiple) option.selected = values.includes(option.value);
    else if (option.value === (values[0] ?? "")) option.selected = true;
  }
}

// A link may leave out a group's default. A group without one is left with nothing checked.
function check(radio: HTMLInputElement, group: HTMLInputElement[], value = ""): void {
  if (radio.value === value) radio.checked = true;
  else if (!group.some(({ defaultChecked }) => defaultChecked)) radio.checked = false;
}

// Writing moves the caret, so text that already means the same is left alone.
function write(control: HTMLInputElement, value: string): void {
  if (toQuery(control.value) !== toQuery(value)) control.value = value;
}

// Not `form.action`, which a control named "action" would shadow.
function actionOf(form: HTMLFormElement): string {
  return withoutParams(new URL(form.getAttribute("action") ?? "", document.baseURI).href);
}

function withoutParams(url: string): string {
  return url.replace(/[?#].*/, "");
}
