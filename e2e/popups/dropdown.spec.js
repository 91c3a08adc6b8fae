import { html } from "hotwire-live-search/helpers";
import { MORPHING, widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const options = { dropdown: true };

test("a bar with hidden overflow does not clip it", { tag: ["@main", "@firefox"] }, async ({ ui, page }) => {
  const css = "nav { height: 48px; overflow: hidden; transform: translateX(0) }";
  await ui.open(options, { css, markup: (request) => html`<nav>${widget(request, { options })}</nav>` });
  await ui.search("oslo");
  const [field, row] = [await ui.field.boundingBox(), await ui.link("oslo 3").boundingBox()];
  expect(row.y).toBeGreaterThan(field.y + field.height);
  await page.mouse.click(row.x + 5, row.y + 5);
  await expect(page.locator("h1")).toHaveText("/item/oslo 3");
});

test("at the foot of the window it opens upwards", async ({ ui }) => {
  await ui.open(options, { css: "h1 { height: calc(100vh - 140px) }" });
  await ui.search("oslo");
  const [field, panel] = [await ui.field.boundingBox(), await ui.part("resultsContainer").boundingBox()];
  expect(field.y - panel.y - panel.height).toBeCloseTo(7, 0);
  await expect(ui.link("oslo 3")).toBeInViewport({ ratio: 1 });
});

test("an empty query shows no popup and sends nothing", async ({ ui, site }) => {
  await ui.open(options);
  await ui.search("oslo", "");
  await expect(ui.part("resultsContainer")).toBeHidden();
  expect(site.queries).toEqual(["oslo"]);
});

for (const [name, leave] of Object.entries({
  Tab: (ui) => ui.press("Tab"),
  "an outside click": (ui) => ui.page.locator("h1").click(),
  Escape: (ui) => ui.press("Escape"),
})) {
  test(`${name} closes it and keeps the text; an arrow opens it again`, { tag: "@main" }, async ({ ui }) => {
    await ui.open(options);
    await ui.search("oslo");
    await expect(ui.field).toHaveAttribute("aria-expanded", "true");
    await leave(ui);
    await expect(ui.part("resultsContainer")).toBeHidden();
    await expect(ui.field).toHaveAttribute("aria-expanded", "false");
    await expect(ui.field).toHaveValue("oslo");
    await ui.field.press("ArrowDown");
    await expect(ui.highlighted).toHaveText("oslo 1");
  });
}

test("an answer that arrives after closing does not reopen it", async ({ ui, site }) => {
  await ui.open(options);
  const held = site.hold("oslo");
  await ui.type("oslo");
  await held.arrived;
  await ui.press("Tab");
  await held.release();
  await ui.shows("oslo");
  await expect(ui.part("resultsContainer")).toBeHidden();
});

test("pressing on a result leaves the focus in the field, so the click lands", {
  tag: ["@main", "@firefox"],
}, async ({ ui, page }) => {
  await ui.open(options);
  await ui.search("oslo");
  await ui.link("oslo 2").hover();
  await page.mouse.down();
  await expect(ui.field).toBeFocused();
  await page.mouse.up();
  await expect(page.locator("h1")).toHaveText("/item/oslo 2");
});

test("nothing starts highlighted, so Enter searches, and a second Escape clears", { tag: "@main" }, async ({
  ui,
  site,
}) => {
  await ui.open(options);
  await ui.search("oslo");
  await expect(ui.highlighted).toHaveCount(0);
  await ui.submit("oslo");
  expect(site.queries).toEqual(["oslo", "oslo"]);
  expect(await ui.address()).toBe("/");
  await ui.press("Escape", "Escape");
  await expect(ui.field).toHaveValue("");
  await expect(ui.field).toBeFocused();
});

test("a morphing refresh leaves it open and in its place", async ({ ui, site }) => {
  await ui.open(options, { head: MORPHING });
  await ui.search("oslo");
  site.version = 2;
  site.setup.before = html`<p>A notice that moves the field down</p>`;
  await ui.refreshPage();
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  await expect(ui.field).toBeFocused();
  const [field, panel] = [await ui.field.boundingBox(), await ui.part("resultsContainer").boundingBox()];
  expect(panel.y - field.y - field.height).toBeCloseTo(7, 0);
});

test("it works with a hand-written frame", async ({ ui }) => {
  const markup = html`<div data-controller="live-search css-highlight-nav" data-live-search-dropdown-value="true">
    <form action="/search" data-turbo-frame="results">
      <input type="search" name="q" aria-label="Search" data-live-search-target="input" data-css-highlight-nav-target="input">
    </form>
    <turbo-frame id="results" target="_top" data-css-highlight-nav-target="list"></turbo-frame>
  </div>`;
  await ui.open(options, { markup: () => markup });
  await ui.search("oslo");
  await ui.press("ArrowDown", "Escape");
  await expect(ui.frame).toBeHidden();
  await ui.press("ArrowUp", "Enter");
  await expect(ui.page.locator("h1")).toHaveText("/item/oslo 3");
});
