import { html, raw } from "hotwire-live-search/helpers";
import { MORPHING } from "../support/pages.js";
import { chromiumOnly, expect } from "../support/test.js";
import { options, REMOTE, SOURCES, test } from "./trip_page.js";

const multiple = true;
const selectOf = (content, attributes) => () =>
  html`<select name="city" id="city" ${attributes}>${content}</select>`;

for (const [source, given] of Object.entries(SOURCES)) {
  test(`${source}: typing replaces a label, after a pick, a click on the label or a move of the caret`, {
    tag: source === "local" ? ["@firefox", "@attribute"] : [],
  }, async ({ trip, ui, page }) => {
    await trip.open([4], given);
    for (const arrive of [
      () => trip.pick("berg"),
      () => page.getByText("City", { exact: true }).click(),
      () => ui.press("End"),
    ]) {
      await arrive();
      await page.keyboard.type("yo");
      await expect(trip.field).toHaveValue("yo");
      await ui.press("Escape");
    }
    expect(trip.queries.filter((query) => /Bergen/.test(query))).toEqual([]);
  });

  test(`${source}: Space opens the list and keeps the pick, and is text only after other text`, {
    tag: ["@main", "@attribute"],
  }, async ({ trip, ui, page }) => {
    await trip.open([4], given);
    await trip.field.press("Space");
    await expect(ui.highlighted).toHaveText("Oslo");
    await ui.press("Space", "Tab");
    await trip.holds(4);

    await trip.field.focus();
    await page.keyboard.type("new y");
    await expect(trip.field).toHaveValue("new y");
  });

  test(`${source}: the first Down highlights the first row, Tab never adds, and the arrow and Alt+Up close`, {
    tag: "@main",
  }, async ({ trip, ui }) => {
    await trip.open([], { ...given, createName: "new" }, { attributes: raw("required") });
    await trip.field.press("ArrowDown");
    await expect(ui.highlighted).toHaveText("Bergen");
    await ui.press("Alt+ArrowUp");
    await expect(trip.list).toBeHidden();
    await trip.clickArrow();
    await expect(trip.list).toBeVisible();
    await trip.clickArrow();
    await expect(trip.list).toBeHidden();
    await trip.type("osl");
    await ui.press("ArrowDown");
    await expect(ui.highlighted).toHaveText("Add osl");
    await ui.press("Tab");
    await trip.holds();
  });

  test(`${source}: keepQuery keeps the text and the place, and that text is never added`, async ({
    trip,
    ui,
  }) => {
    await trip.open([], { ...given, keepQuery: true, createName: "new", createOnLeave: true }, { multiple });
    await trip.type("r");
    const rows = await ui.options.allTextContents();
    await ui.press("ArrowDown", "ArrowDown", "Enter");
    await expect(trip.chips).toHaveText([rows[1]]);
    await expect(trip.field).toHaveValue("r");
    await expect(ui.highlighted).toHaveText(rows[2]);
    await ui.press("Tab");
    await expect(trip.chips).toHaveText([rows[1]]);
    await expect(trip.field).toHaveValue("");
  });

  test(`${source}: no count is said for an added or a picked value, and a reached limit is`, async ({
    trip,
    ui,
  }) => {
    await trip.open([4], { ...given, createName: "new", maxItems: 2 }, { multiple });
    await ui.part("status").evaluate((status) => {
      window.said = [];
      new MutationObserver(() => said.push(status.textContent.trim())).observe(status, { childList: true });
    });
    await trip.type("oslo");
    await trip.pick("Welding");
    await trip.type("ber");
    const said = await ui.page.evaluate(() => said.filter(Boolean));
    expect([...new Set(said)]).toEqual(["Selected: Oslo", "You can select at most 2"]);
  });
}

test("a long list opens in order at the pick; the page keys stay in it, and the arrows pass over disabled options", {
  tag: ["@main", "@firefox", "@attribute"],
}, async ({ trip, ui, page }) => {
  const years = Array.from({ length: 300 }, (_, at) => 2026 - at).map(
    (year) =>
      html`<option${year === 1900 && raw(" selected")}${year === 1899 && raw(" disabled")}>${year}</option>`,
  );
  await trip.open(
    [],
    {},
    { select: selectOf([raw('<option value=""></option>'), years]), css: "main { height: 300vh }" },
  );
  await trip.field.press("ArrowDown");
  await expect(ui.highlighted).toHaveText("1900");
  await expect(ui.highlighted).toBeInViewport();
  await ui.press("ArrowDown");
  await expect(ui.highlighted).toHaveText("1898");
  await ui.press("PageDown");
  expect(Number(await ui.highlighted.textContent())).toBeLessThan(1895);
  await ui.press(...Array(25).fill("PageUp"));
  await expect(ui.highlighted).toHaveText("2026");
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await ui.press("Escape");
  await trip.select.selectOption("");
  await trip.field.press("ArrowUp");
  await expect(ui.highlighted).toHaveText("1727");
  await ui.press("ArrowDown");
  await expect(ui.highlighted).toHaveText("2026");
});

