import { tidy } from "../../model/choice.js";

let labelsById: Map<string, Element[]> | undefined;

/** Works like `select.labels`, but searches the page only once for all the pickers that ask at the same time. */
export function labelsFor(select: HTMLSelectElement): Element[] {
  if (!labelsById) {
    labelsById = new Map();
    for (const label of document.querySelectorAll<HTMLLabelElement>("label[for]"))
      labelsById.set(label.htmlFor, [...(labelsById.get(label.htmlFor) ?? []), label]);
    queueMicrotask(() => {
      labelsById = undefined;
    });
  }
  const around = select.closest("label:not([for])");
  return [...(around ? [around] : []), ...((select.id && labelsById.get(select.id)) || [])];
}

/** Returns the name that a screen reader would compute from these labels, leaving out a picker inside one of them. */
export function nameFrom(labels: Element[], picker: Element): string {
  const textOf = (node: Node): string => {
    if (node instanceof Text) return node.data;
    if (!(node instanceof Element) || node === picker || node.matches("select,[aria-hidden=true]")) return "";
    if (isHiddenItself(node)) return "";
    const name = node.ariaLabel ?? node.getAttribute("alt");
    return name === null ? contentOf(node) : ` ${name} `;
  };
  const contentOf = (element: Element): string => [...element.childNodes].map(textOf).join("");
  return tidy(labels.map(contentOf).join(" "));
}

/** Whether the element itself is hidden. A hidden ancestor, such as a closed dialog or tab, does not count. */
export function isHiddenItself(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  if (display === "none" || element.hasAttribute("hidden")) return true;
  const { parentElement } = element;
  return (
    visibility !== "visible" && !!parentElement && getComputedStyle(parentElement).visibility === "visible"
  );
}
