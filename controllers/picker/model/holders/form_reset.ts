import type { Connection } from "../../../core/connection.js";
import { sharePageWatcher } from "../../../core/page_watcher.js";
import { delay } from "../../../core/timing.js";

/** Gets each form that is about to be reset. It may return a function to call once that has happened. */
type Listener = (form: EventTarget | null) => (() => void) | undefined;

const listeners = new Set<Listener>();

/** All pickers share one timer, because the browser would work out the page's styles again after each of many. */
export function onReset(connection: Connection, listener: Listener): void {
  listeners.add(listener);
  connection.onEnd(() => listeners.delete(listener));
  sharePageWatcher(connection, watchResets);
}

function watchResets(page: Connection): void {
  page.onLast("reset", ({ target, defaultPrevented }) => {
    if (defaultPrevented) return;
    const due = [...listeners].map((listener) => [listener, listener(target)] as const);
    // This needs a timer: the event fires before the form is reset, and after a click a microtask is too early as well.
    delay(0, page.signal, () => {
      for (const [listener, afterwards] of due) if (listeners.has(listener)) afterwards?.();
    });
  });
}
