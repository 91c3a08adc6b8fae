import type { Frame } from "../../turbo/types.js";

// Remembers the `src` that the server gave the frame, because loading that URL is not a search. It is kept in an
// attribute so that it survives Turbo's snapshots.

export function keepOwnSrc(frame: Frame): void {
  frame.dataset.liveSearchSrc ??= frame.src ? new URL(frame.src, document.baseURI).href : "";
}

export function ownSrcOf(frame: Frame): string {
  return frame.dataset.liveSearchSrc ?? "";
}

export function isOwnSrc(frame: Frame, url: string | null): boolean {
  return !!url && new URL(url, document.baseURI).href === ownSrcOf(frame);
}

/** Whether an element is the frame of a search that stands inside `outer`, or is in such a frame. */
export function isOfInnerSearch(element: Element, outer: Frame | undefined): boolean {
  const frame = element.closest("turbo-frame[data-live-search-src]");
  return !!frame && !frame.contains(outer ?? null);
}

/** Notes that the frame has shown other results than those that the page came with. */
export function noteSearched(frame: Frame): void {
  frame.toggleAttribute("data-live-search-searched", true);
}

export function hasSearched(frame: Frame): boolean {
  return frame.hasAttribute("data-live-search-searched");
}
