import { raw } from "hotwire-live-search/helpers";
import { MORPHING } from "../support/pages.js";
import { expect } from "../support/test.js";
import { options, REMOTE, SOURCES, test } from "./trip_page.js";

for (const [source, given] of Object.entries(SOURCES)) {
  test(`${source}: the list ends with Add unless an option has that label, and "7" is not record 7`, {
    tag: ["@main", "@attribute"],
  }, async ({ trip, ui }) => {
    await trip.open([7], { ...given, createName: "new" }, { multiple: true });
    await trip.type("osl");
    await expect(ui.options).toHaveText(["Oslo", "Add osl"]);
    await trip.type(" OSLO ");
    await expect(ui.options).toHaveText(["Oslo"]);
    await trip.type("7");
    await expect(ui.highlighted).toHaveText("Add 7");
    await expect(ui.part("emptyState")).toBeHidden();
    await ui.press("Enter");
    await expect(trip.chips).toHaveText(["Zürich <CH>", "7"]);
    expect(await trip.sent()).toEqual(["city[]=", "city[]=7", "new=7"]);
    await trip.type("7");
    await expect(ui.options).toHaveCount(0);
    await trip.type("");
    await trip.paste("Rome, oslo, rome");
    await expect(trip.chips).toHaveCount(4);
    expect((await trip.sent()).sort()).toEqual(["city[]=", "city[]=4", "city[]=7", "new=7", "new=Rome"]);
  });
}

test("a new value that differs from another by an accent can be added, and one that differs by case cannot", async ({
  trip,
  ui,
}) => {
  await trip.open([], { createName: "new" }, { multiple: true });
  await trip.paste("Bar, Bär, BAR, lodz");
  await trip.pick("Bár");
  await expect(trip.chips).toHaveText(["Bar", "Bär", "Łódź", "Bár"]);
  await trip.type("Òslo");
  await expect(ui.options).toHaveText(["Oslo", "Add Òslo"]);
});

for (const [source, given] of Object.entries(SOURCES)) {
  test(`${source}: a new value with an accent never turns into the option without one`, async ({
    trip,
    ui,
  }) => {
    await trip.open([], { ...given, createName: "new", createOnLeave: true }, { multiple: true });
    // Many databases ignore accents.
    trip.answer = () => options([1, 4]);
    await trip.type("Òslo");
    await ui.press(",");
    await expect(trip.chips).toHaveText(["Òslo"]);
    await trip.paste("Óslo, bergen");
    await expect(trip.chips).toHaveText(["Òslo", "Óslo", "Bergen"]);
    await trip.type("Øslo");
    await ui.press("Tab");
    await expect(trip.chips).toHaveCount(4);
    expect(await trip.sent()).toEqual(["city[]=", "city[]=1", "new=Òslo", "new=Óslo", "new=Øslo"]);
  });
}

test("text with an accent too many is dropped where it could have been added, and picked where it could not", async ({
  trip,
}) => {
  for (const [given, value] of [
    [{ createName: "new" }, 1],
    [{}, 4],
  ]) {
    await trip.open([1], given);
    await trip.type("Òslo");
    await trip.field.blur();
    await trip.holds(value);
  }
});

test("a single picker sends a blank under its own name, meets required, and Tab adds nothing", {
  tag: ["@main", "@firefox", "@attribute"],
}, async ({ trip, ui }) => {
  await trip.open([4], { createName: "new" }, { attributes: raw("required") });
  await trip.type("7");
  await ui.press("Tab");
  await trip.holds(4);
  await trip.pick("7");
  await expect(trip.field).toHaveValue("7");
  expect(await trip.sent()).toEqual(["city=", "new=7"]);
  expect(await trip.select.evaluate((select) => [select.value, select.validity.valid])).toEqual(["", true]);
  expect(await ui.events("live-search-picker:picked")).toEqual([{ value: "7", label: "7", isNew: true }]);
  await trip.pick("berg");
  await trip.holds(1);
  await expect(trip.select.locator("[data-pick-new]")).toHaveCount(0);
});

test("under the select's own name, the text is simply a value", async ({ trip }) => {
  await trip.open([], { createName: "city[]" }, { multiple: true });
  await trip.pick("Rome");
  expect(await trip.sent()).toEqual(["city[]=", "city[]=Rome"]);
});

test("it is not offered while a search is pending or has failed, nor pasted then", async ({ trip, ui }) => {
  await trip.open([], { ...REMOTE, createName: "new" }, { multiple: true });
  await trip.type("Rom");
  await expect(ui.options).toHaveText(["Add Rom"]);
  const asked = new Promise((resolve) => {
    trip.answer = (request) => resolve(request);
  });
  await ui.page.keyboard.insertText("e");
  const request = await asked;
  await expect(ui.options).toHaveCount(0);
  request.send("", 500);
  await expect(ui.part("errorState")).toBeVisible();
  await ui.press("Enter");
  await expect(ui.options).toHaveCount(0);
  trip.answer = ({ send }) => void send("", 500);
  await trip.type("");
  await trip.paste("Rome, Paris");
  await expect(trip.field).toHaveValue("Rome, Paris");
  expect(await trip.sent()).toEqual(["city[]="]);
});

for (const multiple of [false, true]) {
  test(`a new value of a ${multiple ? "multiple" : "single"} picker outlasts a morph, Back and a 422, and not a reset`, {
    tag: "@main",
  }, async ({ trip, ui, page }) => {
    const holdsSeven = async () => {
      await (multiple ? expect(trip.chips).toHaveText(["7"]) : expect(trip.field).toHaveValue("7"));
      expect(await trip.sent()).toEqual([multiple ? "city[]=" : "city=", "new=7"]);
    };
    await trip.open([], { createName: "new" }, { multiple, head: MORPHING });
    await trip.pick("Rome");
    await ui.press("Escape");
    await page.getByRole("button", { name: "Reset" }).click();
    await trip.holds();
    await trip.pick("7");
    await ui.refreshPage();
    await holdsSeven();
    await page.evaluate(() => Turbo.visit("/elsewhere"));
    await expect(page.locator("h1")).toHaveText("/elsewhere");
    await ui.travel(-1);
    await holdsSeven();
    await page.getByLabel("Title").clear();
    await trip.save.click();
    await expect(page.getByRole("alert")).toBeVisible();
    await holdsSeven();
    await page.getByRole("button", { name: "Reset" }).click();
    await ui.settled();
    await holdsSeven();
  });
}
