import { boxOf } from "./viewport.js";

const EVERY_PERCENT = Array.from({ length: 101 }, (_, percent) => percent / 100);

/**
 * Tells when an element has moved, for whatever reason, and whether any of it is in sight. No event says so when
 * content above it grows, and a scroll event does not leave its shadow root.
 */
export class PositionWatcher {
  readonly #moved: () => void;
  // An element that a pane clips can move without leaving its old area. This observer sees its visible part change.
  readonly #sightings: IntersectionObserver;
  #departure?: IntersectionObserver;

  constructor(moved: () => void, sighted: (isInSight: boolean) => void) {
    this.#moved = moved;
    this.#sightings = new IntersectionObserver(
      (changes) => {
        sighted(!!changes.at(-1)?.isIntersecting);
        moved();
      },
      { threshold: EVERY_PERCENT },
    );
  }

  /** Watches for a move away from where the element is now. Call it again after each move. */
  watch(element: Element): void {
    const { top, right, bottom, left } = boxOf(element);
    const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
    const insets = [top, clientWidth - right, clientHeight - bottom, left];
    const check = (): void => {
      const now = boxOf(element);
      if (now.top !== top || now.left !== left) this.#moved();
    };

    this.#departure?.disconnect();
    // The margins shrink the observed area from the window to the element's own box.
    this.#departure = new IntersectionObserver(check, {
      root: document,
      rootMargin: insets.map((inset) => `${-Math.floor(inset)}px`).join(" "),
      threshold: EVERY_PERCENT,
    });
    this.#departure.observe(element);
    this.#sightings.observe(element);
  }

  stop(): void {
    this.#departure?.disconnect();
    this.#sightings.disconnect();
  }
}
