import { isWithin } from "../../shared/dom.js";
import { frameIdOf } from "../../turbo/frames.js";
import type { Widget } from "../widget.js";

export interface Popup {
  readonly isOpen: boolean;
  open(): void;
  close(): void;
  /** What the shortcut does. */
  summon(): void;
}

export function focusField({ input }: Widget): void {
  input.focus();
  input.select();
}

/** Whether a click chose a result or a command: not a link that loads more in place, or opens in another tab. */
export function choseResult(widget: Widget, event: MouseEvent): boolean {
  const { frame } = widget;
  const item = (event.target as Element).closest('a[href],[role="option"]');
  const isModified = event.metaKey || event.ctrlKey || event.shiftKey;
  if (!item || isModified || event.defaultPrevented) return false;

  const link = item.closest("a") ?? item.querySelector("a");
  const loadsInPlace =
    link &&
    (link.matches("[data-turbo-stream]:not([data-turbo-method])") ||
      isWithin(frame, document.getElementById(frameIdOf(link))));
  return isWithin(widget.part("commands"), item) || (isWithin(frame, item) && !loadsInPlace);
}

/** The height of the window, less any on-screen keyboard. */
export function visibleHeight(): number {
  return visualViewport?.height ?? innerHeight;
}

/** Tells the stylesheet how high a popup may be. */
export function giveRoom(element: HTMLElement, height: number = visibleHeight()): void {
  element.style.setProperty("--_room", `${height}px`);
}
