import { html, liveSearch } from "hotwire-live-search/helpers";
import { widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const CONTROLLERS = [
  ["live-search", "LiveSearchController"],
  ["recent-searches", "RecentSearchesController"],
  ["css-highlight-nav", "CssHighlightNavController"],
];

/** Presses Escape, and tells whether a modal around the widget would have closed, by a listener or by default. */
async function escapePasses({ page }) {
  const heard = await page.evaluateHandle(() => {
    const heard = {};
    addEventListener("keydown", (event) => Object.assign(heard, { event }), { once: true, capture: true });
    document.querySelector("main").onkeydown = () => Object.assign(heard, { bubbled: true });
    return heard;
  });
  await page.keyboard.press("Escape");
  return heard.evaluate(({ event, bubbled }) => !!bubbled || !event.defaultPrevented);
}

test("an Escape that removes a highlight goes no further, and the next one does", { tag: "@main" }, async ({
  ui,
}) => {
  const markup = () => html`<div data-controller="css-highlight-nav">
    <input type="search" aria-label="Fruit" data-css-highlight-nav-target="input">
    <ul data-css-highlight-nav-target="list"><li role="option">Apple</li></ul>
  </div>`;
  await ui.open({}, { markup });
  await ui.field.press("ArrowDown");
  expect(await escapePasses(ui)).toBe(false);
  await expect(ui.highlighted).toHaveCount(0);
  expect(await escapePasses(ui)).toBe(true);
});

test("a Bootstrap dropdown around a search closes only on an Escape that the search has no use for", async ({
  ui,
  site,
  page,
}) => {
  site.assets["/bootstrap.js"] = "node_modules/bootstrap/dist/js/bootstrap.bundle.js";
  const markup = (request) => html`<div class="dropdown">
    <button type="button" data-bs-toggle="dropdown" data-bs-display="static" data-bs-auto-close="outside">Find</button>
    <div class="dropdown-menu">${widget(request, site.setup)}</div>
  </div>`;
  await ui.open({ dropdown: true }, { markup, head: html`<script src="/bootstrap.js"></script>` });
  await page.getByRole("button", { name: "Find" }).click();
  await ui.search("oslo");
  await ui.press("Escape", "Escape");
  await expect(ui.field).toHaveValue("");
  await expect(page.locator(".dropdown-menu")).toHaveClass(/show/);
  await ui.settled();
  await ui.press("Escape");
  await expect(page.locator(".dropdown-menu")).not.toHaveClass(/show/);
});

test("a picker in a palette has the first Escape, and the palette the second", { tag: "@firefox" }, async ({
  ui,
  page,
}) => {
  const filters = liveSearch({
    pick: html`<select name="city" aria-label="City"><option>Oslo</option><option>Rome</option></select>`,
  });
  const city = page.getByRole("combobox", { name: "City" });
  await ui.open({ modal: true, filters });
  await ui.part("modalTrigger").click();
  await city.click();
  await city.fill("ro");
  await expect(ui.options).toHaveText(["Rome"]);
  await ui.press("Escape");
  await expect(ui.options).toHaveCount(0);
  await expect(city).toHaveValue("Oslo");
  await expect(city).toBeVisible();
  await ui.press("Escape");
  await expect(ui.part("dialog")).toBeHidden();
});

for (const [order, controllers] of Object.entries({ first: CONTROLLERS, last: CONTROLLERS.toReversed() })) {
  test.describe(`with live-search registered ${order}`, () => {
    const script = controllers.map(([name, kind]) => `Stimulus.register("${name}", kit.${kind})`).join(";");

    async function openRecents(ui, options) {
      await ui.open({ recentSearches: true, ...options }, { script });
      await ui.store(["oslo"]);
      await ui.act("open");
      await expect(ui.options).toHaveText(["oslo"]);
    }

    for (const keys of [[], ["ArrowDown"], ["Tab"]]) {
      test(`an Escape that closes the recent searches after [${keys}] goes no further`, async ({ ui }) => {
        await openRecents(ui);
        await ui.press(...keys);
        expect(await escapePasses(ui)).toBe(false);
        await expect(ui.options).toHaveCount(0);
        expect(await escapePasses(ui)).toBe(true);
      });
    }

    for (const [mode, part] of Object.entries({ modal: "dialog", dropdown: "resultsContainer" })) {
      test(`one Escape closes a ${mode} with a highlighted recent search`, async ({ ui }) => {
        await openRecents(ui, { [mode]: true });
        await ui.press("ArrowDown", "Escape");
        await expect(ui.part(part)).toBeHidden();
      });
    }

    test("one Escape clears an inline field with a highlighted result", async ({ ui }) => {
      const markup = () => html`<div data-controller="live-search">
        <form action="/search" data-turbo-frame="results" data-controller="css-highlight-nav">
          <input type="search" name="q" aria-label="Search" data-live-search-target="input" data-css-highlight-nav-target="input">
          <turbo-frame id="results" data-css-highlight-nav-target="list"></turbo-frame>
        </form>
      </div>`;
      await ui.open({}, { markup, script, frameOnly: true });
      await ui.search("oslo");
      await ui.press("ArrowDown");
      await expect(ui.highlighted).toHaveText("oslo 1");
      expect(await escapePasses(ui)).toBe(false);
      await expect(ui.field).toHaveValue("");
    });
  });
}
