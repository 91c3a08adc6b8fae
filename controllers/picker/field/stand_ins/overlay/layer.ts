import type { Connection } from "../../../../core/connection.js";

const SEEN = 0.25;

const checks = new WeakMap<Element, (seen: DOMRectReadOnly) => void>();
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
    checks.set(select, ({ x, y, width, height }) => {
      const stack = document.elementsFromPoint(x + width / 2, y + height / 2);
      this.#wasCovered = stack.indexOf(field) > stack.indexOf(select) && stack.includes(select);
      if (this.#wasCovered) changed();
    });
    life.onEnd(() => sightings?.unobserve(select));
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

// The browser can say what is on top only within the window.
function checkWhenSeen(select: Element): void {
  sightings ??= new IntersectionObserver(
    (changes) => {
      for (const { target, intersectionRatio, intersectionRect } of changes) {
        if (intersectionRatio < SEEN) continue;
        sightings?.unobserve(target);
        checks.get(target)?.(intersectionRect);
      }
    },
    { threshold: SEEN },
  );
  sightings.observe(select);
}
