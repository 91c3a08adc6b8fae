import { html, raw } from "hotwire-live-search/helpers";
import { expect, expectAccessible, ime, test } from "../support/test.js";

const isPrefetch = ({ headers }) => headers["x-sec-purpose"] === "prefetch";

async function searchPalette(ui, options, setup) {
  await ui.open({ modal: true, ...options }, setup);
  await ui.press("Meta+k");
  await ui.insert("oslo", "insertFromPaste");
  await ui.settled();
}

test.describe("alone on a plain input", () => {
  const plain =
    (values = "") =>
    () =>
      html`<div data-controller="css-highlight-nav" ${raw(values)}>
    <input type="search" aria-label="Fruit" data-css-highlight-nav-target="input">
    <ul hidden data-css-highlight-nav-target="list"><li role="option">Hidden</li></ul>
    <ul data-css-highlight-nav-target="list">
      <li role="option" class="ripe">Apple</li><li role="option">Pear</li><li role="option" class="ripe">Plum</li>
    </ul>
  </div>`;
  const script = 'Stimulus.register("css-highlight-nav", kit.CssHighlightNavController)';

  test("arrows move through the visible list and wrap; Enter selects", { tag: "@main" }, async ({ ui }) => {
    await ui.open({}, { markup: plain(), script });
    await ui.field.focus();
    await ui.press("ArrowUp", "ArrowDown", "ArrowDown", "Enter");
    await expect(ui.highlighted).toHaveText("Pear");
    await expect(ui.highlighted).toHaveCSS("outline-style", "solid");
    expect(await ui.events("css-highlight-nav:changed")).toEqual([{ index: 2 }, { index: 0 }, { index: 1 }]);
    expect(await ui.events("css-highlight-nav:selected")).toEqual([{ index: 1 }]);
  });

  test("wrap and selector can be set", async ({ ui }) => {
    const values = 'data-css-highlight-nav-wrap-value="false" data-css-highlight-nav-selector-value=".ripe"';
    await ui.open({}, { markup: plain(values), script });
    await ui.field.focus();
    await ui.press("ArrowDown", "ArrowDown", "ArrowDown");
    await expect(ui.highlighted).toHaveText("Plum");
    expect(await ui.events("css-highlight-nav:changed")).toHaveLength(2);
  });
});

test("the combobox's roles and states follow the list", { tag: "@main" }, async ({ ui, page }) => {
  await ui.open({ modal: true });
  await ui.press("Meta+k");
  await expect(page.getByRole("combobox", { name: "Search" })).toHaveAttribute("type", "search");
  await expect(ui.field).toHaveAttribute("aria-autocomplete", "list");
  await expect(ui.field).toHaveAttribute("aria-expanded", "false");

  await ui.search("oslo");
  await ui.press("ArrowDown");
  await expect(ui.field).toHaveAttribute("aria-expanded", "true");
  await expect(ui.field).toHaveAttribute("aria-controls", await page.getByRole("listbox").getAttribute("id"));
  await expect(page.getByRole("option", { selected: true })).toHaveText(["oslo 2"]);
  await expect(ui.field).toHaveAttribute("aria-activedescendant", await ui.highlighted.getAttribute("id"));
  await expect(ui.field).toBeFocused();

  await ui.search("none");
  await expect(ui.field).toHaveAttribute("aria-expanded", "false");
  await expect(ui.field).not.toHaveAttribute("aria-activedescendant");
});

test("results in sections, lists and tables are valid, and headings name their groups", async ({
  ui,
  page,
}) => {
  const rows = () => html`<section><h3>Towns</h3><ul><li><a href="/item/1">Oslo</a></li></ul></section>
    <h3>Loose</h3><ol><li role="option">Plain</li></ol><hr><p>Note</p>
    <table><tr><td><a href="/item/2">Cell</a></td></tr></table>`;
  await searchPalette(ui, {}, { rows });
  await expect(page.getByRole("group", { name: "Towns" }).getByRole("option")).toHaveText("Oslo");
  await expect(ui.options).toHaveText(["Oslo", "Plain", "Cell"]);
  await expectAccessible(page);
});

