import { html } from "hotwire-live-search/helpers";
import { widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const isPaging = ({ isSearch, params }) => isSearch && params.has("page");

for (const afterHeaders of [false, true]) {
  test(`a search whose ${afterHeaders ? "body" : "answer"} is slow never shows after the next`, {
    tag: ["@main", "@turbo"],
  }, async ({ ui, site }) => {
    await ui.open();
    const held = site.hold("a", { afterHeaders });
    await ui.type("a");
    await held.arrived;
    await ui.type("b");
    await ui.shows("b");
    await held.release();
    await ui.agreesOn("b");
    expect(await ui.everShown()).toEqual(["", "b"]);
  });
}

test("an answer is dropped as soon as the text changes, before the next search is sent", {
  tag: "@main",
}, async ({ ui, site }) => {
  await ui.open({ debounce: 600_000 });
  const held = site.hold("a");
  await ui.insert("a", "insertFromPaste");
  await held.arrived;
  await ui.type("ab");
  await held.dropped;
  await ui.submit("ab");
  expect(await ui.everShown()).toEqual(["", "ab"]);
});

test("the loading state lasts to the end of the newest body", { tag: "@turbo" }, async ({ ui, site }) => {
  await ui.open({ loadingIndicator: true, debounce: 0 });
  const first = site.hold("a", { afterHeaders: true });
  const second = site.hold("b", { afterHeaders: true });
  await ui.type("a");
  await first.arrived;
  await ui.type("b");
  await Promise.all([first.dropped, second.arrived]);
  await ui.page.waitForFunction(() => probe.requests === 0);
  await expect(ui.part("loadingIndicator")).toBeVisible();
  await expect(ui.root).toHaveAttribute("data-loading");
  await expect(ui.frame).toHaveAttribute("aria-busy", "true");

  await second.release();
  await ui.agreesOn("b");
  await expect(ui.part("loadingIndicator")).toBeHidden();
  await expect(ui.page.locator("[data-loading], [aria-busy], [busy]")).toHaveCount(0);
});

test("a slow paging link does not overwrite a newer search", { tag: "@turbo" }, async ({ ui, site }) => {
  await ui.open();
  const held = site.hold(isPaging, { afterHeaders: true });
  await ui.link("Next").click();
  await held.arrived;
  await ui.type("oslo");
  await ui.shows("oslo");
  await held.release();
  await ui.agreesOn("oslo");
  expect(await ui.address()).toBe("/search?q=oslo");
});

test("a paging link of old results does not beat the text in the field", async ({ ui }) => {
  await ui.open({ debounce: 600_000 });
  await ui.type("oslo");
  await ui.link("Next").click();
  await ui.agreesOn("oslo");
});

test("the frame's own slow src does not overwrite a search", { tag: "@turbo" }, async ({
  ui,
  site,
  page,
}) => {
  const held = site.hold(({ params }) => params.has("lazy"));
  const frame = html`<turbo-frame id="results" src="/search?lazy=1"></turbo-frame>`;
  site.setup = { frameOnly: true, markup: (request) => html`${widget(request, {})}${frame}` };
  await page.goto(`${site.origin}/search`);
  await held.arrived;
  await ui.type("oslo");
  await ui.shows("oslo");
  await held.release();
  await ui.agreesOn("oslo");
});

test("leaving mid-request keeps the answer off the next page, and Back is not stuck busy", {
  tag: ["@main", "@turbo"],
}, async ({ ui, site, page }) => {
  await ui.open({}, { after: html`<a href="/">Home</a>` });
  const held = site.hold("oslo", { afterHeaders: true });
  await ui.type("oslo");
  await held.arrived;
  await ui.link("Home").click();
  await held.dropped;
  await expect(page).toHaveURL(`${site.origin}/`);
  await ui.agreesOn("");

  await ui.travel(-1);
  await ui.agreesOn("");
  await expect(page.locator("[data-loading], [aria-busy], [busy]")).toHaveCount(0);
});

test("a click on a result during a search is not lost", { tag: "@main" }, async ({ ui, site, page }) => {
  await ui.open();
  const search = site.hold("oslo");
  const item = site.hold(({ url }) => url.pathname.startsWith("/item"));
  await ui.type("oslo");
  await search.arrived;
  await ui.link("all 1").click();
  await search.release();
  await item.release();
  await expect(page.locator("h1")).toHaveText("/item/all 1");
});

test("a render that an app paused is dropped if the search has moved on", { tag: "@turbo" }, async ({
  ui,
  page,
}) => {
  await ui.open();
  await page.evaluate(() => {
    const pause = (event) => {
      event.preventDefault();
      window.resume = event.detail.resume;
    };
    addEventListener("turbo:before-frame-render", pause, { once: true });
  });
  await ui.search("a", "b");
  await page.evaluate(() => resume());
  await ui.agreesOn("b");
  expect(await ui.everShown()).toEqual(["", "b"]);
});

test("a second Enter is not swallowed, and the button keeps its focus", { tag: "@firefox" }, async ({
  ui,
  site,
}) => {
  await ui.open({ searchButton: true, debounce: 600_000 });
  const held = site.hold("a");
  await ui.type("a");
  await ui.part("searchButton").focus();
  await ui.press("Enter");
  await held.arrived;
  await expect(ui.part("searchButton")).toBeFocused();
  await ui.submit("b");
  await ui.agreesOn("b");
});

test("a key that lands between a render and its paint reaches the field", async ({ ui, page }) => {
  await ui.open({ debounce: 0, history: "off" });
  await page.evaluate(() => {
    window.strays = 0;
    addEventListener("keydown", ({ target }) => target.matches("input") || strays++);
    // Renders one answer after another, so that some keys come right behind one.
    addEventListener("live-search:results", () => setTimeout(() => document.forms[0].requestSubmit()));
  });
  await ui.type("oslo");
  await ui.press(...Array(60).fill("End"));
  expect(await page.evaluate(() => strays)).toBe(0);
});
