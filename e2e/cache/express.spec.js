import express from "express";
import { liveSearch, searchResults } from "hotwire-live-search/helpers";
import { layout } from "../support/pages.js";
import { listen } from "../support/site.js";
import { expect, test } from "../support/test.js";

test("Express answers the check of a remembered answer with 304", { tag: ["@main", "@turbo"] }, async ({
  ui,
  site,
  servers,
  page,
}) => {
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
  const server = await listen(app);
  servers.push(server);

  await page.goto(server.origin);
  await ui.settled();
  await ui.search("oslo", "rome", "oslo");
  await expect(ui.frame).toHaveText("oslo");
  expect(statuses).toEqual(["oslo 200", "rome 200", "oslo 304"]);
});
