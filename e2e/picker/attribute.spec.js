import { html, raw } from "hotwire-live-search/helpers";
import { expect } from "../support/test.js";
import { citySelect, test, withAttribute } from "./trip_page.js";

test.use({ writing: "attribute" });

const styleOf = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a click or a tap anywhere on the box opens the picker's list, and none reaches the select", {
    tag: ["@main", "@firefox"],
  }, async ({ trip, ui, page }) => {
    await trip.open([4], {}, { css: "select { position: relative; z-index: 3; padding: 10px 30px }" });
    await trip.select.evaluate((select) => {
      window.reached = [];
      for (const type of ["pointerdown", "mousedown", "touchstart", "click"])
        select.addEventListener(type, () => reached.push(type));
    });
    const { x, y, width, height } = await trip.select.boundingBox();
    const canTap = test.info().project.use.browserName === "chromium";
    const presses = [(...at) => page.mouse.click(...at), canTap && ((...at) => page.touchscreen.tap(...at))];
    for (const press of presses.filter(Boolean))
      for (const point of [
        [x + 3, y + 3],
        [x + width / 2, y + height / 2],
        [x + width - 3, y + height - 3],
      ]) {
        await press(...point);
        await expect(trip.list).toBeVisible();
        await expect(trip.field).toBeFocused();
        await ui.press("Escape");
        await trip.field.blur();
        await ui.settled();
      }
    expect(await page.evaluate(() => reached)).toEqual([]);
  });
});

test("the picker is hidden whenever the select is, from the start or later", { tag: "@main" }, async ({
  trip,
  ui,
  page,
}) => {
  const css = `.gone, .folded select { display: none } .faint, .veiled select { visibility: hidden }
    @media (max-width: 500px) { select { display: none } }`;
  await trip.open([4], {}, { multiple: true, css, attributes: raw("hidden") });
  const chipAndField = page.locator(".live-search__chip:visible, .live-search__input:visible");
  await expect(chipAndField).toHaveCount(0);
  await trip.select.evaluate((select) => select.removeAttribute("hidden"));

  for (const [selector, name, value] of [
    ["select", "hidden", ""],
    ["select", "class", "gone"],
    ["select", "class", "faint"],
    ["form", "class", "folded"],
    ["form", "class", "veiled"],
    ["form", "class", "faint"],
  ]) {
    await expect(chipAndField).toHaveCount(2);
    await page.locator(selector).evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
    await expect(chipAndField).toHaveCount(0);
    await page.locator(selector).evaluate((element, name) => element.removeAttribute(name), name);
  }
  await ui.settled();
  await page.setViewportSize({ width: 400, height: 600 });
  await expect(chipAndField).toHaveCount(0);
});

for (const multiple of [false, true]) {
  test(`removing the attribute or a ${multiple ? "multiple" : "single"} select leaves nothing behind`, async ({
    trip,
    ui,
    page,
  }) => {
    const setup = { multiple, script: "", attributes: raw('tabindex="0"'), css: "select { width: 90px }" };
    await trip.open(multiple ? [1, 3, 4] : [4], {}, setup);
    const form = page.locator("form");
    const look = () =>
      form.evaluate((form) => [form.outerHTML, form.offsetHeight, document.getAnimations().length]);
    const setController = (value) =>
      trip.select.evaluate((select, value) => select.setAttribute("data-controller", value), value);
    await setController("");
    const before = await look();
    await page.evaluate(async () => (await import("hotwire-live-search")).register(Stimulus));

    await setController("live-search-picker");
    await trip.type("o");
    await setController("");
    await ui.settled();
    expect(await look()).toEqual(before);

    await setController("live-search-picker");
    await trip.type("o");
    await trip.select.evaluate((select) => select.remove());
    await ui.settled();
    expect((await look())[0]).toBe(before[0].replace(/<select.*<\/select>/s, ""));
  });
}

for (const [place, setup] of Object.entries({
  "a stylesheet": { css: "#city { anchor-name: --city }" },
  "a script": { script: 'city.style.anchorName = "--city"; kit.register(Stimulus)' },
})) {
  test(`what the app anchors to the select from ${place} stays there, also without the picker`, async ({
    trip,
    ui,
    page,
  }) => {
    const css = `${setup.css ?? ""} #hint { position: absolute; top: anchor(--city bottom); left: anchor(--city left) }`;
    const expectUnderSelect = async () => {
      await ui.settled();
      const { x, y, height } = await trip.select.boundingBox();
      expect(await page.locator("#hint").boundingBox()).toMatchObject({ x, y: y + height });
    };
    await trip.open([4], {}, { ...setup, css });
    await expectUnderSelect();
    expect(await trip.field.boundingBox()).toEqual(await trip.select.boundingBox());
    await trip.select.evaluate((select) => select.removeAttribute("data-controller"));
    await expectUnderSelect();
  });
}

