/**
 * Scrolls lists that have new rows back to their start. It waits for the next animation frame, which lays the rows out
 * anyway, because reading `scrollTop` now would cause a second layout. A key that comes before that frame ends the
 * wait, since the key may scroll the list itself and must not be undone.
 */
export function scrollToTop(scrollers: (Element | undefined)[]): void {
  if (!scrollers.length) return;
  const scroll = (): void => {
    cancelAnimationFrame(frame);
    removeEventListener("keydown", scroll, true);
    for (const scroller of scrollers)
      if (scroller?.scrollTop) scroller.scrollTo({ top: 0, behavior: "instant" });
  };
  const frame = requestAnimationFrame(scroll);
  addEventListener("keydown", scroll, true);
}
