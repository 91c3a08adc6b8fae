import { Hono } from "hono";
import { csrf } from "hono/csrf";
import { NONCE, secureHeaders } from "hono/secure-headers";
import { html } from "hotwire-live-search/helpers";
import { assets } from "./assets.js";
import { page } from "./components/layout.js";
import { gallery } from "./gallery/routes.js";
import { people } from "./people/routes.js";
import { places } from "./places/routes.js";

export const app = new Hono();

app.use(
  secureHeaders({
    referrerPolicy: "same-origin",
    contentSecurityPolicy: {
      defaultSrc: ["'self'"],
      // The nonce is for the one style that Turbo adds, its progress bar.
      styleSrc: ["'self'", NONCE],
      baseUri: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
      objectSrc: ["'none'"],
    },
  }),
);
app.use(csrf());

// One URL answers with a page or with a frame, so no cache may take one for the other.
app.use(async (c, next) => {
  await next();
  c.header("Vary", "Turbo-Frame", { append: true });
});

app.route("/", assets);
app.route("/", places);
app.route("/gallery", gallery);
app.route("/people", people);

app.notFound((c) => {
  c.status(404);
  return page(
    c,
    { title: "Not found" },
    html`<h1>Not found</h1><p>There is no such page. <a href="/">Search the places</a>.</p>`,
  );
});
