import { ensureId, frameSelector } from "../core/dom.js";

/**
 * Gives this frame its original id, and renames other pickers' frames that have it. Turbo finds a frame by its id, and
 * pickers from one template all have the same one.
 */
export function claimFrameId(frame: HTMLElement): void {
  const id = frame.dataset.liveSearchId ?? frame.id;
  const inPickers = `:is(live-search-field,[data-controller~="live-search-picker"]) ${frameSelector(id)}`;
  for (const other of document.querySelectorAll<HTMLElement>(inPickers)) {
    if (other === frame) continue;
    other.dataset.liveSearchId = id;
    other.id = "";
    ensureId(other);
  }
  if (frame.id !== id) frame.id = id;
}
