import { hasFocus } from "../shared/dom.js";
import { toQuery } from "../shared/text.js";
import type { Widget } from "./widget.js";

// A page may hold hundreds of pickers, and each search that is running hears every step of a morph.
const MOST_RUNNING = 8;

const running = new Map<Widget, () => void>();
const everStarted = new WeakSet<Element>();

/**
 * Puts off a widget's search until someone uses it. Once many have been used, the first of them that are at rest are
 * made to wait again through `reconnect`.
 */
export function startOnFirstUse(widget: Widget, start: () => void, reconnect: () => void): void {
  const { root } = widget;
  const use = (): void => {
    if (running.has(widget)) return;
    for (const [other, putOff] of [...running]) if (running.size >= MOST_RUNNING && !isInUse(other)) putOff();
    running.set(widget, reconnect);
    everStarted.add(root);
    start();
  };
  widget.onEnd(() => running.delete(widget));
  widget.on(root, ["focusin", "pointerdown", "click"], use, true);
  // A query may come without the focus, as from autofill.
  widget.on(root, ["input", "live-search:restored"], () => isInUse(widget) && use(), true);
  // A snapshot or a copy may have been made in the middle of a search, which has to be cleared away.
  const isLeftOver = !everStarted.has(root) && root.matches("[data-loading],:has(turbo-frame[src])");
  if (hasFocus(root) || isLeftOver) use();
}

function isInUse({ root, source }: Widget): boolean {
  return hasFocus(root) || !!toQuery(source.text);
}
