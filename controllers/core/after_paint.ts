/** Runs the callback after the next frame. By then the browser has told screen readers about earlier changes. */
export function afterPaint(callback: () => void): void {
  requestAnimationFrame(() => setTimeout(callback));
}

/** Runs the callback when the browser is idle. Safari has no idle callback, so there it runs after the next frame. */
export function whenIdle(callback: () => void): void {
  (globalThis.requestIdleCallback ?? afterPaint)(callback);
}
