import type { Connection } from "../../../core/connection.js";
import { sharePageWatcher } from "../../../core/page_watcher.js";

const callbacks = new Set<() => void>();
let isTouch = false;

/** Whether the last press was a finger's or a pen's. A `click` cannot tell, as Safari reports a tap's as a mouse's. */
export function usesTouch(): boolean {
  return isTouch;
}

/** Keeps `usesTouch` up to date, and calls back when it changes. That is before the press moves the focus. */
export function watchTouch(connection: Connection, changed: () => void): void {
  callbacks.add(changed);
  connection.onEnd(() => callbacks.delete(changed));
  sharePageWatcher(connection, listen);
}

function listen(page: Connection): void {
  const pressed = ({ pointerType }: PointerEvent): void => {
    if (isTouch === /touch|pen/.test(pointerType)) return;
    isTouch = !isTouch;
    for (const callback of callbacks) callback();
  };
  page.on(window, "pointerdown", pressed, true);
}
