import { html, raw } from "hotwire-live-search/helpers";
import { exampleIn } from "../support/manual.js";
import { chromiumOnly, expect, expectAccessible } from "../support/test.js";
import { citySelect, options, test, WRITINGS } from "./trip_page.js";

const boxes = (page) =>
  page
    .locator("label[for], #hint, form > button")
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));

for (const writing of Object.keys(WRITINGS)) {
  for (const multiple of [false, true]) {
    test(`${writing}: ${multiple ? "a multiple" : "a single"} select keeps its place, and nothing shifts when the script arrives`, async ({
      trip,
      page,
    }) => {
      await trip.open([4], { size: "lg" }, { writing, multiple, late: true, script: "window.kit = kit" });
      const before = await boxes(page);
      await expect(page.locator("live-search-field")).toBeHidden();
      await trip.select.focus();
      await page.evaluate(async () => {
        window.original = document.querySelector("select");
        window.parent0 = original.parentNode;
        await import("/element.js");
        kit.register(Stimulus);
      });
      await trip.holds(4);
      await expect(trip.field).toBeFocused();
      expect(await boxes(page)).toEqual(before);
      expect(
        await trip.select.evaluate((select) => select === original && select.parentNode === parent0),
      ).toBe(true);
      await expect(page.getByRole("combobox").or(page.getByRole("listbox"))).toHaveCount(1);
    });
  }
}

for (const hasStylesheet of [true, false]) {
  test(`${hasStylesheet ? "with" : "without"} the stylesheet, the select is clipped whatever its classes say`, async ({
    trip,
    page,
  }) => {
    const css = ".w-100 { width: 100% !important }";
    const setup = { writing: "helper", attributes: raw('class="w-100"'), css, script: "window.kit = kit" };
    await trip.open([4], {}, { ...setup, late: true });
    if (!hasStylesheet) await page.locator("link[rel=stylesheet]").evaluate((link) => link.remove());
    await page.evaluate(() => kit.register(Stimulus));
    await trip.holds(4);
    await expect(trip.select).toHaveCSS("clip-path", "inset(50%)");
    await expect(trip.select).toHaveCSS("width", "1px");
    await trip.ui.settled();
    // A new rule is tried on every element of the page.
    expect(await page.evaluate(() => document.adoptedStyleSheets.length)).toBe(hasStylesheet ? 0 : 1);
  });
}

