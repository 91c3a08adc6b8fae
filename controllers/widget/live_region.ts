import { buildLiveRegion } from "../core/announcer.js";
import { intact } from "../core/forms.js";
import { boundaryAround, SEARCH } from "./boundaries.js";

const STATUS = '[data-live-search-target~="status"]';

/** Finds the widget's live region, or creates one that needs no stylesheet, because even a bare form needs one. */
export function liveRegion(root: Element, field?: Element): HTMLElement {
  const own = [...intact(root).querySelectorAll<HTMLElement>(STATUS)].find(
    (status) =>
      boundaryAround(status) === boundaryAround(root) &&
      status.closest(SEARCH) === intact(root).closest(SEARCH),
  );
  if (own && !own.matches("[role],[aria-live]")) own.role = "status";
  if (own) return own;

  const region = buildLiveRegion();
  region.dataset.liveSearchTarget = "status";
  // Everything outside an open palette is inert, and is not spoken.
  const dialog = field?.closest("dialog");
  return intact(dialog && intact(root).contains(dialog) ? dialog : root).appendChild(region);
}
