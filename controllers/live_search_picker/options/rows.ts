import { isDisabled } from "../holders/select_values.js";
import { type Pick, tidy } from "../pick.js";

// The elements of a picker's list. A server may write them itself, or write plain options.

export const ROW = "[data-pick-value]";

export function buildRow({ value, label, isNew }: Pick, text: string = label): HTMLElement {
  const row = document.createElement("div");
  row.role = "option";
  row.dataset.pickValue = value;
  row.dataset.pickLabel = label;
  row.toggleAttribute("data-pick-new", !!isNew);
  row.append(Object.assign(document.createElement("bdi"), { textContent: text }));
  return row;
}

export function rowFor(option: HTMLOptionElement): HTMLElement {
  const row = buildRow({ value: option.value, label: tidy(option.label) });
  if (isDisabled(option)) row.ariaDisabled = "true";
  return row;
}

/** `css-highlight-nav` makes a group of a wrapper that starts with a heading. */
export function buildGroup(name: string): HTMLElement {
  const group = document.createElement("div");
  group.append(Object.assign(document.createElement("h4"), { textContent: name }));
  return group;
}

/** Turns the `<option>` and `<optgroup>` elements of an answer into rows. */
export function convertOptions(parent: Element): void {
  for (const option of parent.querySelectorAll<HTMLOptionElement>(
    ":not(select,select *,datalist) > option",
  )) {
    if (option.value && !option.closest("option[hidden],optgroup[hidden]")) option.after(rowFor(option));
    option.remove();
  }
  for (const optgroup of parent.querySelectorAll<HTMLOptGroupElement>(":not(select) > optgroup")) {
    const group = buildGroup(optgroup.label);
    group.append(...optgroup.children);
    optgroup.replaceWith(...(group.children.length > 1 ? [group] : []));
  }
}

export function pickOfRow(row: HTMLElement): Pick {
  const { pickValue: value = "", pickLabel, pickNew } = row.dataset;
  const label = value && tidy(pickLabel ?? textOf(row));
  return pickNew === undefined ? { value, label } : { value, label, isNew: true };
}

export function isRowDisabled(row: HTMLElement): boolean {
  return row.ariaDisabled === "true";
}

// Not `innerText`, which would take the stylesheet's capitals too.
function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches("script,style")) return "";
  const text = [...node.childNodes].map(textOf).join("");
  return node.localName !== "br" && getComputedStyle(node).display === "inline" ? text : ` ${text} `;
}
