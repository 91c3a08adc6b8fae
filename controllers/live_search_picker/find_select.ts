// Drawing or filtering more would hold up the page, and a select is no way to send so many.
const MOST_OPTIONS = 100_000;

/** Where a picker's select stands: in the picker, or beside it in the tag or in the helper's wrapper. */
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
  const selects = [...container.querySelectorAll("select")].filter(
    (select) => !container.contains(select.closest("turbo-frame")),
  );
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
