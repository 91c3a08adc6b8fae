import { html, raw } from "hotwire-live-search/helpers";
import { at, layout } from "../support/pages.js";
import { expect } from "../support/test.js";
import { FETCHED, options, REMOTE, SERVERS, SOURCES, test } from "./trip_page.js";

// What is saved is what was meant, however fast or slow the server is.

const multiple = true;
// The buttons stand above the field, where its list does not cover them.
const css = "form { display: grid } form > button { order: -1 }";

for (const [server, given] of Object.entries(SERVERS)) {
  test(`${server}: Tab and Save wait for the answer, and the form is sent once with the same button`, {
    tag: server === "JSON" ? ["@main", "@firefox", "@attribute"] : "@main",
  }, async ({ trip, ui, page }) => {
    const form = (picker) => html`${picker}<button name="then" value="stay">Apply</button>`;
    await trip.open([], given, { form, css, attributes: raw("required") });
    let asked = trip.holdNext();
    await trip.typeOnly("berg");
    await asked;
    await ui.press("Tab");
    trip.respond(await asked);
    await trip.holds(1);

    await trip.select.selectOption("");
    asked = trip.holdNext();
    await trip.typeOnly("york");
    await asked;
    await page.getByRole("button", { name: "Apply" }).dblclick();
    expect(trip.saved).toEqual([]);
    trip.respond(await asked);
    await expect.poll(() => trip.saved).toEqual(["title=Away&city=5&then=stay"]);
    await ui.settled();
    expect(trip.saved).toHaveLength(1);
    expect(trip.queries).toEqual(["?q=berg", "?q=york"]);
  });

  test(`${server}: a failed search stops the save and shows the error; Enter retries, and so does the next save`, {
    tag: "@main",
  }, async ({ trip, ui }) => {
    await trip.open([4], { ...given, debounce: 600_000 });
    trip.answer = ({ send }) => void send("", 500);
    await trip.typeOnly("Bergen");
    await trip.select.evaluate(({ form }) => form.requestSubmit());
    await expect(ui.part("errorState")).toBeVisible();
    await expect(trip.field).toBeFocused();
    await expect(trip.field).toHaveValue("Bergen");
    await expect(ui.part("status")).toHaveText("Search failed. Press Enter to try again");
    await ui.press("Enter");
    await expect.poll(() => trip.queries).toHaveLength(2);
    await ui.settled();
    await ui.press("Shift+Tab");
    await expect(trip.list).toBeHidden();
    await expect(ui.part("status")).toHaveText("Search failed");
    expect(trip.saved).toEqual([]);

    trip.answer = undefined;
    await trip.save.click();
    await expect.poll(() => trip.saved).toEqual(["title=Away&city=1"]);
  });

  test(`${server}: an exact label is highlighted wherever it stands, and a blank with a text can be chosen`, async ({
    trip,
    ui,
  }) => {
    trip.answer = () =>
      raw(
        '<option value="">None</option><option value="8">Apple mint</option><option value="9">Mint</option><option value="10">Water mint</option>',
      );
    await trip.open([4], given);
    await trip.pick("mint");
    expect(await trip.sent()).toEqual(["city=9"]);
    await trip.type("min");
    await expect(ui.highlighted).toHaveText("Apple mint");
    await ui.options.getByText("None").click();
    await trip.holds();
  });
}

test("an error that comes after Tab gives way when the user types in the next field", async ({
  trip,
  ui,
  page,
}) => {
  await trip.open([4], FETCHED, { form: (picker) => html`${picker}<input aria-label="Note">` });
  const asked = trip.holdNext();
  await trip.typeOnly("Bergen");
  await ui.press("Tab");
  (await asked).send("", 500);
  await expect(ui.part("errorState")).toBeVisible();
  await page.keyboard.type("x");
  await expect(trip.list).toBeHidden();
  await expect(trip.field).toHaveValue("Bergen");
});

test("typing on, or Escape, calls off a save that is waiting", async ({ trip, ui }) => {
  await trip.open([4], FETCHED, { css });
  for (const callOff of [() => ui.page.keyboard.insertText("x"), () => ui.press("Escape")]) {
    const asked = trip.holdNext();
    await trip.typeOnly("Bergen");
    await asked;
    await trip.save.click();
    await trip.field.focus();
    await callOff();
    trip.respond(await asked);
    await ui.settled();
    await ui.press("Escape");
    await trip.holds(4);
  }
  expect(trip.saved).toEqual([]);
});

