import { html } from "hotwire-live-search/helpers";
import { at } from "../support/pages.js";
import { chromiumOnly, expect, expectAccessible, test } from "../support/test.js";

const SUGGESTED = ["all 1", "all 2", "all 3"];

for (const mode of ["modal", "dropdown"]) {
  test(`${mode}: suggestions are asked for on opening, stand under recent searches, and return at once`, {
    tag: "@main",
  }, async ({ ui, site, page }) => {
    await ui.open({ [mode]: true, suggestions: true, recentSearches: true });
    await ui.store(["rome"]);
    expect(site.searches).toEqual([]);
    await ui.act("open");
    await expect(ui.options).toHaveText(["rome", ...SUGGESTED]);
    await expectAccessible(page);
    await ui.search("oslo");
    site.hold("");
    await ui.type("");
    await expect(ui.options).toHaveText(["oslo", "rome", ...SUGGESTED]);
    await ui.press("ArrowUp", "Enter");
    await expect(page.locator("h1")).toHaveText("/item/all 3");
  });

  test(`${mode}: having nothing to suggest is not "no results"`, async ({ ui, site }) => {
    await ui.open({ [mode]: true, suggestions: true }, { rowCount: 0 });
    await ui.act("open");
    await ui.settled();
    expect(site.queries).toEqual([""]);
    await expect(ui.part("emptyState")).toBeHidden();
  });

  for (const way of ["Enter", "the search button"]) {
    test(`${mode}: with submitUrl, ${way} visits that page and saves the search`, { tag: "@main" }, async ({
      ui,
      page,
    }) => {
      const options = {
        submitUrl: "/all?view=list",
        params: { team: 1 },
        recentSearches: true,
        searchButton: way !== "Enter",
      };
      await ui.open({ [mode]: true, debounce: 60_000, ...options });
      await ui.act("open");
      await ui.type("a&b");
      await (way === "Enter" ? ui.press("Enter") : ui.part("searchButton").click());
      await expect(page.locator("h1")).toHaveText("/all");
      expect(await ui.address()).toBe("/all?team=1&q=a%26b&view=list");
      expect(await ui.stored()).toEqual(["a&b"]);
    });
  }

  test(`${mode}: with submitUrl nothing starts highlighted, and Enter on a highlight opens that`, async ({
    ui,
    page,
  }) => {
    await ui.open({ [mode]: true, submitUrl: "/all" });
    await ui.act("open");
    await ui.search("oslo");
    await expect(ui.options).toHaveCount(3);
    await expect(ui.highlighted).toHaveCount(0);
    await ui.press("ArrowDown", "Enter");
    await expect(page.locator("h1")).toHaveText("/item/oslo 1");
  });

  test(`${mode}: without JavaScript the form goes to submitUrl`, async ({ browser, site }) => {
    chromiumOnly("Firefox ignores javaScriptEnabled");
    site.setup = { options: { [mode]: true, submitUrl: "/all" } };
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(site.origin);
    await page.locator("input:visible").fill("oslo");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(`${site.origin}/all?q=oslo`);
    await page.close();
  });
}

for (const [answer, runs] of [
  ["accept", 1],
  ["dismiss", 0],
]) {
  test(`a button_to among a palette's results runs ${runs} times if its confirmation gets "${answer}"`, {
    tag: runs ? "@firefox" : [],
  }, async ({ ui, site, page }) => {
    const rows = () =>
      html`<form class="button_to" method="post" action="/archive" data-turbo-confirm="Sure?"><button role="option">Archive</button></form>`;
    const asked = [];
    page.on("dialog", (dialog) => asked.push(dialog.message()) && dialog[answer]());
    await ui.open({ modal: true }, { rows });
    await ui.act("open");
    await ui.search("arch");
    await ui.press("Enter");
    await expect.poll(() => asked).toEqual(["Sure?"]);
    await ui.settled();
    expect(site.requests.filter(at("/archive"))).toHaveLength(runs);
    expect(asked).toHaveLength(1);
  });
}
