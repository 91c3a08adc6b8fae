import { html } from "hotwire-live-search/helpers";
import { at } from "../support/pages.js";
import { excuseMutedFailures, expect, test } from "../support/test.js";

test.afterEach(excuseMutedFailures);

const PALETTE = { modal: true, submitUrl: "/results", commands: html`<a href="/settings">Settings</a>` };

const shutDown = (site) =>
  site.always(
    () => true,
    (request) => request.refuse(),
  );

test("a palette still guesses among its commands, and says both", async ({ ui, site }) => {
  await ui.open(PALETTE);
  shutDown(site);
  await ui.act("open");
  await ui.search("setings");
  await expect(ui.options).toHaveText(["Settings"]);
  await expect(ui.part("status")).toHaveText(
    "Search failed. You can try again. No exact match. These are close",
  );
});

for (const [text, heading] of [
  ["oslo", "/results"],
  ["sett", "/settings"],
]) {
  test(`Enter keeps the palette and its text if ${heading} cannot be reached, and the retry goes there`, {
    tag: "@turbo",
  }, async ({ ui, site, page }) => {
    await ui.open(PALETTE);
    await ui.act("open");
    const repair = shutDown(site);
    await ui.search(text);
    await ui.press("Enter");
    await expect(ui.part("errorMessage")).toHaveText("Could not load the results");
    await expect(ui.part("errorState")).toBeVisible();
    await expect(ui.field).toBeFocused();
    await expect(ui.field).toHaveValue(text);
    expect(await ui.address()).toBe("/");
    await ui.settled();
    repair();
    await ui.part("retryButton").click();
    await expect(page.locator("h1")).toHaveText(heading);
  });
}

test("a command that redirects to another origin still gets there", async ({
  ui,
  site,
  page,
  complaints,
}) => {
  const other = `${site.origin.replace("127.0.0.1", "localhost")}/other`;
  site.always(at("/settings"), ({ send }) => send("", 302, { Location: other }));
  await ui.open(PALETTE);
  await ui.act("open");
  await ui.press("Enter");
  await expect(page).toHaveURL(other);
  // The browser's own notes of the requests that it refused.
  expect(
    complaints
      .splice(0)
      .filter((text) => !/CSP|Content.Security.Policy|Cross-Origin|NetworkError/.test(text)),
  ).toEqual([]);
});

test("the hint says what Enter will do", async ({ ui, page }) => {
  const hint = page.locator(".live-search__footer > span").nth(1);
  await ui.open({ ...PALETTE, labels: { hintOpen: "to go" } });
  await ui.act("open");
  await expect(hint).toHaveText("↵ to go");
  await ui.search("oslo");
  await expect(hint).toHaveText("↵ to search");
  await ui.press("ArrowDown");
  await expect(hint).toHaveText("↵ to go");
});

test("a highlighted link's prefetch fails in silence, and Enter asks again", {
  tag: ["@firefox", "@turbo"],
}, async ({ ui, site, page }) => {
  await ui.open({ modal: true });
  await page.evaluate(() => addEventListener("unhandledrejection", () => console.error("Unhandled")));
  await ui.act("open");
  const repair = site.always(
    ({ url }) => url.pathname.startsWith("/item/"),
    (request) => request.refuse(),
  );
  await ui.search("oslo");
  expect(site.requests.at(-1).headers["x-sec-purpose"]).toBe("prefetch");
  repair();
  await ui.press("Enter");
  await expect(page.locator("h1")).toHaveText("/item/oslo 1");
  expect(await ui.events("modal-opened")).toHaveLength(1);
});
