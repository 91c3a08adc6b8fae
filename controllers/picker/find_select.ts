// Rendering or filtering more options would block the page. A list that long should come from a URL.
const MOST_OPTIONS = 100_000;

/** Returns the element that contains the select: the picker itself, `<live-search>` or the helper's wrapper. */
export function containerOf(root: Element): Element {
  return root.querySelector("select")
    ? root
    : (root.closest("live-search[pick],[data-live-search-pick]") ?? root);
}

/** The select, or else why there is none to use. */
export interface Finding {
  select?: HTMLSelectElement;
  problem?: string;
  level?: "error" | "warn";
}

export function findSelect(container: Element): Finding {
  const isOwn = (select: Element): boolean => !container.contains(select.closest("turbo-frame"));
  const selects =
    container instanceof HTMLSelectElement
      ? [container]
      : [...container.querySelectorAll("select")].filter(isOwn);
  const [select] = selects;
  if (!select || selects.length > 1)
    return { level: "error", problem: `needs one <select>, and has ${selects.length}` };
  if (select.length > MOST_OPTIONS)
    return {
      level: "warn",
      problem: `leaves a select of over ${MOST_OPTIONS} options as it is; give it a url`,
    };
  return { select };
}
