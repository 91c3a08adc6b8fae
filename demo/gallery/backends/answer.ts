import type { Context } from "hono";
import { type Html, html } from "hotwire-live-search/helpers";
import { fragment, page } from "../../components/layout.js";

/** The frame alone for Turbo, and a page around it for a browser without JavaScript. */
export function answer(c: Context, frame: Html): Response {
  if (c.req.header("Turbo-Frame")) return fragment(c, frame);
  return page(c, { title: "Results" }, html`<div class="narrow"><h1>Results</h1>${frame}</div>`);
}
