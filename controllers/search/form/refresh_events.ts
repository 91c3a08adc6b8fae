import type { Connection } from "../../core/connection.js";
import type { Widget } from "../model/widget.js";

/** Calls back for each event that `refreshOn` names, in a list with spaces or commas or in a JSON array. */
export function bindRefreshEvents({ values }: Widget, { signal }: Connection, refresh: () => void): void {
  for (const name of values.refreshOnValue.match(/[^\s,"[\]]+/g) ?? [])
    document.addEventListener(name, refresh, { signal });
}
