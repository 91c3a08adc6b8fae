import { html, raw } from "hotwire-live-search/helpers";
import { expect, ime } from "../support/test.js";
import { options, REMOTE, SOURCES, test } from "./trip_page.js";

const CHANGE = ["input city", "change city"];

function autofill(trip, text) {
  return trip.field.evaluate((field, text) => {
    field.closest("live-search-field").addEventListener("beforetoggle", () => heard.push("opened"), true);
    field.value = text;
    for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
  }, text);
}

for (const [source, given] of Object.entries(SOURCES)) {
  // The select's own "Choose a city" is a row too.
  const rows = given.url ? 6 : 7;

  test(`${source}: Tab passes it by; a click or Down opens all options on the pick, with its text selected`, {
    tag: source === "local" ? ["@main", "@firefox", "@attribute"] : "@main",
  }, async ({ trip, ui, page }) => {
    await trip.open([4], given);
    await page.getByLabel("Title").focus();
    await ui.press("Tab");
    await expect(trip.field).toBeFocused();
    await ui.settled();
    await expect(trip.list).toBeHidden();
    expect(trip.queries).toEqual([]);

    for (const open of [() => ui.press("ArrowDown"), () => trip.field.click(), () => trip.clickArrow()]) {
      await ui.press("End");
      await open();
      await expect(ui.options).toHaveCount(rows);
      await expect(ui.highlighted).toHaveText("Oslo");
      await expect(page.locator("[aria-current]")).toHaveText("Oslo");
      await expect(trip.field).toHaveAttribute("aria-expanded", "true");
      expect(await trip.field.evaluate((field) => [field.selectionStart, field.selectionEnd])).toEqual([
        0, 4,
      ]);
      await ui.press("Escape");
      await expect(trip.list).toBeHidden();
    }
    expect(trip.queries.filter((search) => search !== "?q=")).toEqual([]);
    await trip.holds(4);
    expect(await trip.heard()).toEqual([]);
  });

  test(`${source}: Enter picks the first match, the form hears it once, and only the next Enter saves`, {
    tag: ["@main", "@attribute"],
  }, async ({ trip, ui }) => {
    await trip.open([4], given);
    await trip.type("zz");
    await ui.press("Enter");
    await trip.pick("berg");
    await trip.holds(1);
    await expect(trip.list).toBeHidden();
    expect(await trip.heard()).toEqual([...CHANGE, "live-search-picker:picked"]);
    await trip.pick("berg");
    expect(await trip.heard()).toEqual(["live-search-picker:picked"]);
    expect(trip.saved).toEqual([]);
    await ui.press("Enter");
    await expect.poll(() => trip.saved).toEqual(["title=Away&city=1"]);
  });

  test(`${source}: Tab picks the highlighted match or what the arrows chose, and otherwise says what is kept`, {
    tag: ["@main", "@attribute"],
  }, async ({ trip, ui }) => {
    await trip.open([1], given);
    await trip.type("osl");
    await ui.press("Tab");
    await trip.holds(4);
    await trip.type("zz");
    await ui.press("Tab");
    await trip.holds(4);
    await expect(trip.said).toHaveText("Oslo kept");
    await expect(trip.save).toBeFocused();
    await trip.type(" YORK");
    await ui.press("Tab");
    await trip.holds(5);
    await trip.type("ber");
    await ui.press("ArrowDown", "Escape");
    await trip.holds(5);
    await trip.field.click();
    await expect(ui.highlighted).toHaveText("York");
    await ui.press("ArrowUp", "Tab");
    await trip.holds(4);
  });

  test(`${source}: autofill picks by the label without opening the list, or else the label comes back`, {
    tag: ["@main", "@attribute"],
  }, async ({ trip, ui }) => {
    await trip.open([4], given);
    await autofill(trip, "bergen");
    await trip.holds(1);
    await autofill(trip, "Berg");
    await ui.settled();
    await trip.holds(1);
    expect(await trip.heard()).toEqual([...CHANGE, "live-search-picker:picked"]);
  });

  test(`${source}: an emptied field clears the value when it is left, and the clear button at once`, {
    tag: "@main",
  }, async ({ trip, ui }) => {
    await trip.open([4], { ...given, clearButton: true });
    await trip.type("");
    await expect(ui.options).toHaveCount(rows);
    await ui.press("Escape");
    await trip.holds(4);
    await trip.type("");
    await ui.press("Tab");
    await trip.holds();
    expect(await trip.heard()).toEqual(CHANGE);
    if (trip.isBare) return;
    await trip.pick("berg");
    await ui.part("clearButton").click();
    await trip.holds();
    await expect(ui.options).toHaveCount(rows);
    await expect(ui.part("clearButton")).toBeHidden();
  });
}

