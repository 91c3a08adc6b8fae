import { setAttribute } from "../../core/dom.js";
import { type Choice, tidy } from "./choice.js";
import { extrasOf, groupLabelOf, isOptionDisabled, labelOf } from "./option_elements.js";

// These functions build and read the rows of a picker's list. A server may send such rows, or plain options.

export const ROW = "[data-pick-value]";

/** `text` is what the row shows, if that is not just the label. */
export function buildRow(choice: Choice, text: string = choice.label): HTMLElement {
  const { value, label, isNew, isDisabled, image, detail, lang } = choice;
  const row = document.createElement("div");
  row.role = "option";
  row.dataset.pickValue = value;
  row.dataset.pickLabel = label;
  row.toggleAttribute("data-pick-new", !!isNew);
  setAttribute(row, "aria-disabled", isDisabled ? "true" : undefined);
  setAttribute(row, "data-pick-image", image);
  setAttribute(row, "data-pick-detail", detail);
  setAttribute(row, "lang", lang);

  if (image || detail) row.className = "live-search__rich";
  if (image) row.append(buildPicture(image));
  row.append(Object.assign(document.createElement("bdi"), { textContent: text }));
  if (detail)
    row.append(" ", Object.assign(document.createElement("small"), { textContent: detail, dir: "auto" }));
  return row;
}

export function buildPicture(url: string): HTMLElement {
  const picture = Object.assign(document.createElement("img"), {
    className: "live-search__picture",
    alt: "",
    loading: "lazy",
  });
  picture.addEventListener("error", () => picture.remove());
  picture.src = url;
  return picture;
}

/** `buildListbox` makes a group of a wrapper that starts with a heading. */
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
    const choice = { value: option.value, label: labelOf(option), isDisabled: isOptionDisabled(option) };
    const isHidden =
      option.closest("option[hidden],optgroup[hidden]") || /display:\s*none/i.test(styleOf(option));
    if (!isHidden && (choice.value || choice.label))
      option.after(buildRow({ ...choice, ...extrasOf(option) }));
    option.remove();
  }
  for (const optgroup of parent.querySelectorAll<HTMLOptGroupElement>(":not(select) > optgroup")) {
    const group = buildGroup(groupLabelOf(optgroup));
    const rows = optgroup.querySelectorAll(ROW);
    group.append(...rows);
    optgroup.replaceWith(...(rows.length ? [group] : []));
  }
}

/** Reads a row as a choice. Call it as soon as the row arrives, to store its label before the browser translates it. */
export function choiceOfRow(row: HTMLElement): Choice {
  row.dataset.pickLabel ??= tidy(textOf(row));
  const { pickValue: value = "", pickLabel, pickNew } = row.dataset;
  const isDisabled = row.ariaDisabled === "true";
  return { value, label: tidy(pickLabel), isNew: pickNew !== undefined, isDisabled, row, ...extrasOf(row) };
}

function styleOf(option: Element): string {
  return [option, option.closest("optgroup")].map((element) => element?.getAttribute("style")).join(";");
}

const WITHIN_A_LINE = /^(a|abbr|b|bdi|code|em|i|mark|small|span|strong|sub|sup|time|u)$/;

// This avoids `innerText`, which would apply the stylesheet's `text-transform` to the label.
function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches("script,style")) return "";
  const text = [...node.childNodes].map(textOf).join("");
  // A row that is not on the page yet has no computed style, so the tag name decides.
  const { display } = getComputedStyle(node);
  const isInline = display ? display === "inline" : WITHIN_A_LINE.test(node.localName);
  return isInline && node.localName !== "br" ? text : ` ${text} `;
}
