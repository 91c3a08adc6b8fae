import { results } from "../support/pages.js";
import { expect, test } from "../support/test.js";

test("a remembered answer is checked with its ETag; a 304 confirms it, and a 200 replaces it", {
  tag: ["@main", "@turbo"],
}, async ({ ui, site }) => {
  site.always("oslo", (request) => {
    const ETag = `W/"${site.version}"`;
    if (request.headers["if-none-match"] === ETag) request.send("", 304, { ETag });
    else request.send(results(request, site), 200, { ETag });
  });
  await ui.open();
  await ui.search("oslo", "rome", "oslo");
  await ui.agreesOn("oslo");
  await expect(ui.part("errorState")).toBeHidden();
  await expect(ui.part("status")).toHaveText("3 results");
  expect((await ui.events("results")).map(({ cached }) => cached)).toEqual([false, false, true]);

  site.version = 2;
  await ui.search("rome", "oslo");
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  const tags = site.searches.map(({ headers }) => headers["if-none-match"]);
  expect(tags).toEqual([undefined, undefined, 'W/"1"', undefined, 'W/"1"']);
});

test("a 304 that nothing asked for is a failure, not an empty answer", async ({ ui, site }) => {
  site.always("oslo", (request) => request.send("", 304));
  await ui.open();
  await ui.search("oslo");
  await expect(ui.part("errorState")).toBeVisible();
  await ui.shows("");
});