test("Enter opens the highlighted result, unless the event is cancelled", { tag: "@main" }, async ({
  ui,
  page,
}) => {
  await searchPalette(ui);
  await page.evaluate(() =>
    addEventListener("css-highlight-nav:selected", (event) => event.preventDefault(), { once: true }),
  );
  await ui.press("Enter", "ArrowDown", "Enter");
  await expect(page.locator("h1")).toHaveText("/item/oslo 2");
});

test("⌘ or Ctrl with Enter opens it in a new tab", { tag: "@firefox" }, async ({ ui, context }) => {
  await searchPalette(ui);
  const opened = context.waitForEvent("page");
  await ui.press("ControlOrMeta+Enter");
  await expect((await opened).locator("h1")).toHaveText("/item/oslo 1");
  await expect(ui.part("dialog")).toBeVisible();
});

test("Enter on the list of an older query searches at once and opens nothing", async ({ ui }) => {
  await searchPalette(ui, { debounce: 600_000 });
  await ui.type("rome");
  await ui.press("ArrowDown", "Enter");
  await expect(ui.highlighted).toHaveText("rome 1");
  await ui.settled();
  expect(await ui.address()).toBe("/");
});

test("new results for the same query keep the highlight on its item", async ({ ui, site }) => {
  await searchPalette(ui);
  await ui.press("ArrowDown");
  site.setup.rows = () =>
    ["new", "oslo 1", "oslo 2"].map((name) => html`<a href="/item/${encodeURIComponent(name)}">${name}</a>`);
  await ui.act("refresh");
  await expect(ui.options.first()).toHaveText("new");
  await expect(ui.highlighted).toHaveText("oslo 2");
});

test("morphed results of a new query start on the first again", async ({ ui }) => {
  await searchPalette(ui, { morph: true });
  await ui.press("ArrowDown");
  await ui.search("rome");
  await expect(ui.highlighted).toHaveText("rome 1");
  await expect(ui.options).toHaveCount(3);
});

test("the highlight stays in view, and a resting pointer does not take it", async ({ ui }) => {
  await searchPalette(ui, {}, { rowCount: 40 });
  await ui.options.nth(2).hover();
  await expect(ui.highlighted).toHaveText("oslo 3");
  await ui.press(...Array(25).fill("ArrowDown"));
  await ui.settled();
  await expect(ui.highlighted).toHaveText("oslo 28");
  await expect(ui.highlighted).toBeInViewport({ ratio: 0.95 });
});

test("editing keys keep editing, and return the highlight to the field", {
  tag: ["@main", "@firefox"],
}, async ({ ui }) => {
  await searchPalette(ui);
  for (const [key, caret] of Object.entries({
    ArrowLeft: 3,
    Home: 0,
    ArrowRight: 1,
    End: 4,
    "Shift+Home": 0,
  })) {
    await ui.press(key);
    expect(await ui.caret()).toBe(caret);
    await expect(ui.highlighted).toHaveCount(0);
    await expect(ui.field).not.toHaveAttribute("aria-activedescendant");
    await ui.press("ArrowDown");
    await expect(ui.highlighted).toHaveText("oslo 1");
  }
  await ui.press("Shift+ArrowDown");
  await expect(ui.highlighted).toHaveText("oslo 1");
});

test("the field keeps the highlight through Enter and new results, until the text changes", async ({
  ui,
  site,
}) => {
  await searchPalette(ui);
  site.version = 2;
  await ui.press("ArrowLeft", "Enter");
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  await expect(ui.highlighted).toHaveCount(0);
  expect(await ui.events("css-highlight-nav:selected")).toEqual([]);
  await ui.search("rome", "oslo");
  await expect(ui.highlighted).toHaveText("oslo 1");
});

