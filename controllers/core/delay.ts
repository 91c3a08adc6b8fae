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
