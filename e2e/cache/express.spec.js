import { once } from "node:events";
import express from "express";
import { liveSearch, searchResults } from "hotwire-live-search/helpers";
import { layout } from "../support/pages.js";
import { expect, test } from "../support/test.js";

test("Express answers the check of a remembered answer with 304", async ({ ui, site, page }) => {
  const statuses = [];
  const app = express();
  for (const [path, file] of Object.entries(site.assets))
    app.get(path, (_, response) => response.sendFile(file, { root: "." }));
  app.get("/", ({ query: { q } }, response) => {
    response.on("finish", () => q && statuses.push(`${q} ${response.statusCode}`));
    const content = [
      liveSearch({ url: "/", turboFrame: "results", value: q, debounce: 20 }),
      searchResults({ id: "results" }, q),
    ];
    response.send(String(layout(content, site)));
  });
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");

  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await ui.settled();
  await ui.search("oslo", "rome", "oslo");
  await expect(ui.frame).toHaveText("oslo");
  expect(statuses).toEqual(["oslo 200", "rome 200", "oslo 304"]);
  server.closeAllConnections();
  server.close();
});