for (const [kind, given, blank] of [
  ["a remote pick", FETCHED, raw('<option value=""></option>')],
  ["a new value with no blank", { createName: "new" }, options([1])],
]) {
  test(`${kind} is the server's value or the user's after a reload, and after Back without a cache`, async ({
    trip,
    ui,
    page,
    site,
  }) => {
    const select = (picked) => html`<select name="city" id="city">${blank}${options([4], picked)}</select>`;
    const answer = ({ send }) => send(trip.render([4]), 200, { "Cache-Control": "no-store" });
    site.always(at("/fresh"), answer);
    await trip.open([4], given, { select, path: "/fresh" });
    const back = async () => {
      await page.goto(`${site.origin}/elsewhere`);
      await page.goBack();
    };
    for (const comeBack of [() => page.reload(), back]) {
      await trip.pick("York");
      await expect(trip.field).toHaveValue("York");
      await comeBack();
      await ui.settled();
      await trip.holds(4);
    }
  });
}

for (const [source, given] of Object.entries({ ...SOURCES, JSON: FETCHED })) {
  test(`${source}: with createOnLeave a comma, leaving and saving each add the text`, {
    tag: ["@main", "@attribute"],
  }, async ({ trip, ui, page }) => {
    await trip.open([], { ...given, createName: "new", createOnLeave: true }, { multiple, css });
    await trip.field.focus();
    await page.keyboard.type("Rome, oslo,osl");
    await expect(trip.chips).toHaveText(["Rome", "Oslo"]);
    await expect(trip.field).toHaveValue("osl");
    await ui.press("Tab");
    await expect(trip.chips).toHaveText(["Rome", "Oslo", "osl"]);
    await trip.typeOnly("Gift");
    await trip.save.click();
    await expect
      .poll(() => trip.saved.map(decodeURIComponent))
      .toEqual(["title=Away&city[]=&city[]=4&new=Rome&new=osl&new=Gift"]);
  });
}

test("a new value is sent as it was typed, also when the browser translates the page", async ({
  trip,
  page,
}) => {
  const select = () =>
    raw('<select id="city" name="city[]" multiple><option data-pick-new selected>Rat</option></select>');
  await trip.open([], { createName: "new" }, { multiple, select });
  await trip.pick("Gift");
  await page.locator("option, .live-search__chip bdi").evaluateAll((all) => {
    for (const element of all) element.textContent = "Translated";
  });
  await trip.ui.settled();
  expect(await trip.sent()).toEqual(["new=Rat", "new=Gift"]);
});

test("a required select of several rows cannot be saved empty, and a disabled group holds however deep", {
  tag: "@attribute",
}, async ({ trip, ui }) => {
  const select = () =>
    html`<select name="city" id="city" required size="5">${options([4], [4])}<optgroup label="Closed" disabled></optgroup></select>`;
  await trip.open([], {}, { select });
  await trip.select.locator("optgroup").evaluate((group) => {
    group.appendChild(document.createElement("div")).append(new Option("York", "5"));
  });
  await trip.type("york");
  await expect(ui.options).toHaveAttribute("aria-disabled", "true");
  await ui.press("Enter", "Tab");
  await trip.holds(4);
  await trip.type("");
  await ui.press("Enter");
  expect(await trip.select.evaluate((select) => select.validity.valueMissing)).toBe(true);
});

test("chips outlast Back between the pages of a frame that advances", async ({ trip, ui, page, site }) => {
  const frame = (number) =>
    html`<turbo-frame id="log" data-turbo-action="advance"><a href="/log?page=${number + 1}">Page ${number + 1}</a></turbo-frame>`;
  site.always(at("/log"), ({ params, send }) => send(layout(frame(Number(params.get("page"))), site)));
  await trip.open([], REMOTE, { multiple, form: (picker) => html`${frame(1)}${picker}` });
  for (const [text, link] of [
    ["york", "Page 2"],
    ["berg", "Page 3"],
  ]) {
    await trip.pick(text);
    await page.getByRole("link", { name: link }).click();
    await expect(page).toHaveURL(new RegExp(`page=${link.at(-1)}`));
    await ui.settled();
  }
  await ui.travel(-1);
  await trip.holds(5, 1);
});

test("Enter still submits a form with one text field and no button, and not one with two", {
  tag: "@attribute",
}, async ({ trip, ui, page }) => {
  await trip.open([4]);
  const removeButtons = () =>
    page.locator("form > button").evaluateAll((all) => all.map((one) => one.remove()));
  await removeButtons();
  await page
    .getByLabel("Title")
    .evaluate((title) => title.after(Object.assign(title.cloneNode(), { name: "" })));
  await page.locator("[name=title]").press("Enter");
  await ui.settled();
  expect(trip.saved).toEqual([]);
  await page.locator('input[name=""]').evaluate((other) => other.remove());
  await page.locator("[name=title]").press("Enter");
  await expect.poll(() => trip.saved).toEqual(["title=Away&city=4"]);
});
