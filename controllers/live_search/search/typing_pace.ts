import { afterPaint } from "../../shared/after_paint.js";

/** Keys that come closer together than this are one burst, such as a word being erased. */
export const BURST_GAP = 160;

// A render that takes longer holds up the next key by more than a person overlooks.
const SLOW_RENDER = 100;

/** Decides whether a key's remembered answer is rendered at once, or only when no key follows. */
export class TypingPace {
  #lastActive = -Infinity;
  #isSlow = false;

  /** Notes a key, and says whether to wait: it continues a burst, or rendering is too slow to risk one. */
  keyed(): boolean {
    const now = performance.now();
    const isBurst = now - this.#lastActive < BURST_GAP;
    this.#lastActive = Math.max(now, this.#lastActive);
    return isBurst || this.#isSlow;
  }

  /** Times the render that is about to start. */
  rendering(hasWaited: boolean): void {
    const start = performance.now();
    // Its time is no pause: keys queue up behind it.
    if (!hasWaited) this.#lastActive = Infinity;
    afterPaint(() => {
      const now = performance.now();
      this.#isSlow = now - start > SLOW_RENDER;
      if (!hasWaited) this.#lastActive = now;
    });
  }
}
