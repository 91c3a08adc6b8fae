import type { Frame } from "../../turbo/types.js";

// The `src` that the server gave the frame. Loading it is no search. An attribute keeps it through Turbo's snapshots.

export function keepOwnSource(frame: Frame): void {
  frame.dataset.liveSearchSrc ??= frame.src ? new URL(frame.src, document.baseURI).href : "";
}

export function ownSourceOf(frame: Frame): string {
  return frame.dataset.liveSearchSrc ?? "";
}

export function isOwnSource(frame: Frame, url: string | null): boolean {
  return !!url && new URL(url, document.baseURI).href === ownSourceOf(frame);
}
