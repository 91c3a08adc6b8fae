import type { Connection } from "../../shared/connection.js";

const PROPERTIES = ["value", "selectedIndex"];

/** Calls back when a script changes a select. Only a bare `option.selected = true` cannot be seen. */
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
  connection.on(select, ["input", "change"], changed);

  // jQuery's `trigger("change")` makes no event, but it calls the ancestors' handler properties.
  const parent = select.parentElement as HTMLElement;
  const handler = (): void => changed();
  parent.onchange ??= handler;

  connection.onEnd(() => {
    for (const name of PROPERTIES) Reflect.deleteProperty(select, name);
    if (parent.onchange === handler) parent.onchange = null;
  });
}
