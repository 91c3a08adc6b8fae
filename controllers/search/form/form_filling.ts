import { controlsOf, intact, nameOf } from "../../core/forms.js";
import { toQuery } from "../../core/text.js";
import { frameIdOf } from "../../turbo/frames.js";
import { boundaryAround } from "../../widget/boundaries.js";
import { offerFill } from "../../widget/form_fills.js";
import { firstPageValue } from "../model/paging.js";
import type { Widget } from "../model/widget.js";
import { OMITTED, paramsOf } from "./search_form.js";

type Control = HTMLInputElement;

/**
 * This attribute on the form holds the values that the server filled in for parameters that the page's URL left out.
 */
export const DEFAULTS = "data-live-search-defaults";

export function noteDefaults({ form }: Widget): void {
  if (intact(form).hasAttribute(DEFAULTS)) return;
  const defaults = paramsOf(form);
  for (const name of new URL(location.href).searchParams.keys()) defaults.delete(name);
  intact(form).setAttribute(DEFAULTS, String(defaults));
}

/** Fills the form so that it describes exactly this search. */
export function restoreForm(widget: Widget, key: string): void {
  fill(widget, new URL(key).searchParams, () => true);
}

/** Sets the controls that the URL has parameters for, except text fields that already have a value. */
export function completeForm(widget: Widget, url: string): void {
  changeForm(
    widget,
    new URL(url).searchParams,
    (control) => !(control.matches(":read-write") && control.value),
  );
}

/** Sets the controls that `changes` has parameters for, and leaves the others as they are. */
export function changeForm(
  widget: Widget,
  changes: URLSearchParams,
  isChosen: (control: Control) => boolean = () => true,
): void {
  const others = [...paramsOf(widget.form)].filter(([name]) => !changes.has(name));
  fill(
    widget,
    new URLSearchParams([...changes, ...others]),
    (control) => changes.has(nameOf(control)) && isChosen(control),
  );
}

/** The values that the server fills in for parameters that a URL leaves out, as far as they are known. */
export function notedDefaults({ form }: Widget): URLSearchParams {
  return new URLSearchParams(intact(form).getAttribute(DEFAULTS) ?? "");
}

/** Fills the form to match how the server understood a link. `page` is the server's answer to that link. */
export function followLink(widget: Widget, url: string, page?: Document): void {
  // A page of a palette has parameters of its own, and the form keeps those of the first page.
  if (widget.pageUrl) return;
  const params = new URL(url).searchParams;
  const controls = sentControlsOf(widget);
  const incoming = page && incomingForm(widget, page);
  const noted = notedDefaults(widget);

  for (const name of controls.map(nameOf)) {
    if (params.has(name) || name === widget.paramName) continue;
    const namesakes = controls.filter((control) => nameOf(control) === name);
    // Hidden inputs, multiple selects, and checkboxes without a hidden input of the same name can leave the parameter
    // out, as the link does. Other controls get their default value.
    const canBeSilent = [/hidden/, /checkbox|multiple/].some((kind) =>
      namesakes.every((control) =>
        kind.test(isCustom(control) && "checked" in control ? "checkbox" : control.type),
      ),
    );
    const defaults =
      incoming && controlsOf(incoming).some((control) => nameOf(control) === name)
        ? paramsOf(incoming)
        : noted;
    if (!canBeSilent) for (const value of defaults.getAll(name)) params.append(name, value);
  }
  fill(widget, params, () => true, page);
}

// Finds the server's new copy of the form by its frame and not by its position, because an answer may lack the layout,
// and so a palette's form.
function incomingForm({ frameId, values }: Widget, page: Document): HTMLFormElement {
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
  const owned = controls
    .filter((control) => control.matches("select") || boundaryAround(control))
    .map((control) => ({ control, previousValue: control.value }));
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
    // Skip a hidden input that shares its name with another kind of control, such as the one that Rails adds to a
    // checkbox. It supplies the value when that control is empty.
    else if (namesakes.every((other) => other.type === type)) {
      control.value = value ?? "";
      control.toggleAttribute(OMITTED, value === undefined);
    }
  }
  for (const { control, previousValue } of owned)
    offerFill(control, { params, page, previousValue, takenLate: () => widget.formFilledLate() });
  widget.emit("live-search:restored", { form: widget.form, params, ...(page && { page }) });
}

/**
 * The controls that a URL can fill. It says nothing about those that the form does not send, and its page is not for a
 * hidden input to keep, because the next search starts on the first page.
 */
export function sentControlsOf({ form }: Widget): Control[] {
  return controlsOf(form).filter(
    (control) =>
      nameOf(control) &&
      !control.matches(":disabled") &&
      (firstPageValue(control) === undefined || boundaryAround(control)) &&
      (isCustom(control) || control.matches("input,select,textarea")) &&
      !/submit|button|reset|file/.test(control.type),
  );
}

function isCustom({ localName }: Element): boolean {
  return localName.includes("-");
}

// There is no standard way to set a custom element's value. Most have `checked` or `value` like the built-in controls,
// and the rest may have the callback that the browser uses to restore forms.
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
