import { html } from "hotwire-live-search/helpers";
import { results } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const NEVER = 600_000;
const wasCached = async (ui) => (await ui.events("results")).map(({ cached }) => cached);

test("a query seen before shows at once, without the debounce or a request", {
  tag: ["@main", "@turbo"],
}, async ({ ui, site }) => {
  await ui.open({ debounce: NEVER });
  await ui.submit("oslo");
  await ui.submit("rome");
  await ui.type("oslo");
  await ui.shows("oslo");
  expect(await ui.address()).toBe("/search?q=oslo");
  expect(await wasCached(ui)).toEqual([false, false, true]);

  await ui.submit("paris");
  expect(site.queries).toEqual(["oslo", "rome", "paris"]);
  expect((await ui.events("before-search")).map(({ query }) => query)).toEqual([
    "oslo",
    "rome",
    "oslo",
    "paris",
  ]);
  expect((await ui.events("after-search")).map(({ query }) => query)).toEqual(["oslo", "rome", "paris"]);
});

test("the check leaves the page alone if only what is around the frame differs", async ({ ui, site }) => {
  await ui.open();
  await ui.search("oslo", "rome");
  const held = site.hold("oslo");
  await ui.type("oslo");
  await held.arrived;
  const row = await ui.link("oslo 1").elementHandle();
  site.setup.before = html`<p>A new token</p>`;
  await held.release();
  await ui.settled();
  expect(await row.evaluate((link) => link.isConnected)).toBe(true);
  expect(await wasCached(ui)).toEqual([false, false, true]);
  await expect(ui.part("status")).toHaveText("3 results");
});

test("the check replaces an answer that has changed", { tag: "@main" }, async ({ ui, site }) => {
  await ui.open();
  await ui.search("oslo", "rome");
  site.version = 2;
  await ui.search("oslo");
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  expect(await wasCached(ui)).toEqual([false, false, true, false]);
});

test("a check that fails shows the error", async ({ ui, site }) => {
  await ui.open();
  await ui.search("oslo", "rome");
  site.once("oslo", (request) => request.send("", 500));
  await ui.search("oslo");
  await expect(ui.part("errorState")).toBeVisible();
});

const forgetting = {
  "a non-GET submission": (page) => page.getByText("Save").click(),
  "a refreshOn event": (page) => page.evaluate(() => document.dispatchEvent(new Event("changed"))),
  "a page visit": (page) => page.evaluate(() => Turbo.visit("/search?q=rome&again")),
};
for (const [name, act] of Object.entries(forgetting)) {
  test(`${name} drops the cache`, async ({ ui, page }) => {
    await ui.open(
      { refreshOn: "changed" },
      { after: html`<form method="post" action="/save"><button>Save</button></form>` },
    );
    await ui.search("oslo", "rome");
    await act(page);
    await ui.settled();
    await ui.search("oslo");
    await ui.shows("oslo");
    expect(await wasCached(ui)).not.toContain(true);
  });
}

test("an answer that was on its way during a write is not kept", { tag: "@turbo" }, async ({
  ui,
  site,
  page,
}) => {
  await ui.open({}, { after: html`<form method="post" action="/save"><button>Save</button></form>` });
  const held = site.hold("oslo");
  await ui.type("oslo");
  await held.arrived;
  await page.getByText("Save").click();
  await expect.poll(() => ui.events("turbo:submit-end")).toHaveLength(1);
  await held.release();
  await ui.shows("oslo");
  await ui.search("rome", "oslo");
  expect(await wasCached(ui)).toEqual([false, false, false]);
});

test("Cache-Control: no-store is not kept", async ({ ui, site }) => {
  await ui.open();
  site.once("oslo", (request) =>
    request.send(results(request, site), 200, { "Cache-Control": "private, no-store" }),
  );
  await ui.search("oslo", "rome", "oslo");
  expect(await wasCached(ui)).toEqual([false, false, false]);
});

test("cache: false keeps nothing", async ({ ui }) => {
  await ui.open({ cache: false });
  await ui.search("oslo", "rome", "oslo");
  expect(await wasCached(ui)).toEqual([false, false, false]);
});
