import { isUnloaded, settleFrame } from "../../turbo/frames.js";
import type { Frame } from "../../turbo/types.js";
import type { Widget } from "../widget.js";
import { keepKeysInField } from "./focus.js";

// What a frame held before any search. It is kept in attributes, so that it survives in Turbo's snapshots.

/** Notes the frame's own `src`, and for a popup its content. */
export function keepIdleContent({ frame, input, isPopup }: Widget): void {
  if (!frame) return;
  frame.dataset.liveSearchSrc ??= frame.src ? new URL(frame.src, document.baseURI).href : "";
  if (isPopup && !isUnloaded(frame))
    frame.dataset.liveSearchIdle ??= input.defaultValue ? "" : frame.innerHTML;
}

/** Call it when the idle content, or a frame in it, has loaded. */
export function renewIdleContent(frame: Frame): void {
  frame.dataset.liveSearchIdle = frame.innerHTML;
}

/** Whether a URL is the `src` that the server gave the frame. Loading it is no search. */
export function isIdleSource(frame: Frame, url: string | null): boolean {
  return !!url && new URL(url, document.baseURI).href === frame.dataset.liveSearchSrc;
}

export function showIdleContent(frame: Frame): void {
  const { liveSearchIdle: content, liveSearchSrc: source = "" } = frame.dataset;
  const holder = Object.assign(document.createElement("div"), { innerHTML: content ?? "" });
  // A frame in it that is upgraded only on the page forgets that it is complete, and loads again.
  customElements.upgrade(holder);
  frame.replaceChildren(...holder.childNodes);
  keepKeysInField();
  settleFrame(frame, (content !== undefined && source) || null);
  // A search came before that load had finished.
  if (content === undefined && source) frame.src = source;
}