test("what was last said is cleared when a script changes the value", async ({ trip, ui }) => {
  await trip.open([4]);
  await trip.type("berg");
  await ui.press("Tab");
  await expect(trip.said).toHaveText("Selected: Bergen");
  await trip.select.selectOption("5");
  await expect(trip.said).toBeEmpty();
});

test("Enter never picks from an older query", async ({ trip, ui }) => {
  await trip.open([], { ...REMOTE, debounce: 600_000 });
  await trip.field.click();
  await expect(ui.options).toHaveCount(6);
  await ui.page.keyboard.insertText("york");
  await ui.press("ArrowDown", "Enter");
  await expect(ui.options).toHaveText(["New York", "York"]);
  expect(await trip.sent()).toEqual(["city="]);
  expect(trip.saved).toEqual([]);
});

test("leaving does not guess between two options of one label", async ({ trip, page }) => {
  const select = () =>
    html`<select name="city" id="city">${options([4, 5])}<option value="6">York</option></select>`;
  await trip.open([], {}, { select });
  await trip.type("york");
  await page.getByLabel("Title").click();
  await trip.holds(4);
});

for (const [kind, blank] of Object.entries({
  "no blank": "",
  "a disabled blank": raw('<option value="" disabled>Choose</option>'),
  "a blank that is not first": html`${options([1])}<option value="">None</option>`,
})) {
  test(`cleared, a required select with new values and ${kind} sends a blank and is invalid; a reset undoes that`, {
    tag: "@attribute",
  }, async ({ trip, ui, page }) => {
    const select = () => html`<select name="city" id="city" required>${blank}${options([4], [4])}</select>`;
    await trip.open([], { createName: "new" }, { select });
    const markup = await trip.select.innerHTML();
    await trip.type("");
    await ui.press("Enter");
    await trip.holds();
    expect(await trip.select.evaluate((select) => select.validity.valueMissing)).toBe(true);
    await page.getByRole("button", { name: "Reset" }).click();
    await trip.holds(4);
    expect(await trip.select.innerHTML()).toBe(markup);
  });
}

test("switching windows changes nothing", { tag: "@firefox" }, async ({ trip, ui }) => {
  await trip.open([4]);
  await trip.type("york");
  // As a browser does it: the field is told, and stays the active element.
  await trip.field.evaluate((field) => field.dispatchEvent(new FocusEvent("focusout", { bubbles: true })));
  await expect(trip.field).toHaveValue("york");
  await expect(ui.options).toHaveCount(2);
  expect(await trip.sent()).toEqual(["city=4"]);
});

test("the Enter that confirms a composition picks nothing", async ({ trip, ui, page }) => {
  const keyboard = await ime(page);
  await trip.open();
  await trip.field.focus();
  await keyboard.compose("os");
  await expect(ui.highlighted).toHaveText("Oslo");
  await ui.press("Enter");
  expect(await trip.sent()).toEqual(["city="]);
  expect(trip.saved).toEqual([]);
});

test("pickers do not listen to each step of the page's morphs, whether or not they were used", async ({
  trip,
  ui,
  page,
}) => {
  await page.addInitScript(() => {
    const { addEventListener } = EventTarget.prototype;
    window.listening = [];
    EventTarget.prototype.addEventListener = function (type, listener, given) {
      if (this === document && type === "turbo:before-morph-element") listening.push(given.signal);
      addEventListener.call(this, type, listener, given);
    };
  });
  const listening = () => page.evaluate(() => listening.filter(({ aborted }) => !aborted).length);
  await trip.open([], REMOTE, { form: (picker) => Array(20).fill(picker) });
  expect(await listening()).toBe(0);
  await page.getByLabel("Title").focus();
  await ui.press(...Array(20).fill("Tab"));
  expect(await listening()).toBe(0);
  await trip.pick("berg");
  await expect(trip.field).toHaveValue("Bergen");
  expect(await listening()).toBe(0);
});
