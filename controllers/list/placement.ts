import type { Connection } from "../core/connection.js";
import { TURBO } from "../turbo/events.js";
import { PositionWatcher } from "./position_watcher.js";
import { boxOf, visibleArea } from "./viewport.js";

const GAP = 6;
// A list is as wide as its field, unless that is too narrow to read it in.
const NARROW_FIELD = 220;
const WIDTH_BESIDE_NARROW = 320;
const MIN_ROOM = 160;
// A list with less room than this covers part of its field, so that it can show a whole option.
const ONE_OPTION = 60;

/**
 * Sets lengths that were measured in window pixels, corrected for CSS `zoom`. The zoom is read from `shown`, because a
 * hidden element does not report its own.
 */
function setLengths(element: HTMLElement, shown: Element, lengths: Record<string, number>): void {
  const zoom = (shown as { currentCSSZoom?: number }).currentCSSZoom || 1;
  for (const [name, length] of Object.entries(lengths)) element.style.setProperty(name, `${length / zoom}px`);
}

export function onViewChange(connection: Connection, changed: () => void): void {
  connection.on(window, ["scroll", "resize", TURBO.pageRendered], changed, true);
  if (visualViewport) connection.on(visualViewport, ["scroll", "resize"], changed);
}

/** Tells the stylesheet which part of the window is visible, so that the palette fits in it. */
export function fitToView(dialog: HTMLElement): void {
  const { top, height } = visibleArea();
  setLengths(dialog, dialog, { "--_room": height, "--_offset": top });
}

/** A list that hangs from a field. It is a popover, so no ancestor can clip or cover it. */
export class HangingList {
  readonly #list: () => HTMLElement | undefined;
  readonly #anchor: () => Element;
  // A field grows as chips are added, so the list is placed again when the field's size changes.
  readonly #sizes = new ResizeObserver(() => this.#place());
  // The watcher is created when the list first opens, because most pickers on a page with many are never used.
  #position?: PositionWatcher;

  constructor(connection: Connection, list: () => HTMLElement | undefined, anchor: () => Element) {
    this.#list = list;
    this.#anchor = anchor;
    onViewChange(connection, () => this.#place());
    connection.onEnd(() => this.#stopWatching());
  }

  get isOpen(): boolean {
    return !!this.#list()?.matches(":popover-open");
  }

  /** Opens or closes the list. Returns false if the browser refuses, as it does while another popover is toggling. */
  toggle(open: boolean): boolean {
    const list = this.#list();
    if (!list?.isConnected) return true;
    list.popover ??= "manual";
    try {
      list.togglePopover(open);
    } catch {
      return false;
    }
    if (open) this.#sizes.observe(this.#anchor());
    else this.#stopWatching();
    this.#place();
    return true;
  }

  #stopWatching(): void {
    this.#sizes.disconnect();
    this.#position?.stop();
    this.#list()?.style.removeProperty("visibility");
  }

  #place(): void {
    const list = this.#list();
    if (!list || !this.isOpen) return;
    const anchor = this.#anchor();
    hang(list, anchor);
    // A scrolling pane clips the field but not the list, so the list is hidden while the field is out of sight.
    this.#position ??= new PositionWatcher(
      () => this.#place(),
      (isInSight) => this.#list()?.style.setProperty("visibility", isInSight ? "" : "hidden"),
    );
    this.#position.watch(anchor);
  }
}

function hang(list: HTMLElement, anchor: Element): void {
  const field = boxOf(anchor);
  const view = visibleArea();
  const isRightToLeft = getComputedStyle(anchor).direction === "rtl";
  const [above, below] = [field.top - view.top, view.bottom - field.bottom];
  const opensUp = below < MIN_ROOM && above > below;
  const room = Math.max((opensUp ? above : below) - 2 * GAP, ONE_OPTION);
  const width =
    field.width >= NARROW_FIELD
      ? field.width
      : Math.max(field.width, Math.min(WIDTH_BESIDE_NARROW, view.width - 2 * GAP));

  // The list is positioned by the corner next to the field's start, so it stays aligned whatever its size.
  Object.assign(list.style, {
    margin: 0,
    right: "auto",
    bottom: "auto",
    translate: isRightToLeft || opensUp ? `${isRightToLeft ? "-100%" : 0} ${opensUp ? "-100%" : 0}` : "",
  });
  setLengths(list, anchor, {
    top: opensUp
      ? Math.max(field.top - GAP, view.top + room)
      : Math.min(field.bottom + GAP, view.bottom - room),
    width,
    "--_room": room,
  });

  // The app's CSS may have given the list another width. An empty list is not drawn, and has none.
  const drawnWidth = list.getBoundingClientRect().width || width;
  const start = isRightToLeft ? field.right - drawnWidth : field.left;
  // The list is shifted into view only as far as it is wider than the field.
  const left = Math.max(
    Math.min(field.left, view.left + GAP),
    Math.min(start, Math.max(field.right, view.right - GAP) - drawnWidth),
  );
  setLengths(list, anchor, { left: isRightToLeft ? left + drawnWidth : left });
}
