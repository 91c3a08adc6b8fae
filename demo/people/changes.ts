import type { Context } from "hono";
import { html } from "hotwire-live-search/helpers";

export const CHANGED = "people:changed";

/** It carries no rows, because each tab has its own search. The tab's widget reruns that. */
export const changedStream = html`<turbo-stream action="dispatch" event="${CHANGED}"></turbo-stream>`;

/** How many milliseconds a tab waits before it asks again. */
const INTERVAL = 750;

let revision = 0;

export function currentRevision(): number {
  return revision;
}

export function broadcastChange(): void {
  revision++;
}

/**
 * Server-sent events. Each response ends at once and the browser asks again, because it has only six HTTP/1.1
 * connections for all tabs. A tab says which revision it has seen, so it misses no change in between.
 */
export function streamChanges(c: Context): Response {
  const seen = c.req.header("Last-Event-ID") ?? c.req.query("seen");
  const change = seen === String(revision) ? "" : `id: ${revision}\ndata: ${changedStream}\n`;
  return c.body(`retry: ${INTERVAL}\n${change}\n`, 200, {
    "Content-Type": "text/event-stream",
    "Cache-Control": "no-store",
  });
}
