import { controlsOf, intact, nameOf } from "../../shared/forms.js";
import { toQuery } from "../../shared/text.js";
import { frameIdOf } from "../../turbo/frames.js";
import type { Widget } from "../widget.js";
import { OMITTED, paramsOf } from "./search_form.js";

type Control = HTMLInputElement;

/** On the form: what the server filled in for parameters that the page's URL left out. */
export const DEFAULTS = "data-live-search-defaults";

export function noteDefaults({ form }: Widget): void {
  if (intact(form).hasAttribute(DEFAULTS)) return;
  const defaults = paramsOf(form);
  for (const name of new URL(location.href).searchParams.keys()) defaults.delete(name);
  intact(form).setAttribute(DEFAULTS, String(defaults));
}

/** Makes the form stand for exactly this search. */
export function restoreForm(widget: Widget, key: string): void {
  fill(widget, new URL(key).searchParams, () => true);
}

/** Sets the controls that a URL speaks of, but for text that is already there. */
export function completeForm(widget: Widget, url: string): void {
  const spoken = new URL(url).searchParams;
  const others = [...paramsOf(widget.form)].filter(([name]) => !spoken.has(name));
  fill(
    widget,
    new URLSearchParams([...spoken, ...others]),
    (control) => spoken.has(nameOf(control)) && !(control.matches(":read-write") && control.value),
  );
}

/** Makes the form say what the server made of a link. `page` is the answer to it. */
export function followLink(widget: Widget, url: string, page?: Document): void {
  const params = new URL(url).searchParams;
  const controls = sentControlsOf(widget);
  const twin = page && twinOfForm(widget, page);
  const noted = new URLSearchParams(intact(widget.form).getAttribute(DEFAULTS) ?? "");

  for (const name of controls.map(nameOf)) {
    if (params.has(name) || name === widget.paramName) continue;
    const namesakes = controls.filter((control) => nameOf(control) === name);
    // Hidden inputs, and boxes without a hidden twin, can say nothing just as the link does.
    const canBeSilent = [/hidden/, /checkbox|multiple/].some((kind) =>
      namesakes.every((control) =>
        kind.test(isCustom(control) && "checked" in control ? "checkbox" : control.type),
      ),
    );
    const defaults =
      twin && controlsOf(twin).some((control) => nameOf(control) === name) ? paramsOf(twin) : noted;
    if (!canBeSilent) for (const value of defaults.getAll(name)) params.append(name, value);
  }
  fill(widget, params, () => true, page);
}

// Found by its frame and not by its position, as an answer may lack the layout, and with it a palette.
function twinOfForm({ frameId, values }: Widget, page: Document): HTMLFormElement {
  for (const { form } of page.querySelectorAll<Control>(`[data-${values.identifier}-target~="input"]`))
    if (form && frameIdOf(form) === frameId) return form;

  // In an answer, a `<live-search>` is still a bare tag, and its slots hold the controls.
  const id = CSS.escape(frameId);
  const slots = page.querySelectorAll(`live-search:is([turbo-frame="${id}"],[turbo_frame="${id}"])>[slot]`);
  const form = page.createElement("form");
  for (const slot of slots) intact(form).append(slot.cloneNode(true));
  return form;
}

function fill(
  widget: Widget,
  params: URLSearchParams,
  isChosen: (control: Control) => boolean,
  page?: Document,
): void {
  const controls = sentControlsOf(widget);
  for (const control of controls.filter(isChosen)) {
    const { type } = control;
    const name = nameOf(control);
    const values = params.getAll(name);
    const namesakes = controls.filter((other) => nameOf(other) === name);
    const value = values[namesakes.indexOf(control)];

    if (isCustom(control)) fillCustom(control, values);
    else if (control instanceof HTMLSelectElement) choose(control, values);
    else if (type === "checkbox") control.checked = values.includes(control.value);
    else if (type === "radio") control.checked = control.value === (values.at(-1) ?? "");
    else if (type !== "hidden") write(control, value ?? "");
    // Beside another kind of control, a hidden input is the twin that speaks for it while it is empty.
    else if (namesakes.every((other) => other.type === type)) {
      control.value = value ?? "";
      control.toggleAttribute(OMITTED, value === undefined);
    }
  }
  widget.emit("live-search:restored", { form: widget.form, params, ...(page && { page }) });
}

// What a form does not send, a URL cannot speak of.
function sentControlsOf({ form }: Widget): Control[] {
  return controlsOf(form).filter(
    (control) =>
      nameOf(control) &&
      !control.matches(":disabled") &&
      (isCustom(control) || control.matches("input,select,textarea")) &&
      !/submit|button|reset|file/.test(control.type),
  );
}

function isCustom({ localName }: Element): boolean {
  return localName.includes("-");
}

// No standard says how to set one. Most follow the built-in controls, and the rest may have the browser's way back.
function fillCustom(element: Element, values: string[]): void {
  const custom = element as {
    checked?: unknown;
    value?: unknown;
    formStateRestoreCallback?(...state: string[]): void;
  };
  const [value = ""] = values;
  if (typeof custom.checked === "boolean") custom.checked = values.includes(String(custom.value || "on"));
  else if ("value" in custom) custom.value = Array.isArray(custom.value) ? values : value;
  else custom.formStateRestoreCallback?.(value, "restore");
}

function choose(select: HTMLSelectElement, values: string[]): void {
  const options = [...select.options];
  if (select.multiple) for (const option of options) option.selected = values.includes(option.value);
  else
    select.selectedIndex = Math.max(
      0,
      options.findIndex(({ value }) => value === (values.at(-1) ?? "")),
    );
}

// Writing moves the caret, so text that already means the same is left alone.
function write(control: Control, value: string): void {
  if (toQuery(control.value) !== toQuery(value)) control.value = value;
}
