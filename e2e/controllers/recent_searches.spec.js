import { html } from "hotwire-live-search/helpers";
import { SearchPage } from "../support/search_page.js";
import { expect, test } from "../support/test.js";
import { translate } from "../support/translate.js";

async function openWith(ui, searches, options) {
  await ui.open({ recentSearches: true, ...options });
  await ui.store(searches);
  await ui.field.focus();
}

test("alone on a plain input, it saves on submit and fills the field on a click", { tag: "@main" }, async ({
  ui,
  page,
}) => {
  const markup = () => html`<form action="/search" data-controller="recent-searches">
    <input type="search" name="q" aria-label="Search" data-recent-searches-target="input">
    <ul hidden data-recent-searches-target="list"></ul>
  </form>`;
  await ui.open({}, { markup, script: 'Stimulus.register("recent-searches", kit.RecentSearchesController)' });
  await ui.submit("oslo");
  await expect(page).toHaveURL(/q=oslo/);
  await ui.field.focus();
  await expect(page.getByRole("listbox")).toHaveAccessibleName("Search");
  await expect(page.getByRole("status")).toHaveText("Recent searches available");
  await ui.options.click();
  await expect(ui.field).toHaveValue("oslo");
  expect(await ui.events("recent-searches:selected")).toEqual([{ query: "oslo" }]);
});

test("they are stored newest first, without duplicates, up to the limit, under the key", {
  tag: "@main",
}, async ({ ui }) => {
  await ui.open({ recentSearches: true, recentSearchesLimit: 3, recentSearchesKey: "user-7" });
  for (const query of ["bern", "oslo", "rome", "OSLO", "paris"]) await ui.submit(query);
  expect(await ui.stored("user-7")).toEqual(["paris", "OSLO", "rome"]);
  expect(await ui.stored()).toBeNull();
});

test("a run of typing keeps only what was meant", async ({ ui }) => {
  await openWith(ui, ["ber"]);
  await ui.search("b", "ber", "berlin");
  expect(await ui.stored()).toEqual(["berlin", "ber"]);
  for (const _ of "berlin") {
    await ui.press("Backspace");
    await ui.settled();
  }
  expect(await ui.stored()).toEqual(["berlin", "ber"]);

  await ui.search("romee");
  await ui.press("Backspace", "Enter");
  await ui.settled();
  await ui.search("p", "paris", "o", "oslo");
  expect(await ui.stored()).toEqual(["oslo", "paris", "rome", "berlin", "ber"]);
});

test("the list shows while the empty field has focus", { tag: "@main" }, async ({ ui }) => {
  await openWith(ui, ["oslo", "rome"]);
  await expect(ui.options).toHaveText(["oslo", "rome"]);
  await ui.search("x");
  await expect(ui.options).toHaveCount(0);
  await ui.search("");
  await expect(ui.options).toHaveCount(3);
  await ui.press("Escape");
  await expect(ui.options).toHaveCount(0);
  await ui.press("ArrowDown");
  await expect(ui.highlighted).toHaveText("x");
  await ui.field.blur();
  await expect(ui.options).toHaveCount(0);
});

for (const [name, pick] of Object.entries({
  "arrows and Enter": (ui) => ui.press("ArrowDown", "ArrowDown", "Enter"),
  "a click": (ui) => ui.options.nth(1).click(),
})) {
  test(`${name} pick one, which is searched at once as an entry of its own`, async ({ ui, site }) => {
    await openWith(ui, ["oslo", "rome"], { debounce: 600_000 });
    await pick(ui);
    await ui.agreesOn("rome");
    await expect(ui.field).toBeFocused();
    expect(site.queries).toEqual(["rome"]);
    expect(await ui.events("before-search")).toEqual([{ query: "rome", source: "recent" }]);
    expect(await ui.stored()).toEqual(["rome", "oslo"]);
    await ui.travel(-1);
    await ui.agreesOn("");
  });
}

test("one or all can be removed by keyboard", { tag: ["@main", "@firefox"] }, async ({ ui }) => {
  await openWith(ui, ["oslo", "rome", "bern"]);
  await ui.press("ArrowDown", "Delete");
  expect(await ui.stored()).toEqual(["rome", "bern"]);
  await ui.press("Tab");
  await expect(ui.highlighted).toHaveCount(0);
  await ui.press("Enter");
  expect(await ui.stored()).toBeNull();
  await expect(ui.field).toBeFocused();
  expect(await ui.events("recent-searches:cleared")).toHaveLength(1);
});

