import { expect } from "../support/test.js";
import { FETCHED, SERVERS, SOURCES, test } from "./trip_page.js";

// A fast typist presses Enter before the server has answered. They have seen no rows, so it picks as Save does.

const multiple = true;
// With this debounce, only Enter starts a search.
const debounce = 600_000;
// The buttons stand above the field, where its list does not cover them.
const css = "form { display: grid } form > button { order: -1 }";

for (const [server, given] of Object.entries(SERVERS)) {
  test(`${server}: Enter waits for the answer, and picks a whole label or adds the text`, {
    tag: ["@main", "@attribute"],
  }, async ({ trip, ui }) => {
    await trip.open([4], { ...given, debounce, createName: "new" });
    const asked = trip.holdNext();
    await trip.typeOnly("bergen");
    await ui.press("Enter");
    trip.respond(await asked);
    await trip.holds(1);
    await expect(trip.said).toHaveText("Selected: Bergen");
    expect(await trip.heard()).toEqual(["input city", "change city", "live-search-picker:picked"]);

    await trip.typeOnly("osl");
    await ui.press("Enter");
    await expect.poll(() => trip.sent()).toEqual(["city=", "new=osl"]);
    expect(trip.saved).toEqual([]);
  });

  test(`${server}: values that are typed ahead with Enter stay apart, and Save waits for them all`, {
    tag: "@attribute",
  }, async ({ trip, ui, page }) => {
    await trip.open([], { ...given, debounce, createName: "new", createOnLeave: true }, { multiple, css });
    const asked = trip.holdNext();
    await trip.field.focus();
    await page.keyboard.type("bergen\nRome\nber,oslo\n\nGift");
    await expect(trip.field).toHaveValue("bergen, Rome, ber, oslo, Gift");
    await trip.save.click();
    trip.respond(await asked);
    await expect
      .poll(() => trip.saved.map(decodeURIComponent))
      .toEqual(["title=Away&city[]=&city[]=1&city[]=4&new=Rome&new=ber&new=Gift"]);
    await ui.settled();
  });
}

test("each value that Enter takes fires its events, and typing goes on after it", {
  tag: "@firefox",
}, async ({ trip, ui, page }) => {
  await trip.open([], { ...FETCHED, debounce }, { multiple });
  const asked = trip.holdNext();
  await trip.field.focus();
  await page.keyboard.type("berg\nosl\nyo");
  trip.respond(await asked);
  await expect(trip.chips).toHaveText(["Bergen", "Oslo"]);
  await expect(trip.field).toHaveValue("yo");
  await expect(ui.options).toHaveText(["New York", "York"]);
  expect((await ui.events("live-search-picker:picked")).map(({ label }) => label)).toEqual([
    "Bergen",
    "Oslo",
  ]);
});

const TAGS = { createName: "new", createOnLeave: true };

// Each row is typed before the first answer. "\n" is Enter, "<" is Backspace and "!" is Escape.
for (const [keys, given, picked] of [
  ["berg\n!", {}, [1]],
  ["berg\n!!", {}, [4]],
  ["berg\nzür\n", {}, [7]],
  ["berg\n!", { multiple }, [4, 1]],
  ["berg\n!!", { multiple }, [4]],
  ["berg\nyo!zür\n!", { multiple }, [4, 1, 7]],
  ["berg\nzür\n<", { multiple }, [4, 1]],
  ["foo,<york\n", { multiple, ...TAGS }, [4, 5]],
]) {
  const kind = given.multiple ? "multiple" : "single";
  test(`${JSON.stringify(keys)} in a ${kind} picker leaves the picks ${picked}`, async ({
    trip,
    ui,
    page,
  }) => {
    const { multiple, ...settings } = given;
    await trip.open([4], { ...FETCHED, debounce, ...settings }, { multiple });
    const held = [];
    trip.answer = (request) => void held.push(request);
    await trip.field.focus();
    for (const key of keys) {
      const name = { "<": "Backspace", "!": "Escape" }[key];
      await (name ? ui.press(name) : page.keyboard.type(key));
    }
    trip.answer = undefined;
    for (const request of held) trip.respond(request);
    await ui.settled();
    await trip.holds(...picked);
    await expect(trip.list).toBeVisible({ visible: !!multiple && !keys.endsWith("!") });
  });
}

test("a comma that an edit has left in the text still separates two values", async ({ trip, ui, page }) => {
  await trip.open([], { ...FETCHED, debounce, ...TAGS }, { multiple });
  const asked = trip.holdNext();
  await trip.field.focus();
  await page.keyboard.type("foo,bar");
  await asked;
  await ui.press("Home", "Delete", "Tab");
  await expect(trip.chips).toHaveText(["oo", "bar"]);
});

test("a second Enter saves the form once the first has picked", { tag: "@main" }, async ({ trip, ui }) => {
  await trip.open([4], { ...FETCHED, debounce });
  const asked = trip.holdNext();
  await trip.typeOnly("berg");
  await ui.press("Enter", "Enter");
  trip.respond(await asked);
  await expect.poll(() => trip.saved).toEqual(["title=Away&city=1"]);
});

test("text that matches nothing stays in the field, and the form is not sent", async ({ trip, ui }) => {
  await trip.open([4], { ...FETCHED, debounce });
  const asked = trip.holdNext();
  await trip.typeOnly("nowhere");
  await ui.press("Enter", "Enter");
  trip.respond(await asked);
  await expect(ui.part("emptyState")).toBeVisible();
  await expect(trip.field).toHaveValue("nowhere");
  expect(await trip.sent()).toEqual(["city=4"]);
  expect(trip.saved).toEqual([]);
});

for (const multiple of [false, true]) {
  test(`after a failure, Enter in a ${multiple ? "multiple" : "single"} picker still means the only match`, async ({
    trip,
    ui,
  }) => {
    await trip.open([], { ...FETCHED, debounce }, { multiple });
    trip.answer = ({ send }) => void send("", 500);
    await trip.typeOnly("berg");
    await ui.press("Enter");
    await expect(ui.part("errorState")).toBeVisible();
    trip.answer = undefined;
    await ui.press("Enter");
    await trip.holds(1);
  });
}

for (const [source, given] of Object.entries(SOURCES)) {
  test(`${source}: Enter on a value that is already picked drops its text`, async ({ trip, page }) => {
    await trip.open([4], { ...given, createName: "new" }, { multiple });
    await trip.field.focus();
    await page.keyboard.type("oslo\n");
    await expect(trip.said).toHaveText("Oslo kept");
    await page.keyboard.type("Rome\n");
    await expect(trip.chips).toHaveText(["Oslo", "Rome"]);
  });
}
