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
