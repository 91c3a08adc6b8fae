import { isWithin } from "../shared/dom.js";
import { staysInFrame } from "../turbo/frames.js";
import type { Widget } from "./widget.js";

export interface Popup {
  open(): void;
  close(): void;
  /** What the shortcut does. */
  summon(): void;
}

export function focusField({ input }: Widget): void {
  input.focus();
  input.select();
}

/** Whether a click chose a result: not a paging link, and not a link opened in another tab. */
export function choseResult({ frame }: Widget, event: MouseEvent): boolean {
  const item = (event.target as Element).closest('a[href],[role="option"]');
  const modified = event.metaKey || event.ctrlKey || event.shiftKey;
  return (
    !!frame &&
    !!item &&
    isWithin(frame, item) &&
    !modified &&
    !event.defaultPrevented &&
    !staysInFrame(item, frame)
  );
}

/** The height of the window, less any on-screen keyboard. */
export function visibleHeight(): number {
  return visualViewport?.height ?? innerHeight;
}

/** Tells the stylesheet how high a popup may be. */
export function giveRoom(element: HTMLElement, height: number = visibleHeight()): void {
  element.style.setProperty("--_room", `${height}px`);
}
