let labelsById: Map<string, Element[]> | undefined;

/** As `select.labels`, which searches the whole page each time. This does so once for all pickers that ask together. */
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
