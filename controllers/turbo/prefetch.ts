/**
 * Makes Turbo prefetch the link `to` instead of `from`. Turbo reacts to these two mouse events, with its own delay and
 * the page's own settings.
 */
export function movePrefetch(from: Element | undefined, to: Element | undefined): void {
  from?.dispatchEvent(new MouseEvent("mouseleave"));
  to?.dispatchEvent(new MouseEvent("mouseenter"));
}
