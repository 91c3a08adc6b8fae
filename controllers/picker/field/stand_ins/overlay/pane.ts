import { Connection } from "../../../../core/connection.js";
import { setAttribute } from "../../../../core/dom.js";
import type { PickerWidget } from "../../../model/picker_widget.js";

const THRESHOLDS = Array.from({ length: 21 }, (_, step) => step / 20);
// This leaves room for the focus ring on the sides where nothing is cut off.
const RING = 4;
// This margin is so large that only panes clip the select, and the window never does.
const WHOLE_PAGE = "1000000px";
const LINE_HEIGHT = 16;

/**
 * Handles a pane that clips the select but not the field. That happens only if nothing between them is positioned,
 * because positioning the select's parent would have moved the app's own elements. The field is then clipped to match
 * the select, and passes scrolling on to the pane.
 */
export class Pane {
  readonly #widget: PickerWidget;
  readonly #select: HTMLElement;
  #confinement?: Connection;

  constructor(widget: PickerWidget, select: HTMLElement) {
    this.#widget = widget;
    this.#select = select;
    widget.onEnd(() => this.#confinement?.abort());
  }

  /** Reads whether the field escapes a pane, and returns a function that starts or stops the clipping. */
  check(): () => void {
    const escapes = this.#escapes();
    return () => {
      if (escapes === !!this.#confinement) return;
      this.#confinement?.abort();
      this.#confinement = escapes ? this.#confine() : undefined;
    };
  }

  #escapes(): boolean {
    if (/absolute|fixed/.test(getComputedStyle(this.#select).position)) return false;
    for (let at = this.#select.parentElement; at && at !== document.body; at = at.parentElement) {
      const { position, overflow, display } = getComputedStyle(at);
      if (position !== "static") return false;
      if (overflow !== "visible" && !/^(inline|contents)$/.test(display)) return true;
    }
    return false;
  }

  #confine(): Connection {
    const { root } = this.#widget;
    const select = this.#select;
    const connection = new Connection(root);
    const observer = new IntersectionObserver(
      (sightings) => this.#clip(sightings.at(-1) as IntersectionObserverEntry),
      {
        root: document,
        rootMargin: WHOLE_PAGE,
        threshold: THRESHOLDS,
      },
    );
    const look = (): void => {
      observer.disconnect();
      observer.observe(select);
    };
    root.dataset.confined = "away";
    look();

    connection.on(
      window,
      "scroll",
      ({ target }) => target !== document && (target as Node).contains(select) && look(),
      true,
    );
    // The field returns to the select at once, or the browser would scroll to the corner where it was hidden.
    connection.on(root, "focusin", () => {
      select.scrollIntoView({ block: "nearest", inline: "nearest" });
      root.dataset.confined = "";
      look();
    });
    this.#passScrolling(connection);
    connection.onEnd(() => {
      observer.disconnect();
      root.removeAttribute("data-confined");
      root.style.removeProperty("--_clip");
    });
    return connection;
  }

  #clip({
    boundingClientRect: whole,
    intersectionRect: seen,
    isIntersecting,
  }: IntersectionObserverEntry): void {
    const cuts = [
      seen.top - whole.top,
      whole.right - seen.right,
      whole.bottom - seen.bottom,
      seen.left - whole.left,
    ];
    const insets = cuts.map((cut) => `${cut > 0.5 ? cut : -RING}px`).join(" ");
    const { root } = this.#widget;
    setAttribute(root, "data-confined", isIntersecting ? "" : "away");
    if (isIntersecting) root.style.setProperty("--_clip", `inset(${insets})`);
  }

  #passScrolling({ signal }: Connection): void {
    const bar = this.#widget.root.firstElementChild as HTMLElement;
    const options = { signal, passive: false };
    let finger: Touch | undefined;
    const wheeled = (event: WheelEvent): void => {
      const scale = event.deltaMode ? LINE_HEIGHT : 1;
      if (!event.ctrlKey) this.#scrollBy(event, event.deltaX * scale, event.deltaY * scale);
    };
    const touched = (event: TouchEvent): void => {
      const last = event.type === "touchmove" ? finger : undefined;
      finger = event.touches.length === 1 ? event.touches[0] : undefined;
      if (last && finger) this.#scrollBy(event, last.clientX - finger.clientX, last.clientY - finger.clientY);
    };
    bar.addEventListener("wheel", wheeled, options);
    bar.addEventListener("touchstart", touched, { signal, passive: true });
    bar.addEventListener("touchmove", touched, options);
  }

  #scrollBy(event: Event, left: number, top: number): void {
    for (let at = this.#select.parentElement; at && at !== document.body; at = at.parentElement) {
      const { scrollLeft, scrollTop } = at;
      if (/auto|scroll/.test(getComputedStyle(at).overflow)) at.scrollBy({ left, top, behavior: "instant" });
      if (at.scrollLeft === scrollLeft && at.scrollTop === scrollTop) continue;
      if (event.cancelable) event.preventDefault();
      return;
    }
  }
}
