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

/** Tells the stylesheet how much height is left below `top`, above any on-screen keyboard. */
export function measureRoom(element: HTMLElement, top = 0): void {
  element.style.setProperty("--_room", `${(visualViewport?.height ?? innerHeight) - top}px`);
}