test("a blank with a text is a row unless the select is required, and a row of dashes is no placeholder", {
  tag: "@attribute",
}, async ({ trip, ui }) => {
  const content = html`<option value="" disabled>-----</option>${options([4], [4])}<option value="">None</option>`;
  await trip.open([], {}, { select: selectOf(content) });
  await expect(trip.field).toHaveAttribute("placeholder", "Search...");
  await trip.pick("none");
  await trip.holds();
  await expect(trip.select.locator("option:checked")).toHaveText("None");
  await expect(trip.field).toHaveAttribute("placeholder", "None");
  await trip.select.evaluate((select) => select.toggleAttribute("required"));
  await trip.field.click();
  await expect(ui.options).toHaveText(["Oslo"]);
});

test("an option that CSS hides is not listed, and a legend names its group", async ({ trip, ui, page }) => {
  const content = html`<optgroup>${options([1])}<option class="gone">Oslo</option></optgroup><option data-old>York</option>`;
  await trip.open([], {}, { select: selectOf(content), css: ".gone, [data-old] { display: none }" });
  await trip.select.locator("optgroup").evaluate((group) => {
    group.prepend(Object.assign(document.createElement("legend"), { textContent: "Norway" }));
  });
  await trip.field.click();
  await expect(ui.options).toHaveText(["Bergen"]);
  await expect(page.getByRole("listbox").getByRole("group", { name: "Norway" })).toBeVisible();
});

test("Enter retries a failed search", { tag: "@main" }, async ({ trip, ui }) => {
  await trip.open([4], REMOTE);
  trip.answer = ({ send }) => void send("", 500);
  await trip.type("ber");
  trip.answer = undefined;
  await ui.press("Enter");
  await expect(ui.highlighted).toHaveText("Bergen");
  await expect(ui.part("errorState")).toBeHidden();
  expect(trip.saved).toEqual([]);
});

test("chips stand in the order of picking, through a morph and Back, and are sent in the select's", {
  tag: "@attribute",
}, async ({ trip, ui, page }) => {
  await trip.open([], {}, { multiple, head: MORPHING });
  await trip.pick("zür", "oslo", "berg");
  await ui.refreshPage();
  await page.evaluate(() => Turbo.visit("/elsewhere"));
  await expect(page.locator("h1")).toHaveText("/elsewhere");
  await ui.travel(-1);
  await expect(trip.chips).toHaveText(["Zürich <CH>", "Oslo", "Bergen"]);
  await trip.field.press("Backspace");
  expect(await trip.sent()).toEqual(["city[]=", "city[]=4", "city[]=7"]);
});

test("the field's name leaves out hidden text and has an image's, and it takes aria-required", {
  tag: "@attribute",
}, async ({ trip, page }) => {
  const select = selectOf(options([1]), raw('aria-required="true"'));
  const label = raw(
    '<label for="city"><img alt="Home"> town<span hidden> secret</span><span class="gone">!</span></label>',
  );
  await trip.open(
    [],
    {},
    { form: () => html`${label}${trip.write(select())}`, css: ".gone { display: none }" },
  );
  await expect(page.getByRole("combobox")).toHaveAccessibleName("Home town");
  await expect(page.getByRole("combobox")).toHaveAttribute("aria-required", "true");
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a tap on a chip's × does not focus the field", { tag: "@attribute" }, async ({ trip, page }) => {
    chromiumOnly("Firefox's driver cannot tap");
    await trip.open([1, 4], {}, { multiple });
    await page.getByRole("button", { name: "Remove Oslo" }).tap();
    await trip.holds(1);
    await expect(trip.field).not.toBeFocused();
  });
});

test("Tab picks before the focus moves, and writes the label only afterwards", {
  tag: ["@firefox", "@attribute"],
}, async ({ trip, ui, page }) => {
  await trip.open([4]);
  await trip.type("berg");
  await trip.field.evaluate((field) => {
    const note = ({ type }) => heard.push(`${type}: ${field.value}, ${field.form.city.value}`);
    heard.length = 0;
    field.addEventListener("blur", note);
    document.addEventListener("live-search:restored", note);
  });
  await ui.press("Tab");
  await trip.holds(1);
  expect((await trip.heard()).slice(-2)).toEqual(["blur: berg, 1", "live-search:restored: Bergen, 1"]);

  await trip.type("york");
  await page.evaluate(() => addEventListener("keydown", (event) => event.preventDefault(), { once: true }));
  await ui.press("Tab");
  await trip.holds(5);
  await expect(trip.field).toBeFocused();
});
