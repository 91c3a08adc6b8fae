import { Connection } from "./connection.js";

type Start<T> = (page: Connection) => T;

interface Watcher {
  page: Connection;
  result: unknown;
  users: number;
}

const running = new Map<Start<unknown>, Watcher>();

/**
 * Lets all widgets share one set of listeners on the page. `start` runs for its first user, and the connection that it
 * gets ends with its last. Returns what `start` has returned.
 */
export function sharePageWatcher<T>(user: Connection, start: Start<T>): T {
  const watcher = running.get(start) ?? run(start);
  watcher.users++;
  user.onEnd(() => {
    if (--watcher.users) return;
    running.delete(start);
    watcher.page.abort();
  });
  return watcher.result as T;
}

function run(start: Start<unknown>): Watcher {
  const page = new Connection(document.documentElement);
  const watcher = { page, result: start(page), users: 0 };
  running.set(start, watcher);
  return watcher;
}
