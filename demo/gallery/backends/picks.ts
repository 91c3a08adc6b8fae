import { Hono } from "hono";
import { html, searchResults } from "hotwire-live-search/helpers";
import { fragment } from "../../components/layout.js";
import { matches } from "../../lib/text.js";
import { answer, askingFrame, report } from "./answer.js";
import { findPosts } from "./sample_posts.js";

const TOWNS = new Map([
  ["NO", ["Ålesund", "Bergen", "Oslo", "Tromsø"]],
  ["PL", ["Gdańsk", "Kraków", "Łódź", "Warszawa"]],
]);

export const picks = new Hono();

picks.get("/picks", (c) => {
  const options = findPosts(c.req.query("q")).map(
    ({ id, title, category }) => html`<li role="option" data-pick-value="${id}" data-pick-label="${title}">
      <span>${title}</span> <small>${category}</small>
    </li>`,
  );
  const list = options.length > 0 && html`<ul class="picks">${options}</ul>`;
  return answer(c, searchResults({ id: askingFrame(c), count: options.length }, list));
});

// Without `turboFrame`, a picker takes plain options.
picks.get("/towns", (c) => {
  const towns = (TOWNS.get(c.req.query("country") ?? "") ?? []).filter((town) =>
    matches(town, c.req.query("q") ?? ""),
  );
  const options = html`${towns.map((town) => html`<option>${town}</option>`)}`;
  return fragment(c, c.req.header("Turbo-Frame") ? searchResults({ id: askingFrame(c) }, options) : options);
});

picks.post("/picks", async (c) =>
  report(c, `The form sent ${JSON.stringify(await c.req.parseBody({ all: true }))}`),
);