test("without JavaScript it is a plain select", { tag: "@main" }, async ({ trip, browser, site }) => {
  chromiumOnly("Firefox ignores javaScriptEnabled");
  await trip.open([4], {}, { writing: "helper" });
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${site.origin}/trip`);
  await expect(page.locator("input:visible")).toHaveCount(1);
  await page.getByRole("combobox", { name: "City" }).selectOption("Bergen");
  await page.getByRole("button", { name: "Save" }).click();
  await expect.poll(() => trip.saved).toEqual(["title=Away&city=1"]);
  await page.close();
});

test("name, state and placeholder come from the select, and follow it", { tag: "@main" }, async ({
  trip,
  page,
}) => {
  await trip.open([], {}, { attributes: raw('required autofocus aria-describedby="hint"') });
  const field = page.locator("live-search-field input");
  await expect(trip.field).toBeFocused();
  await expect(field).toHaveAttribute("placeholder", "Choose a city");
  await expect(field).toHaveAttribute("aria-required", "true");
  await expect(field).toHaveAccessibleDescription("Where to");
  await page.getByLabel("Title").focus();
  await page.getByText("City", { exact: true }).click();
  await expect(field).toBeFocused();

  await trip.select.evaluate((select) => {
    select.labels[0].textContent = "Town";
    select.options[0].text = "Any";
    Object.assign(select, { required: false, disabled: true, ariaInvalid: "true" });
    select.removeAttribute("aria-describedby");
    select.setAttribute("form", "other");
  });
  await expect(field).toHaveAccessibleName("Town");
  await expect(field).toBeDisabled();
  for (const pair of Object.entries({ placeholder: "Any", "aria-invalid": "true", form: "other" }))
    await expect(field).toHaveAttribute(...pair);
  await expect(field).not.toHaveAttribute("aria-required");
  await expect(field).toHaveAccessibleDescription("");
});

test("in a label of its own, the name is that label's text alone", async ({ trip, ui, page }) => {
  const form = () => html`<label>City ${WRITINGS.element(citySelect([]))}</label>`;
  await trip.open([], {}, { form });
  await trip.field.click();
  await ui.options.getByText("Oslo").click();
  await trip.holds(4);
  await expect(trip.list).toBeHidden();
  await expect(page.getByRole("combobox")).toHaveAccessibleName("City");
});

test("required is reported on the field, only when the browser reports, and not during typing", {
  tag: ["@main", "@firefox"],
}, async ({ trip, page }) => {
  const message = () => trip.field.evaluate((field) => field.validationMessage);
  await trip.open([], {}, { attributes: raw("required") });
  expect(await trip.select.evaluate(({ form }) => form.checkValidity())).toBe(false);
  await trip.ui.settled();
  expect(await message()).toBe("");
  await trip.save.click();
  await expect(trip.field).toBeFocused();
  await expect.poll(message).toBe(await trip.select.evaluate((select) => select.validationMessage));
  await page.keyboard.type("os");
  expect(await message()).toBe("");
  await trip.ui.press("Enter", "Enter");
  await expect.poll(() => trip.saved).toEqual(["title=Away&city=4"]);
});

test("a disabled fieldset disables it, and new values are not sent", async ({ trip, page }) => {
  await trip.open(
    [4],
    { createName: "new" },
    { multiple: true, form: (picker) => html`<fieldset>${picker}</fieldset>` },
  );
  await trip.pick("Rome");
  await page.locator("fieldset").evaluate((fieldset) => fieldset.toggleAttribute("disabled"));
  await expect(trip.field).toBeDisabled();
  await expect(page.getByRole("button", { name: "Remove Oslo" })).toBeDisabled();
  expect(await trip.sent()).toEqual([]);
});

test("a system test can choose in the select itself", { tag: "@main" }, async ({ trip }) => {
  await trip.open();
  await trip.select.selectOption("York");
  await trip.holds(5);
  expect(
    await trip.select.evaluate((select) => [select.offsetWidth, getComputedStyle(select).opacity]),
  ).toEqual([1, "1"]);
});

test("the manual's hand-written picker works", { tag: "@main" }, async ({ trip, ui, page }) => {
  await trip.open([], {}, { form: () => exampleIn("docs/picker.md", "Hand-written markup") });
  await trip.field.click();
  await expect(ui.options).toHaveText(["Bergen", "Oslo"]);
  await trip.pick("os");
  await trip.holds(4);
  await expect(page.getByRole("combobox")).toHaveCount(1);
});

for (const [mistake, [markup, error]] of Object.entries({
  "no select": [html`${WRITINGS.element("")}${citySelect([])}`, "one <select>"],
  "two selects": [WRITINGS.element(html`${citySelect([])}<select aria-label="Other"></select>`), "it has 2"],
  "an option that cannot go with pick": [
    WRITINGS.element(citySelect([]), { modal: true }),
    '"modal" must be left out',
  ],
  "two selects in hand-written markup": [
    html`<div data-controller="live-search-picker">${citySelect([])}<select></select><input hidden data-live-search-picker-target="input"></div>`,
    "one <select>, and has 2",
  ],
})) {
  test(`${mistake} logs one error, and leaves the select working`, async ({ trip, ui, complaints }) => {
    await trip.open([], {}, { form: () => markup });
    await trip.select.selectOption("Oslo");
    await expect(trip.select).not.toHaveAttribute("aria-hidden");
    await ui.refreshPage();
    expect(complaints.splice(0)).toEqual([expect.stringContaining(error), expect.stringContaining(error)]);
  });
}

test("past 100,000 options the select stays plain, with one warning", async ({ trip, page }) => {
  const warnings = [];
  page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  await trip.open([4], {}, { css: "select { content-visibility: hidden }" });
  await trip.select.evaluate(async (select) => {
    select.insertAdjacentHTML(
      "beforeend",
      `<optgroup hidden>${"<option></option>".repeat(100_000)}</optgroup>`,
    );
    await Promise.resolve();
    select.append(new Option());
  });
  await expect(page.locator("live-search-field")).toBeHidden();
  await expect(trip.select).not.toHaveAttribute("aria-hidden");
  expect(warnings).toEqual([expect.stringContaining("over 100000 options")]);
});

test("axe finds nothing when it is closed, open with groups, without a match, or has chips", {
  tag: "@main",
}, async ({ trip, page }) => {
  const select = (picked) =>
    html`<select name="city[]" id="city" multiple><optgroup label="Norway">${options([1, 4], picked)}</optgroup>${options([5])}</select>`;
  await trip.open(
    [1],
    { clearButton: true },
    { select, css: "form > button { min-height: 24px; margin-top: 200px }" },
  );
  for (const step of [() => {}, () => trip.field.click(), () => trip.type("zz")]) {
    await step();
    await expectAccessible(page);
  }
});
