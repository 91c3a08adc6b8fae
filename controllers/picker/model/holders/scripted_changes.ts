import type { Connection } from "../../../core/connection.js";

const PROPERTIES = ["value", "selectedIndex"];

/** Maps each select to the callback for when a script sets `selected` on one of its options. */
const watchers = new Map<Element | null, () => void>();
let nativeSelected: PropertyDescriptor | undefined;

/** Calls back when a script changes a select without firing an event. */
export function watchScripts(connection: Connection, select: HTMLSelectElement, changed: () => void): void {
  for (const name of PROPERTIES) {
    Object.defineProperty(select, name, {
      configurable: true,
      get: () => Reflect.get(HTMLSelectElement.prototype, name, select),
      set(value: unknown): void {
        Reflect.set(HTMLSelectElement.prototype, name, value, select);
        changed();
      },
    });
  }
  watchOptions(connection, select, changed);
  connection.onEnd(() => {
    for (const name of PROPERTIES) Reflect.deleteProperty(select, name);
  });
}

/** Sets `selected` without notifying the picker. The picker uses this for its own changes. */
export function setSelected(option: HTMLOptionElement, isSelected: boolean): void {
  if (nativeSelected) nativeSelected.set?.call(option, isSelected);
  else option.selected = isSelected;
}

// Alpine's `x-model` and jQuery's `val()` write `option.selected`. Wrapping that on each option would cost a long select
// more than all the rest of its set-up, so the prototype's setter is wrapped for as long as the page has a picker.
function watchOptions(connection: Connection, select: HTMLSelectElement, changed: () => void): void {
  const { prototype } = HTMLOptionElement;
  let isDue = false;
  // A script may set every option in turn, so the picker is notified only once, afterwards.
  const changeSoon = (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      if (!connection.signal.aborted) changed();
    });
  };

  if (!nativeSelected) {
    const native = Object.getOwnPropertyDescriptor(prototype, "selected");
    nativeSelected = native;
    Object.defineProperty(prototype, "selected", {
      set(this: HTMLOptionElement, value: unknown): void {
        native?.set?.call(this, value);
        watchers.get(this.closest("select"))?.();
      },
    });
  }
  watchers.set(select, changeSoon);
  connection.onEnd(() => {
    watchers.delete(select);
    if (watchers.size || !nativeSelected) return;
    Object.defineProperty(prototype, "selected", nativeSelected);
    nativeSelected = undefined;
  });
}
