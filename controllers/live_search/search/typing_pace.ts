import { afterPaint } from "../../shared/after_paint.js";
import { delay } from "../../shared/delay.js";

/** Keys that come closer together than this are one burst, such as a word being erased. */
export const BURST_GAP = 160;

// A render that takes longer holds up the next key by more than a person overlooks.
const SLOW_RENDER = 100;

/** Decides whether a key's remembered answer is rendered at once, or only when no key follows. */
export class TypingPace {
  #lastKey = 0;
  #lastActive = -Infinity;
  #isSlow = false;

  /** Notes a key, and says whether to wait: it continues a burst, or rendering is too slow to risk one. */
  keyed(): boolean {
    const now = performance.now();
    const isBurst = now - this.#lastActive < BURST_GAP;
    this.#lastKey = now;
    this.#lastActive = Math.max(now, this.#lastActive);
    return isBurst || this.#isSlow;
  }

  /** Calls back once no key has come for so long. The keys leave its timer alone. */
  afterPause(pause: number, signal: AbortSignal, paused: () => void): void {
    const left = Math.ceil(this.#lastKey + pause - performance.now());
    if (left > 0) delay(left, signal, () => this.afterPause(pause, signal, paused));
    else paused();
  }

  /** Times the render that is about to start. */
  timeRender(): void {
    const start = performance.now();
    afterPaint(() => {
      this.#isSlow = performance.now() - start > SLOW_RENDER;
    });
  }

  /** The time of a render straight after a key is no pause: further keys queue up behind it. */
  holdBurstUntilPaint(): void {
    this.#lastActive = Infinity;
    afterPaint(() => {
      this.#lastActive = performance.now();
    });
  }
}
