/** Turbo prefetches on these two events, after its own delay and under the page's own settings. */
export function movePrefetch(from: Element | undefined, to: Element | undefined): void {
  from?.dispatchEvent(new MouseEvent("mouseleave"));
  to?.dispatchEvent(new MouseEvent("mouseenter"));
}
