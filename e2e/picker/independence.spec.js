import { html, liveSearch, raw } from "hotwire-live-search/helpers";
import { MORPHING, widget } from "../support/pages.js";
import { ELEMENT_SCRIPT } from "../support/tag.js";
import { expect } from "../support/test.js";
import { citySelect, FETCHED, REMOTE, test, WRITINGS, withAttribute } from "./trip_page.js";

// The picker needs no other controller, and nothing depends on the order in which they connect.

const PICKER = 'Stimulus.register("live-search-picker", kit.LiveSearchPickerController)';
const SEARCH = 'Stimulus.register("live-search", kit.LiveSearchController)';

for (const [registered, [script, given]] of Object.entries({
  "alone, with its own options": [PICKER, {}],
  "alone, with a frame": [PICKER, REMOTE],
  "after live-search and no other": [`${SEARCH};${PICKER}`, REMOTE],
})) {
  test(`registered ${registered}, its arrows and Enter pick`, async ({ trip, ui }) => {
    await trip.open([1], given, { script });
    await trip.type("york");
    await ui.press("ArrowDown", "Enter");
    await trip.holds(3);
  });
}

test("the picker entry runs a bare select with JSON, and says which entry a frame needs", {
  tag: "@main",
}, async ({ trip, site, complaints }) => {
  site.assets["/kit.js"] = "dist/picker.js";
  await trip.open([], FETCHED, { writing: "attribute", turbo: false });
  await trip.pick("oslo");
  await trip.holds(4);
  await trip.open([4], REMOTE, { writing: "attribute" });
  await trip.holds(4);
  expect(complaints.splice(0)).toEqual([expect.stringContaining('Import "hotwire-live-search" in place of')]);
});

test("the picker's events fire from a bare select, so data-action works on it", { tag: "@main" }, async ({
  trip,
  page,
}) => {
  const script = `kit.register(Stimulus);
    Stimulus.register("note", class extends (await import("@hotwired/stimulus")).Controller {
      take({ type }) { (window.noted ??= []).push(type) }
    })`;
  const attributes = raw('data-action="live-search:results->note#take live-search-picker:picked->note#take"');
  const form = (picker) => html`<div data-controller="note">${picker}</div>`;
  await trip.open([], REMOTE, { writing: "attribute", script, attributes, form });
  await trip.pick("oslo");
  expect(await page.evaluate(() => noted)).toEqual(["live-search:results", "live-search-picker:picked"]);
});

for (const [writing, write] of Object.entries({ tag: WRITINGS.element, attribute: withAttribute })) {
  for (const [order, script] of Object.entries({
    with: "kit.register(Stimulus)",
    after: `${SEARCH};window.kit = kit`,
  })) {
    test(`${writing}, connected ${order} a search: as its filter it holds the URL's value, which has no option`, async ({
      trip,
      ui,
      site,
      page,
    }) => {
      const filters = html`<label for="city">City</label>${write(citySelect([], REMOTE), REMOTE)}`;
      const markup = (request, frame) => html`${widget(request, { options: { filters } })}${frame}`;
      await ui.open({}, { markup, script, head: ELEMENT_SCRIPT, path: "/search?city=4" });
      if (order === "after") await page.evaluate(PICKER);
      await expect(trip.field).toHaveValue("4");
      await ui.link("Next").press("Enter");
      await expect(page).toHaveURL(/city=4&page=2/);
      await ui.search("a");
      expect(site.searches.map(({ params }) => String(params))).toEqual(["city=4&page=2", "q=a&city=4"]);
    });
  }
}

test("a pick is an option and not a value, also through a morph", async ({ trip, ui }) => {
  const codes = raw(
    '<option value="1">United States</option><option value="1">Canada</option><option value="1">Jamaica</option>',
  );
  await trip.open(
    [],
    {},
    { head: MORPHING, select: () => html`<select id="city" name="city">${codes}</select>` },
  );
  await trip.pick("canada");
  await ui.refreshPage();
  await expect(trip.field).toHaveValue("Canada");
  await trip.field.click();
  await expect(ui.page.locator("[aria-current]")).toHaveText("Canada");

  const twice = raw(
    '<option value="4">Oslo</option><option value="1">Bergen</option><option value="4">Oslo</option>',
  );
  const select = () => html`<select id="city" name="city[]" multiple>${twice}</select>`;
  await trip.open([], {}, { head: MORPHING, select });
  await trip.pick("oslo");
  await ui.refreshPage();
  await expect(trip.chips).toHaveText(["Oslo"]);
  expect(await trip.sent()).toEqual(["city[]=4"]);
});

test("two pickName pickers of one name and value each show their own label", async ({ trip, ui, page }) => {
  const picker = (value) => liveSearch({ ...REMOTE, pickName: "id", pickValue: 1, value, inputId: value });
  await trip.open([], {}, { head: MORPHING, form: () => [picker("Ada"), picker("Acme")] });
  await page.locator("#Ada").click();
  await ui.refreshPage();
  for (const label of ["Ada", "Acme"]) await expect(page.locator(`#${label}`)).toHaveValue(label);
});

test("changed values take effect: labels on the chips, and live-search's own on the search", async ({
  trip,
  ui,
  page,
}) => {
  await trip.open([4], REMOTE, { multiple: true, writing: "helper" });
  await ui.setValue("labels", '{"pickRemove":"Drop {label}"}', "live-search-picker");
  await expect(page.getByRole("button", { name: "Drop Oslo" })).toBeVisible();
  await ui.setValue("min-length", 3);
  await trip.type("be");
  await expect(ui.part("message")).toHaveText("Type at least 3 characters");
  await ui.setValue("url", "/cities?all=1");
  await trip.type("berg");
  await ui.act("refresh");
  await expect.poll(() => trip.queries).toEqual(["?all=1&q=berg", "?all=1&q=berg"]);
});
