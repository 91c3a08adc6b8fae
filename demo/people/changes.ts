import { EventEmitter, once } from "node:events";
import type { Context } from "hono";
import { streamSSE } from "hono/streaming";
import { html } from "hotwire-live-search/helpers";

export const CHANGED = "people:changed";

/** It carries no rows, because each tab has its own search. The tab's widget reruns that. */
export const changedStream = html`<turbo-stream action="dispatch" event="${CHANGED}"></turbo-stream>`;

const changes = new EventEmitter().setMaxListeners(0);
let revision = 0;

export function currentRevision(): number {
  return revision;
}

export function broadcastChange(): void {
  revision++;
  changes.emit("change");
}

/** Server-sent events. A tab says which revision it has seen, so it misses no change while it connects. */
export function streamChanges(c: Context): Response {
  let seen = c.req.header("Last-Event-ID") ?? c.req.query("seen");

  return streamSSE(c, async (stream) => {
    const left = new AbortController();
    stream.onAbort(() => left.abort());
    await stream.write(": connected\n\n");

    while (!stream.aborted) {
      if (seen === String(revision)) await once(changes, "change", { signal: left.signal }).catch(() => {});
      seen = String(revision);
      await stream.writeSSE({ id: seen, data: String(changedStream) });
    }
  });
}
