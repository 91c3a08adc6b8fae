import type { Connection } from "./connection.js";

const GAP = 6;
// A list is as wide as its field, unless that is too narrow to read it in.
const NARROW_FIELD = 220;
const WIDTH_BESIDE_NARROW = 320;
const MIN_ROOM = 160;

/** The part of the window that is in view, less an on-screen keyboard and what pinching has zoomed past. */
function visibleArea(): DOMRect {
  const { clientWidth } = document.documentElement;
  const { offsetLeft = 0, offsetTop = 0, width = clientWidth, height = innerHeight } = visualViewport ?? {};
  return new DOMRect(offsetLeft, offsetTop, width, height);
}

/** Sets lengths that were measured in the window, under the CSS `zoom` of `shown`. What is hidden does not tell its own. */
function setLengths(element: HTMLElement, shown: Element, lengths: Record<string, number>): void {
  const zoom = (shown as { currentCSSZoom?: number }).currentCSSZoom || 1;
  for (const [name, length] of Object.entries(lengths)) element.style.setProperty(name, `${length / zoom}px`);
}

export function onViewChange(connection: Connection, changed: () => void): void {
  connection.on(window, ["scroll", "resize", "turbo:render"], changed, true);
  if (visualViewport) connection.on(visualViewport, ["scroll", "resize"], changed);
}

/** Tells the stylesheet which part of the window a palette has. */
export function fitToView(dialog: HTMLElement): void {
  const { top, height } = visibleArea();
  setLengths(dialog, dialog, { "--_room": height, "--_offset": top });
}

/** A list that hangs from a field. It is a popover, so no ancestor can clip or cover it. */
export class HangingList {
  readonly #list: () => HTMLElement | undefined;
  readonly #anchor: () => Element;
  // A field grows with its chips, and can be scrolled out of a pane that does not clip the list.
  readonly #sizes = new ResizeObserver(() => this.#place());
  readonly #sightings = new IntersectionObserver((changes) =>
    this.#list()?.style.setProperty("visibility", changes.at(-1)?.isIntersecting ? "" : "hidden"),
  );

  constructor(connection: Connection, list: () => HTMLElement | undefined, anchor: () => Element) {
    this.#list = list;
    this.#anchor = anchor;
    onViewChange(connection, () => this.#place());
    connection.onEnd(() => this.#stopWatching());
  }

  get isOpen(): boolean {
    return !!this.#list()?.matches(":popover-open");
  }

  /** False if the browser refuses, as it does while another popover is opening or closing. */
  toggle(open: boolean): boolean {
    const list = this.#list();
    if (!list?.isConnected) return true;
    list.popover ??= "manual";
    try {
      list.togglePopover(open);
    } catch {
      return false;
    }
    if (open) for (const observer of [this.#sizes, this.#sightings]) observer.observe(this.#anchor());
    else this.#stopWatching();
    this.#place();
    return true;
  }

  #stopWatching(): void {
    for (const observer of [this.#sizes, this.#sightings]) observer.disconnect();
    this.#list()?.style.removeProperty("visibility");
  }

  #place(): void {
    const list = this.#list();
    if (!list || !this.isOpen) return;
    const anchor = this.#anchor();
    const field = anchor.getBoundingClientRect();
    const view = visibleArea();
    const width =
      field.width >= NARROW_FIELD
        ? field.width
        : Math.max(field.width, Math.min(WIDTH_BESIDE_NARROW, view.width - 2 * GAP));
    const start = getComputedStyle(anchor).direction === "rtl" ? field.right - width : field.left;
    // Only what is wider than the field has to be moved into view.
    const left = Math.max(
      Math.min(field.left, view.left + GAP),
      Math.min(start, Math.max(field.right, view.right - GAP) - width),
    );
    const [above, below] = [field.top - view.top, view.bottom - field.bottom];
    const opensUp = below < MIN_ROOM && above > below;

    Object.assign(list.style, {
      margin: 0,
      right: "auto",
      bottom: "auto",
      translate: opensUp ? "0 -100%" : "",
    });
    setLengths(list, anchor, {
      top: opensUp ? field.top - GAP : field.bottom + GAP,
      left,
      width,
      "--_room": (opensUp ? above : below) - 2 * GAP,
    });
  }
}
