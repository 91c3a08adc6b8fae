/** A timer that ends with the signal. Returns a function that stops it sooner. */
export function delay(milliseconds: number, signal: AbortSignal, callback: () => void): () => void {
  const timer = setTimeout(callback, milliseconds);
  const stop = (): void => clearTimeout(timer);
  signal.addEventListener("abort", stop);
  return stop;
}
