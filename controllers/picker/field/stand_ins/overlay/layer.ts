import type { Connection } from "../../../../core/connection.js";

// With this much of a select in sight, its middle is in sight too.
const SEEN = 0.6;
const PAUSE = 150;

const checks = new WeakMap<Element, () => void>();
const inSight = new Set<Element>();
let timer: ReturnType<typeof setTimeout> | undefined;
let sightings: IntersectionObserver | undefined;

/**
 * Keeps the field above its select, but no higher than it must be, so that what covers the select covers the field too.
 * Many properties can lift a select over a field that comes before it, so the browser is asked which of them is on top.
 */
export class Layer {
  readonly #select: Element;
  readonly #field: Element;
  #wasCovered = false;
  /** The select's classes and inline styles when the browser was last asked. Asking is too slow to do each time. */
  #checkedWith?: string;

  /** `changed` is called when the select turns out to cover the field. */
  constructor(life: Connection, select: Element, field: Element, changed: () => void) {
    this.#select = select;
    this.#field = field;
    checks.set(select, () => {
      const { x, y, width, height } = select.getBoundingClientRect();
      const stack = document.elementsFromPoint(x + width / 2, y + height / 2);
      this.#wasCovered = stack.indexOf(field) > stack.indexOf(select) && stack.includes(select);
      if (this.#wasCovered) changed();
    });
    life.onEnd(() => stopWatching(select));
  }

  /** Call it when other rules may apply to the select. */
  outdate(): void {
    this.#checkedWith = undefined;
  }

  /** Reads the `position` and the `z-index` that the field needs. An empty value leaves it to the stylesheet. */
  read(isInUse: boolean): Record<string, string> {
    const { position, zIndex } = getComputedStyle(this.#select);
    const comesFirst = this.#field.compareDocumentPosition(this.#select) & Node.DOCUMENT_POSITION_FOLLOWING;
    const isRaised = comesFirst && (isInUse || this.#wasCovered);
    const styling = `${this.#select.className} ${this.#select.getAttribute("style")}`;
    if (comesFirst && !isRaised && styling !== this.#checkedWith) {
      this.#checkedWith = styling;
      checkWhenSeen(this.#select);
    }
    return {
      // Only a fixed box can be anchored to a fixed one.
      position: position === "fixed" ? position : "",
      "z-index": isRaised ? String((Number(zIndex) || 0) + 1) : zIndex.replace("auto", ""),
    };
  }
}

// The browser can say what is on top only within the window. Asking waits for a pause, so that scrolling stays smooth.
function checkWhenSeen(select: Element): void {
  sightings ??= new IntersectionObserver(
    (changes) => {
      for (const { target, intersectionRatio } of changes)
        if (intersectionRatio >= SEEN) inSight.add(target);
        else inSight.delete(target);
      clearTimeout(timer);
      if (inSight.size) timer = setTimeout(checkAll, PAUSE);
    },
    { threshold: SEEN },
  );
  sightings.observe(select);
}

function checkAll(): void {
  for (const select of inSight) {
    stopWatching(select);
    checks.get(select)?.();
  }
}

function stopWatching(select: Element): void {
  sightings?.unobserve(select);
  inSight.delete(select);
}