for (const [name, row] of Object.entries({
  option: html`<a href="/item/off" aria-disabled="true">Off</a>`,
  "link in an option": html`<div role="option"><a href="/item/off" aria-disabled="true">Off</a></div>`,
  group: html`<div role="group" aria-disabled="true"><a href="/item/off">Off</a></div>`,
})) {
  test(`a disabled ${name} is passed over by the keys and the mouse, and cannot be opened or prefetched`, async ({
    ui,
    site,
  }) => {
    await searchPalette(ui, {}, { rows: () => html`${row}<a href="/item/on">On</a>` });
    await expect(ui.highlighted).toHaveText("On");
    for (const key of ["ArrowUp", "ArrowDown", "PageUp"]) {
      await ui.press(key);
      await expect(ui.highlighted).toHaveText("On");
    }
    // Turbo prefetches any link under a real pointer, so this one is made up.
    await ui.link("Off").dispatchEvent("pointermove", { clientX: 1, clientY: 1 });
    await ui.settled();
    await expect(ui.highlighted).toHaveText("On");
    expect(site.requests.filter(({ url }) => url.pathname === "/item/off")).toEqual([]);

    await ui.link("Off").click({ force: true });
    await ui.link("Off").evaluate((link) => link.click());
    await ui.settled();
    expect(await ui.address()).toBe("/");
    await expect(ui.part("dialog")).toBeVisible();
    expect(await ui.events("css-highlight-nav:selected")).toEqual([]);
  });
}

for (const mode of ["modal", "dropdown"]) {
  test(`PageDown and PageUp move the highlight of a ${mode} by what is in view, and leave the page`, async ({
    ui,
    page,
  }) => {
    const position = async () => Number((await ui.highlighted.textContent()).split(" ")[1]);
    await ui.open({ [mode]: true }, { rowCount: 40, css: "main { height: 3000px }" });
    await ui.act("open");
    await ui.search("oslo");
    if (mode === "dropdown") await ui.press("ArrowDown");
    const [panel, row] = await Promise.all([
      ui.part("resultsContainer").boundingBox(),
      ui.highlighted.boundingBox(),
    ]);

    await ui.press("PageDown");
    expect(Math.abs((await position()) - 1 - panel.height / row.height)).toBeLessThan(1.1);
    await expect(ui.highlighted).toBeInViewport({ ratio: 0.99 });
    await ui.press("PageUp", "PageUp");
    expect(await position()).toBe(1);
    await ui.press(...Array(6).fill("PageDown"));
    expect(await position()).toBe(40);
    await ui.settled();
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
}

for (const [naming, name] of Object.entries({
  'aria-labelledby="caption" aria-label="Overruled"': "Fruit",
  'aria-labelledby="caption"': "Fruit",
  'id="labelled"': "Berries",
  'title="Nuts"': "Nuts",
})) {
  test(`the listbox has the name of a field with ${naming}`, async ({ ui, page }) => {
    const markup = () => html`<div data-controller="css-highlight-nav">
      <p id="caption">Fruit</p><label for="labelled">Berries</label>
      <input type="search" ${raw(naming)} data-css-highlight-nav-target="input">
      <ul data-css-highlight-nav-target="list"><li role="option">Apple</li></ul>
    </div>`;
    await ui.open({}, { markup });
    await expect(page.getByRole("listbox")).toHaveAccessibleName(name);
  });
}

test("no key acts on the results or the dialog during a composition", async ({ ui, page }) => {
  const keyboard = await ime(page);
  await searchPalette(ui);
  await keyboard.compose("と");
  await ui.shows("osloと");
  await ui.press("ArrowDown", "Enter", "Escape");
  await ui.settled();
  await expect(ui.highlighted).toHaveText("osloと 1");
  await expect(ui.part("dialog")).toBeVisible();
  expect(await ui.events("css-highlight-nav:selected")).toEqual([]);
});

test("the result that the highlight rests on is prefetched, and Enter uses that answer", {
  tag: ["@main", "@turbo"],
}, async ({ ui, site, page }) => {
  await searchPalette(ui);
  await ui.press("ArrowDown");
  await ui.settled();
  await ui.press("Enter");
  await expect(page.locator("h1")).toHaveText("/item/oslo 2");
  expect(site.requests.filter(({ url }) => url.pathname === "/item/oslo%202").map(isPrefetch)).toEqual([
    true,
  ]);
});

test("nothing is prefetched where the page has turned that off", async ({ ui, site }) => {
  await searchPalette(ui, {}, { head: html`<meta name="turbo-prefetch" content="false">` });
  await ui.press("ArrowDown");
  await ui.settled();
  expect(site.requests.filter(isPrefetch)).toEqual([]);
});
