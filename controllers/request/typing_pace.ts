import { afterPaint, delay } from "../core/timing.js";

/** Keys that come closer together than this are one burst, such as a word being erased. */
export const BURST_GAP = 160;

// A render that takes more milliseconds than this delays the next keystroke enough for the user to notice.
const SLOW_RENDER = 100;

/** Decides whether a cached answer is rendered straight after a keystroke, or only when typing pauses. */
export class TypingPace {
  #lastKey = 0;
  #lastActive = -Infinity;
  #isSlow = false;

  /** Notes a keystroke. Returns true if rendering should wait, because typing is in a burst or rendering is slow. */
  keyed(): boolean {
    const now = performance.now();
    const isBurst = now - this.#lastActive < BURST_GAP;
    this.#lastKey = now;
    this.#lastActive = Math.max(now, this.#lastActive);
    return isBurst || this.#isSlow;
  }

  /** Calls back once no key has been pressed for `pause` ms. The timer sets itself again, so keys need not reset it. */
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

  /** Keeps the time of a render from counting as a pause in typing, because further keystrokes queue up behind it. */
  holdBurstUntilPaint(): void {
    this.#lastActive = Infinity;
    afterPaint(() => {
      this.#lastActive = performance.now();
    });
  }
}
