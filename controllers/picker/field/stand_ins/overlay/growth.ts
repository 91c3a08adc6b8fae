import type { Job } from "../batch.js";
import { roomAround } from "./look.js";

const ROUNDEST = 16;

/** Makes the select high enough for its chips. */
export class Growth {
  readonly #select: HTMLSelectElement;
  readonly #input: HTMLElement;
  /** The height is set by animations, because morphs, snapshots and a Content-Security-Policy do not affect them. */
  #animations: Animation[] = [];
  #height = 0;

  constructor(select: HTMLSelectElement, input: HTMLElement) {
    this.#select = select;
    this.#input = input;
  }

  get hasGrown(): boolean {
    return this.#height > 0;
  }

  // Only a second row of chips makes the select grow, so that it keeps its own height for as long as it can.
  readonly fit: Job = () => {
    const row = this.#input.parentElement as HTMLElement;
    const hasRows = row.offsetHeight > this.#input.offsetHeight * 1.75;
    const height = hasRows ? row.offsetHeight + roomAround(this.#select) : 0;
    if (height === this.#height) return undefined;
    // The radius is limited, because the round ends of a pill shape would cut through the first and last rows.
    const corners = getComputedStyle(this.#select).borderRadius.split(" ").map(Number.parseFloat);
    const borderRadius = corners.map((corner) => `${Math.min(corner, ROUNDEST)}px`).join(" ");
    const shape = corners.some((corner) => corner >= ROUNDEST) ? { borderRadius } : {};
    return () => {
      this.undo();
      this.#height = height;
      if (!height) return undefined;
      this.#hold(this.#select, { minHeight: `${height}px`, ...shape });
      return this.#fitWrapper;
    };
  };

  undo(): void {
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.#height = 0;
  }

  // A wrapper that draws the arrow, as Bulma's does, may have the fixed height of one row.
  readonly #fitWrapper: Job = () => {
    const { offsetHeight, parentElement: wrapper } = this.#select;
    if (!wrapper?.clientHeight || wrapper.clientHeight >= offsetHeight) return undefined;
    if (/auto|scroll/.test(getComputedStyle(wrapper).overflowY)) return undefined;
    const height = offsetHeight + wrapper.offsetHeight - wrapper.clientHeight;
    return () => this.#hold(wrapper, { minHeight: `${height}px` });
  };

  #hold(element: Element, style: Keyframe): void {
    const animation = element.animate([style, style], { fill: "forwards" });
    animation.persist();
    this.#animations.push(animation);
  }
}
