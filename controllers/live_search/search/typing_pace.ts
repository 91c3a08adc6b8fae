import { afterPaint } from "../../shared/after_paint.js";

/** Keys that come closer together than this are one burst, such as a word being erased. */
export const BURST_GAP = 160;

/** Tells a key in a burst from one that follows a pause. */
export class TypingPace {
  #lastActive = -Infinity;

  /** Notes a key, and says whether it continues a burst. */
  keyed(): boolean {
    const now = performance.now();
    const isBurst = now - this.#lastActive < BURST_GAP;
    this.#lastActive = Math.max(now, this.#lastActive);
    return isBurst;
  }

  /** The time that a render takes is no pause: keys queue up behind it. */
  rendering(): void {
    this.#lastActive = Infinity;
    afterPaint(() => {
      this.#lastActive = performance.now();
    });
  }
}
