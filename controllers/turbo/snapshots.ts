import type { Connection } from "../shared/connection.js";
import type { TurboEventMap } from "./types.js";

const SELECTION = "data-live-search-selection";

/** Turbo's copy of a page skips options when it deselects them, so a value that was removed would come back. */
export function keepSelectionInSnapshots(connection: Connection, select: HTMLSelectElement): void {
  connection.on(document, "turbo:before-cache", () => {
    const indexes = [...select.selectedOptions].map(({ index }) => index);
    if (select.multiple) select.setAttribute(SELECTION, indexes.join());
  });
  // For good, as the snapshot outlives the controller; and before any controller can read its form.
  addEventListener("turbo:before-render", restoreSelections as EventListener, true);
}

function restoreSelections({ detail }: TurboEventMap["turbo:before-render"]): void {
  for (const select of detail.newBody.querySelectorAll<HTMLSelectElement>(`[${SELECTION}]`)) {
    const indexes = new Set(select.getAttribute(SELECTION)?.split(","));
    [...select.options].forEach((option, index) => {
      option.selected = indexes.has(String(index));
    });
    select.removeAttribute(SELECTION);
  }
}
