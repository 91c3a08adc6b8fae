import { readFileSync } from "node:fs";
import { getRequestListener } from "@hono/node-server";
import ejs from "ejs";
import express from "express";
import Handlebars from "handlebars";
import { Hono } from "hono";
import { html as honoHtml } from "hono/html";
import { html, liveSearch, raw, searchResults } from "hotwire-live-search/helpers";
import nunjucks from "nunjucks";
import { layout } from "../support/pages.js";
import { listen } from "../support/site.js";
import { expect, test } from "../support/test.js";

// Each engine's one line, as the manual gives it, and a way to render that line.
const ENGINES = {
  EJS: ["<%- search %>", (line, search) => ejs.render(line, { search })],
  Handlebars: ["{{search}}", (line, search) => Handlebars.compile(line)({ search })],
  Nunjucks: ["{{ search | safe }}", (line, search) => nunjucks.renderString(line, { search })],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the manual's text
  Hono: ["${search}", (_, search) => honoHtml`${search}`.toString()],
};

function searchFor(query = "") {
  const rows = html`<p data-answer="${query}">${query}</p>`;
  return html`${liveSearch({ url: "/", turboFrame: "results", value: query })}${searchResults({ id: "results" }, rows)}`;
}

for (const [name, [line, render]] of Object.entries(ENGINES)) {
  test(`${name} renders the helper's output as markup, and the query as text`, { tag: "@main" }, async ({
    ui,
    site,
    servers,
    page,
  }) => {
    expect(readFileSync("docs/back-ends.md", "utf8")).toContain(`\`${line}\``);
    const pageFor = (query) => String(layout(raw(render(line, searchFor(query))), site));
    const app = express();
    for (const [path, file] of Object.entries(site.assets)) {
      app.get(path, (_, response) => response.type(file.split(".").pop()).send(readFileSync(file)));
    }
    if (name === "Hono")
      app.get(
        "/",
        getRequestListener(new Hono().get("/", (c) => c.html(pageFor(c.req.query("q")))).fetch, {
          overrideGlobalObjects: false,
        }),
      );
    else app.get("/", (request, response) => response.send(pageFor(request.query.q)));

    const server = await listen(app);
    servers.push(server);
    const query = '"><b>{{7*7}}<%= 1 %>';
    await page.goto(server.origin);
    await ui.search(query);
    await expect(ui.answer).toHaveText(query);
    await page.reload();
    await ui.agreesOn(query);
  });
}
