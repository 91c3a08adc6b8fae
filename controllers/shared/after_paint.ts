/** Runs after the next frame, by when the browser has also told a screen reader of what changed before it. */
export function afterPaint(callback: () => void): void {
  requestAnimationFrame(() => setTimeout(callback));
}
