import type { Connection } from "../../../core/connection.js";
import type { Control } from "../../../core/control_changes.js";
import { changeTo } from "../../../core/control_changes.js";
import { delay } from "../../../core/timing.js";
import { isSearchForm } from "../../../widget/form_fills.js";
import type { Holder, HolderDelegate } from "../holder.js";
import type { PickerWidget } from "../picker_widget.js";

// After Back without Turbo, and after a reload in Firefox, the browser restores each select by its options. An option
// that a picker had added is no longer there, so the select falls to a blank or to its first option.

const PICKERS = 'select,live-search,[data-controller~="live-search-picker"]';

const parsed = new WeakSet<Element>();

/** Call it when the controller is registered. It notes the pickers that came with the document. */
export function noteParsedPickers(): void {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (!navigation || navigation.type === "navigate") return;
  const note = (): void => {
    for (const element of document.querySelectorAll(PICKERS)) parsed.add(element);
  };
  if (document.readyState === "loading") document.addEventListener("readystatechange", note, { once: true });
  else note();
}

/**
 * Returns whether the browser may restore the form around this element, or already has. That is true only once for each
 * element. If so, it calls back when the browser is done, which is after `pageshow` and fires no event.
 */
export function afterRestoring(connection: Connection, element: Element, restored: () => void): boolean {
  const { signal } = connection;
  const soon = (): unknown => delay(0, signal, restored);
  if (!parsed.delete(element)) return false;
  if (document.readyState === "complete") soon();
  else addEventListener("pageshow", soon, { once: true, signal });
  return true;
}

/** A picker whose options come from a server keeps the server's value, which belongs to the server's other values. */
export function checkDependencies(widget: PickerWidget, { control }: Holder, delegate: HolderDelegate): void {
  const isChanged = (other: Element): boolean =>
    [other, ...other.querySelectorAll("option")].some(
      (part) => part.localName !== "select" && changeTo(part as Control),
    );
  // The pickers that this one depends on may have yet to go back to the server's value.
  delay(0, widget.signal, () => {
    if (widget.settings.url && !isSearchForm(control.form) && widget.dependencies.some(isChanged))
      delegate.outdated();
  });
}