test("a removal is said, and the highlight passes to the next entry, or from the last to the one before", async ({
  ui,
}) => {
  await openWith(ui, ["oslo", "$& rome", "bern"], {
    dropdown: true,
    labels: { recentRemoved: "Fjernet {query}" },
  });
  await expect(ui.part("status")).toHaveText("Recent searches available");
  await ui.press("ArrowDown", "ArrowDown", "Delete");
  await expect(ui.part("status")).toHaveText("Fjernet $& rome");
  await expect(ui.highlighted).toHaveText("bern");
  await ui.press("Delete");
  await expect(ui.highlighted).toHaveText("oslo");
  await ui.press("Delete");
  await expect(ui.part("status")).toHaveText("Fjernet oslo");
  await expect(ui.field).not.toHaveAttribute("aria-activedescendant");
});

test("nothing is said of recent searches when there are none", async ({ ui }) => {
  await openWith(ui, []);
  await ui.settled();
  await expect(ui.part("status")).toBeEmpty();
});

for (const [key, said] of Object.entries({
  Enter: "Recent searches cleared",
  Escape: "Recent searches available",
})) {
  test(`after ${key} on "Clear all", the button outlasts the task that moves the focus`, async ({
    ui,
    page,
  }) => {
    await openWith(ui, ["oslo"]);
    await ui.press("Tab");
    const button = page.getByText("Clear all");
    const outlasted = await button.evaluate((button, key) => {
      if (key === "Enter") button.click();
      else button.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      return button.checkVisibility() && document.activeElement.matches("input");
    }, key);
    expect(outlasted).toBe(true);
    await expect(button).toBeHidden();
    await expect(ui.part("status")).toHaveText(said);
  });
}

test("one or all can be removed by pointer, without searching", async ({ ui, site, page }) => {
  await openWith(ui, ["oslo", "rome"]);
  await page.locator("[data-remove]").last().click();
  await expect(ui.options).toHaveText(["oslo"]);
  await expect(ui.part("status")).toHaveText("rome removed");
  await page.getByText("Clear all").click();
  expect(await ui.stored()).toBeNull();
  await expect(ui.field).toBeFocused();
  expect(site.queries).toEqual([]);
});

test("stored text stays text", async ({ ui, page }) => {
  await openWith(ui, ['<img src="x" onerror="alert(1)">']);
  await expect(ui.options).toHaveText('<img src="x" onerror="alert(1)">');
  await expect(page.locator("img")).toHaveCount(0);
});

test("open tabs stay in step and lose none of each other's entries", async ({ ui, site, context }) => {
  await openWith(ui, []);
  const other = new SearchPage(await context.newPage(), site);
  await other.open({ recentSearches: true });
  await ui.page.bringToFront();
  await ui.search("ber");
  await other.page.bringToFront();
  await other.submit("oslo");
  await expect.poll(() => ui.stored()).toEqual(["oslo", "ber"]);
  await ui.page.bringToFront();
  await ui.search("berlin", "");
  await expect(ui.options).toHaveText(["berlin", "oslo"]);
  await other.store(["rome"]);
  await expect(ui.options).toHaveText(["rome"]);
});

const brokenStorage = {
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    }),
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  },
  corrupt: () => localStorage.setItem("rui_recent_searches", '{"not": ["a list"'),
};
for (const [name, breakIt] of Object.entries(brokenStorage)) {
  test(`${name} storage does not break search`, async ({ ui, page }) => {
    await ui.open({ recentSearches: true });
    await page.evaluate(breakIt);
    await ui.submit("oslo");
    await ui.agreesOn("oslo");
  });
}

test("on a translated page, an entry is searched for, stored and removed as it was typed", async ({ ui }) => {
  await openWith(ui, ["rome", "oslo", "bern"]);
  await expect(ui.options.locator('[translate="no"]')).toHaveCount(3);
  await translate(ui.root);
  await ui.press("ArrowDown", "Delete");
  expect(await ui.stored()).toEqual(["oslo", "bern"]);
  await ui.options.last().click();
  await ui.agreesOn("bern");
  expect(await ui.stored()).toEqual(["bern", "oslo"]);
});
