import type { Context } from "hono";
import { type Html, html } from "hotwire-live-search/helpers";
import { fragment, page } from "../../components/layout.js";
import { noticeStream } from "../../components/notice.js";
import { acceptsStream, streamAnswer } from "../../lib/turbo_stream.js";

/** The frame alone for Turbo, and a page around it for a browser without JavaScript. */
export function answer(c: Context, frame: Html): Response {
  if (c.req.header("Turbo-Frame")) return fragment(c, frame);
  return page(c, { title: "Results" }, html`<div class="narrow"><h1>Results</h1>${frame}</div>`);
}

/** Answers a form with a notice. Nothing is stored, so that every visitor finds the same samples. */
export function report(c: Context, message: string): Response {
  if (acceptsStream(c)) return streamAnswer(c, noticeStream(message));
  return page(c, { title: "Sent" }, html`<div class="narrow"><h1>Sent</h1><p>${message}</p></div>`);
}

/** Several samples share a route, each with a frame of its own. Turbo says which one is asking. */
export function askingFrame(c: Context): string {
  return /^[a-z][\w-]*$/i.exec(c.req.header("Turbo-Frame") ?? "")?.[0] ?? "results";
}
