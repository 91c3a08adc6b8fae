import type { Connection } from "./connection.js";
import { isComposing, isWithin } from "./dom.js";
import { dismiss, layerAbove, layerAround, watchLayers } from "./layers.js";
import { sharePageWatcher } from "./page_watcher.js";

/** The things that Escape can do, in order. Once a step has used the key, the later steps are skipped. */
const STEPS = [
  // Cancels dictation, wherever the focus is.
  "dictation",
  // Closes a popover or dialog of the app's that is open above the widget. This file takes that step itself.
  "layer",
  // Drops the text that was typed in a picker, and closes its list.
  "picker",
  "dropdown",
  "palette",
  "recent-searches",
  // Empties a search field.
  "clear",
  // Removes the highlight from a list that stays open.
  "highlight",
] as const;

type Step = (typeof STEPS)[number];

interface Handler {
  step: Step;
  root: Element;
  handle(event: KeyboardEvent): boolean;
  field(): Element | undefined;
}

const handlers = new Set<Handler>();

/**
 * Offers `handle` each Escape that is pressed inside the connection's root and that no earlier step has used. It
 * returns whether it used the key. Give `field` if the root may hold a dialog or popover that the field is in.
 */
export function onEscape(
  connection: Connection,
  step: Exclude<Step, "layer">,
  handle: Handler["handle"],
  field: Handler["field"] = () => connection.root,
): void {
  const handler = { step, root: connection.root, handle, field };
  handlers.add(handler);
  connection.onEnd(() => handlers.delete(handler));
  sharePageWatcher(connection, listen);
}

function listen(connection: Connection): void {
  watchLayers(connection);
  // Bootstrap's dropdown captures keys on the document and ignores `preventDefault()`. Only the window is earlier.
  connection.on(
    window,
    "keydown",
    (event) => {
      if (event.key !== "Escape" || event.defaultPrevented || !isUsed(event)) return;
      event.preventDefault();
      event.stopPropagation();
    },
    true,
  );
}

function isUsed(event: KeyboardEvent): boolean {
  const target = event.target as Element;
  const near = handlersAround(target);
  // The input method has used the key already. The browser must not also clear the field or close a dialog.
  if (isComposing(event)) return near.length > 0;

  return STEPS.some((step) => {
    if (step === "layer") return closeLayerAbove(target, near);
    const candidates = step === "dictation" ? [...handlers] : near;
    return candidates.some((handler) => handler.step === step && handler.handle(event));
  });
}

/** The innermost comes first. A dialog or popover that has the focus keeps the key from the fields outside it. */
function handlersAround(target: Element): Handler[] {
  return [...handlers]
    .filter(({ root, step }) => step !== "dictation" && isWithin(root, target))
    .filter(({ field }) => isWithin(layerAround(target), field() ?? null))
    .sort((a, b) => Number(isWithin(a.root, b.root)) - Number(isWithin(b.root, a.root)));
}

// The layer is closed here, because the browser would empty a search field first and leave the layer open.
function closeLayerAbove(target: Element, near: Handler[]): boolean {
  const roots = near.map(({ root }) => root);
  const layer = roots.length ? layerAbove(target, roots) : undefined;
  if (layer) dismiss(layer);
  return !!layer;
}
