import type { Context } from "hono";
import type { Html } from "hotwire-live-search/helpers";

const TYPE = "text/vnd.turbo-stream.html";

export function acceptsStream(c: Context): boolean {
  return !!c.req.header("Accept")?.includes(TYPE);
}

export function streamAnswer(c: Context, streams: Html): Response {
  return c.body(String(streams), 200, { "Content-Type": `${TYPE}; charset=utf-8` });
}
