/** A timer that ends with the signal. Returns a function that stops it sooner. */
export function delay(milliseconds: number, signal: AbortSignal, callback: () => void): () => void {
  const stop = (): void => {
    clearTimeout(timer);
    signal.removeEventListener("abort", stop);
  };
  const timer = setTimeout(() => {
    stop();
    callback();
  }, milliseconds);
  signal.addEventListener("abort", stop);
  return stop;
}

/** Runs the callback after the next frame. By then the browser has told screen readers about earlier changes. */
export function afterPaint(callback: () => void): void {
  requestAnimationFrame(() => setTimeout(callback));
}

/** Runs the callback when the browser is idle. Safari has no idle callback, so there it runs after the next frame. */
export function whenIdle(callback: () => void): void {
  (globalThis.requestIdleCallback ?? afterPaint)(callback);
}