test("without anchor positioning it has the kit's own look, and without the stylesheet it is one plain field", {
  tag: "@firefox",
}, async ({ trip, page }) => {
  const script = `const { supports } = CSS;
    CSS.supports = (...test) => !/anchor/.test(test) && supports(...test);
    kit.register(Stimulus)`;
  const bar = page.locator(".live-search__bar");
  await trip.open([4], {}, { script });
  expect((await bar.boundingBox()).height).toBe(40);
  await expect(bar).toHaveCSS("border-top-width", "1px");
  await expect(trip.select).toHaveCSS("clip-path", "inset(50%)");
  await trip.pick("berg");
  await trip.holds(1);

  const head = html`<script nonce="fixture">document.querySelector('link[href="/kit.css"]').remove()</script>`;
  await trip.open([4], {}, { head });
  await expect(trip.select).toHaveCSS("clip-path", "inset(50%)");
  await expect(trip.field).toBeVisible();
  await trip.type("berg");
  await expect(page.locator("[data-highlighted]")).toHaveCSS("outline-style", "solid");
  await expect(trip.said).toHaveCSS("clip-path", "inset(50%)");
  await trip.field.press("Enter");
  await trip.holds(1);
});

test("a select with a size is one row high from the start, and shows its one pick", async ({
  trip,
  page,
}) => {
  await trip.open([5], {}, { attributes: raw('size="5"'), script: "" });
  const before = await trip.select.boundingBox();
  expect(before.height).toBeLessThan(30);
  await page.evaluate(async () => (await import("hotwire-live-search")).register(Stimulus));
  await trip.holds(5);
  await expect(trip.field).toHaveCSS("color", await styleOf(trip.select, "color"));
  await trip.pick("berg");
  await trip.holds(1);
  expect(await trip.select.boundingBox()).toEqual(before);
});

test("focus and blur reach the select's listeners once each, by Tab, click and label", {
  tag: ["@main", "@firefox"],
}, async ({ trip, ui, page }) => {
  const script = `Stimulus.register("log", class extends (await import("@hotwired/stimulus")).Controller {
      note({ type }) { (window.log ??= []).push(type) }
    });
    kit.register(Stimulus)`;
  await trip.open(
    [4],
    {},
    {
      script,
      attributes: raw('data-action="focus->log#note blur->log#note"'),
      form: (picker) => html`<div data-controller="log">${picker}</div>`,
    },
  );
  const title = page.getByLabel("Title");
  for (const enter of [
    () => title.press("Tab"),
    () => trip.field.click(),
    () => page.locator("label[for=city]").click(),
  ]) {
    await enter();
    await expect(trip.field).toBeFocused();
    await trip.pick("berg");
    await title.click();
    await ui.settled();
    expect(await page.evaluate(() => log.splice(0))).toEqual(["focus", "blur"]);
  }
});

test("a label around the select gives the field the focus, also where the field has to come first", {
  tag: "@firefox",
}, async ({ ui, page }) => {
  const markup = () =>
    html`<label><span>City</span>${withAttribute(citySelect([1, 4], { multiple: true }))}</label>`;
  await ui.open({}, { markup, css: "select:last-child { margin-left: 20px }" });
  await expect(page.locator("live-search-field + select")).toHaveCSS("margin-left", "20px");
  await page.getByText("City", { exact: true }).click();
  await expect(page.getByRole("combobox", { name: "City", exact: true })).toBeFocused();
  await expect(page.locator(".live-search__chip")).toHaveCount(2);
});

test("only a select with no accessible name logs a warning, and only one", async ({ ui, page }) => {
  const warnings = [];
  page.on("console", (message) => /has no name/.test(message.text()) && warnings.push(message.type()));
  const select = (attributes) => withAttribute(raw(`<select ${attributes}><option>A<option>B</select>`));
  const named = ['aria-label="One"', 'title="Two"', 'aria-labelledby="three"', 'id="four"'].map(select);
  const markup = () =>
    html`<p id="three">Three</p><label for="four">Four</label>${named}<label>Five ${select("")}</label>${select('id="bare"')}`;
  await ui.open({}, { markup });
  await page.locator("#bare").evaluate((select) => select.classList.add("changed"));
  await ui.settled();
  expect(warnings).toEqual(["warning"]);
});

test("chips and the list follow a later theme, the kit's properties and the app's classes", async ({
  ui,
  page,
}) => {
  const css = `select { background: none; color: inherit }
    .night { background: oklch(0.2 0.03 260); color: rgb(230 230 230) }
    .branded { --live-search-background: rgb(255 250 230); --live-search-text: rgb(60 30 0); --live-search-radius: 2px }
    .live-search__chip { padding-inline-start: 20px }
    [data-pick-value] { padding-top: 1px }`;
  await ui.open(
    {},
    { css, markup: () => html`<label>City ${withAttribute(citySelect([4], { multiple: true }))}</label>` },
  );
  const [chip, list] = [page.locator(".live-search__chip"), ui.part("resultsContainer")];
  const setTheme = (name) => page.evaluate((name) => document.body.setAttribute("class", name), name);

  await setTheme("night");
  await expect(chip).toHaveCSS("color", "rgb(230, 230, 230)");
  await page.getByRole("combobox").press("ArrowDown");
  await expect(list).toHaveCSS("background-color", /^rgb\(1\d, 2\d, 3\d\)$/);
  await expect(ui.options.first()).toHaveCSS("color", "rgb(230, 230, 230)");

  await setTheme("branded");
  await expect(list).toHaveCSS("background-color", "rgb(255, 250, 230)");
  for (const part of [chip, ui.options.first()]) {
    await expect(part).toHaveCSS("color", "rgb(60, 30, 0)");
    await expect(part).toHaveCSS("border-top-left-radius", "2px");
  }
  await expect(chip).toHaveCSS("padding-left", "20px");
  await expect(ui.options.first()).toHaveCSS("padding-top", "1px");
});
