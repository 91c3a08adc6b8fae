import { html, raw } from "hotwire-live-search/helpers";
import { at, layout, MORPHING, widget } from "../support/pages.js";
import { chromiumOnly, expect, expectAccessible } from "../support/test.js";
import { citySelect, FETCHED, JSON_TYPE, options, SERVERS, test, withAttribute } from "./trip_page.js";

// A form is never saved with another record than the user meant.

const multiple = true;
// With this debounce, only a key or a button starts a search.
const debounce = 600_000;
// The buttons stand above the field, where its list does not cover them.
const css = "form { display: grid } form > button, form > a { order: -1; min-height: 24px }";
const CHOOSE = "Choose an option from the list, or erase the text";
const TWINS = raw('<option value="8">Sam Twin</option><option value="9">Sam Twin</option>');
const withTwins = (picked) =>
  html`<select name="city" id="city"><option value=""></option>${options([1, 3, 4, 5], picked)}${TWINS}</select>`;

async function expectAsked({ field, saved }, ui, text) {
  await expect(ui.part("message")).toHaveText(CHOOSE);
  await expect(field).toHaveValue(text);
  await expect(field).toBeFocused();
  await expect(field).toHaveAttribute("aria-invalid", "true");
  await expect(ui.highlighted).toHaveCount(0);
  expect(saved).toEqual([]);
}

for (const [source, given] of Object.entries({ local: {}, ...SERVERS })) {
  const open = (trip, more) => {
    trip.answer =
      given.url &&
      (({ query, ...request }) => (/twin/i.test(query) ? TWINS : void trip.respond({ query, ...request })));
    return trip.open([4], { ...given, ...more }, { css, ...(!given.url && { select: withTwins }) });
  };

  test(`${source}: Save takes a whole label or the only match`, { tag: ["@main", "@attribute"] }, async ({
    trip,
    ui,
  }) => {
    await open(trip, { debounce: given.url ? debounce : undefined });
    for (const text of ["berg", "york"]) {
      await trip.typeOnly(text);
      await trip.save.click();
      await ui.settled();
    }
    expect(trip.saved).toEqual(["title=Away&city=1", "title=Away&city=5"]);
  });

  test(`${source}: Save asks about a typo, several matches and namesakes, and Escape gives the pick back`, {
    tag: source === "local" ? ["@main", "@firefox", "@attribute"] : [],
  }, async ({ trip, ui }) => {
    await open(trip);
    for (const text of ["Bregen", "yor", "Sam Twin"]) {
      await trip.type(text);
      await trip.save.click();
      await ui.settled();
      await expectAsked(trip, ui, text);
      await expect(ui.part("status")).toHaveText(CHOOSE);
      await ui.press("Escape");
      await trip.holds(4);
      await expect(trip.field).not.toHaveAttribute("aria-invalid");
    }
    await trip.type("Sam Twin");
    await trip.save.click();
    await expectAsked(trip, ui, "Sam Twin");
    await ui.press("ArrowDown", "ArrowDown", "Enter", "Enter");
    await expect.poll(() => trip.saved).toEqual(["title=Away&city=9"]);
  });

  if (!given.url) continue;
  test(`${source}: an early Enter or Tab takes no namesake, and a mouse on the old rows changes nothing`, async ({
    trip,
    ui,
    page,
  }) => {
    await open(trip, { debounce, cache: false });
    await trip.typeOnly("Sam Twin");
    await ui.press("Enter");
    await expectAsked(trip, ui, "Sam Twin");
    await ui.press("Enter");
    expect(await trip.sent()).toEqual(["city=4"]);

    await trip.typeOnly("berg");
    await ui.options.last().hover();
    await ui.press("Enter");
    await trip.holds(1);

    await page.mouse.move(0, 0);
    await trip.typeOnly("Sam Twin");
    await ui.press("Tab");
    await expect(trip.said).toHaveText("Bergen kept");
    await trip.holds(1);
  });
}

test("the question is accessible, and other ways out restore the label", async ({ trip, ui, page }) => {
  const form = (picker) =>
    html`${picker}<button formnovalidate name="draft">Draft</button><button type="button" id="scripted">Done</button>`;
  await trip.open([4], {}, { css, form });
  await page
    .locator("#scripted")
    .evaluate((button) => button.addEventListener("click", () => button.form.requestSubmit()));
  await trip.type("yor");
  await page.locator("#scripted").click();
  await expectAsked(trip, ui, "yor");
  await expectAccessible(page);
  await page.locator("h1").click();
  await trip.holds(4);
  await expect(trip.said).toHaveText("Oslo kept");

  await trip.type("yor");
  await page.getByRole("button", { name: "Draft" }).click();
  await expect.poll(() => trip.saved).toEqual(["title=Away&city=4&draft="]);
});

test("where values can be added, Save takes no partial match, and asks unless createOnLeave adds the text", async ({
  trip,
  ui,
}) => {
  await trip.open([4], { createName: "new" }, { css });
  await trip.type("berg");
  await trip.save.click();
  await expectAsked(trip, ui, "berg");

  await trip.open([4], { createName: "new", createOnLeave: true }, { css });
  await trip.type("berg");
  await trip.save.click();
  await expect.poll(() => trip.saved).toEqual(["title=Away&city=&new=berg"]);
});

test("Save asks about the rest of a pasted list", async ({ trip, ui }) => {
  await trip.open([], {}, { multiple, css });
  await trip.paste("Oslo, Rome");
  await trip.save.click();
  await expectAsked(trip, ui, "Rome");
  await expect(trip.chips).toHaveText(["Oslo"]);
});

test("in a multiple select, Tab takes the match that typing highlighted, and nothing else", {
  tag: ["@main", "@attribute"],
}, async ({ trip, ui }) => {
  await trip.open([], { createName: "new", createOnLeave: true }, { multiple });
  await trip.type("berg");
  await ui.press("Tab");
  await trip.field.press("ArrowDown");
  await ui.press("Tab");
  await trip.holds(1);

  await trip.type("slo");
  await expect(ui.options).toHaveText(["Oslo", "Add slo"]);
  await expect(ui.highlighted).toHaveText("Add slo");

  await trip.open([], {}, { multiple });
  await trip.type("bregen");
  await expect(ui.highlighted).toHaveText("Bergen");
  await ui.press("Tab");
  await trip.holds();
});

test("a new value that is longer than maxLength is refused with the usual message", async ({ trip, ui }) => {
  await trip.open([], { createName: "new", createOnLeave: true, maxLength: 5 }, { multiple, css });
  await trip.pick("Bergen", "Trondheim");
  await expect(ui.part("errorState")).toContainText("use at most 5 characters");
  await trip.save.click();
  await expect(trip.field).toHaveAttribute("aria-invalid", "true");
  expect([trip.saved, await trip.sent()]).toEqual([[], ["city[]=", "city[]=1"]]);
});

test("erasing a drop-down that has no blank option restores its pick, unless it has a way to be empty", {
  tag: "@attribute",
}, async ({ trip, ui }) => {
  const select = (picked) => html`<select name="city" id="city">${options([1, 4], picked)}</select>`;
  await trip.open([4], {}, { select, css });
  await trip.type("");
  await ui.press("Tab");
  await trip.holds(4);
  await expect(trip.said).toHaveText("Oslo kept");
  await trip.type("");
  await trip.save.click();
  await expect.poll(() => trip.saved).toEqual(["title=Away&city=4"]);

  for (const given of [FETCHED, { createName: "new" }]) {
    await trip.open([4], given, { select });
    await trip.type("");
    await ui.press("Tab");
    await trip.holds();
  }
});

const waiting = (picker) =>
  html`${picker}<button data-turbo-submits-with="Sending">Apply</button><a href="/next">Next</a>`;

test("a save that waits looks submitted, and a link is followed once it has been sent", {
  tag: ["@main", "@turbo"],
}, async ({ trip, ui, page }) => {
  await trip.open([4], { ...FETCHED, debounce }, { css, form: waiting });
  const asked = trip.holdNext();
  await trip.typeOnly("berg");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.locator("form")).toHaveAttribute("aria-busy", "true");
  await expect(page.getByRole("button", { name: "Sending" })).toBeDisabled();
  await ui.link("Next").click();
  trip.respond(await asked);
  await expect(page.locator("h1")).toHaveText("/next");
  await ui.settled();
  await expect(page).toHaveURL(/next$/);
  expect(trip.saved).toEqual(["title=Away&city=1"]);
});

test("if that save is refused, by the picker or by the server, the user stays to see why", async ({
  trip,
  ui,
  page,
}) => {
  await trip.open([4], { ...FETCHED, debounce }, { css, form: waiting });
  const saveAndLeave = async (text) => {
    const asked = trip.holdNext();
    await trip.typeOnly(text);
    await page.getByRole("button", { name: "Apply" }).click();
    await page.evaluate(() => Turbo.visit("/next"));
    trip.respond(await asked);
    await ui.settled();
  };
  await saveAndLeave("yor");
  await expectAsked(trip, ui, "yor");
  await expect(page.locator("form")).not.toHaveAttribute("aria-busy");
  await page.getByLabel("Title").fill("");
  await saveAndLeave("berg");
  await expect(page.getByRole("alert")).toHaveText("Title is missing");
});

const COUNTRIES = { NO: "Norway", PL: "Poland" };
const country = (given, codes) =>
  withAttribute(
    html`<select id="country" name="country" aria-label="Country">${codes.map((code) => html`<option value="${code}">${COUNTRIES[code]}</option>`)}</select>`,
    given,
  );

for (const [how, finish] of [
  ["typed", () => {}],
  ["picked from the old list", (ui) => ui.options.getByText("Łódź").click()],
]) {
  test(`a dependent picker whose value was ${how} is saved with its parent's new value`, async ({
    trip,
    ui,
    page,
    site,
  }) => {
    const parent = new Promise((resolve) => site.once(at("/countries"), resolve));
    trip.answer = ({ params }) => options(params.get("country") === "PL" || how !== "typed" ? [2] : [1]);
    const form = (city) => html`${country({ url: "/countries", debounce }, ["NO"])}${city}`;
    await trip.open(
      [1],
      { ...FETCHED, dependsOn: { country: "country" }, suggestions: false },
      { css, form },
    );
    await page
      .getByRole("combobox", { name: "Country" })
      .evaluate((field) => field.focus({ preventScroll: true }));
    await page.keyboard.insertText("pol");
    await ui.press("Tab");
    await trip.typeOnly("Łódź");
    await finish(ui);
    await trip.save.click();
    await expect(page.locator("form")).toHaveAttribute("aria-busy", "true");
    (await parent).send('[{"id":"PL","name":"Poland"}]', 200, JSON_TYPE);
    await expect.poll(() => trip.saved).toEqual(["title=Away&country=PL&city=2"]);
  });
}

// Firefox restores no form in a page that may not be stored. It does restore one after a reload.
async function backWithReload({ trip, ui, page, site }, given, setup, change) {
  const isFirefox = test.info().project.use.browserName === "firefox";
  const headers = isFirefox ? {} : { "Cache-Control": "no-store" };
  site.always(at("/fresh"), ({ send }) => send(trip.render([1]), 200, headers));
  await trip.open([1], given, { ...setup, path: "/fresh" });
  await change();
  if (isFirefox) await page.reload();
  else {
    await page.goto(`${site.origin}/elsewhere`);
    await page.goBack();
  }
  await ui.settled();
}

test("a Back that reloads the page leaves no dependent picker with another parent's record", async ({
  trip,
  ui,
  page,
  site,
}) => {
  const form = (city) => html`${country({}, ["NO", "PL"])}${city}`;
  const given = { ...FETCHED, dependsOn: { country: "country" } };
  await backWithReload({ trip, ui, page, site }, given, { form }, () => {});
  expect(await trip.sent()).toEqual(["country=NO", "city=1"]);
  await backWithReload({ trip, ui, page, site }, given, { form }, async () => {
    await trip.type("pol", page.getByRole("combobox", { name: "Country" }));
    await ui.press("Enter");
    await trip.pick("łód");
  });
  expect(await trip.sent()).toEqual(["country=PL", "city="]);
  await expect(trip.field).toHaveValue("");
});

test("with createName, that Back keeps the pick of an existing option", async ({ trip, ui, page, site }) => {
  await backWithReload({ trip, ui, page, site }, { createName: "new" }, {}, () => trip.pick("oslo"));
  await trip.holds(4);
});

test("a pick made while the form is being sent is all that the next form keeps", async ({
  trip,
  ui,
  page,
  site,
}) => {
  const add = () =>
    html`<form id="add" action="/add" method="post"><label for="city">City</label>${trip.write(citySelect([], { multiple }), {})}<button>Add</button></form>`;
  site.always(at("/adding"), ({ send }) => send(layout(add(), site)));
  const sent = new Promise((resolve) => site.once(at("/add"), resolve));
  await trip.open([], {}, { multiple, css, path: "/adding", head: MORPHING });
  await trip.pick("berg", "oslo");
  await page.getByRole("button", { name: "Add", exact: true }).click();
  await trip.typeOnly("zür");
  await ui.press("Enter");
  (await sent).send(
    html`<turbo-stream action="replace" method="morph" target="add"><template>${add()}</template></turbo-stream>`,
    200,
    { "Content-Type": "text/vnd.turbo-stream.html" },
  );
  await trip.holds(7);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 700 } });

  test("the first tap on Save counts, although leaving the field adds a row of chips", {
    tag: "@attribute",
  }, async ({ trip, page }) => {
    chromiumOnly("Needs touch");
    const form = (picker) => html`${picker}<div class="gap"></div>`;
    const style =
      "form { width: 220px } select { width: 100% } .gap { height: 120px } form > button { height: 14px; padding: 0 }";
    await trip.open([3, 7], { createName: "new", createOnLeave: true }, { multiple, form, css: style });
    await trip.type("A long name of a town");
    await page.evaluate(() => {
      // Any pick makes the form higher, as one more row of chips would.
      document.addEventListener("change", () =>
        document.querySelector(".gap").style.setProperty("height", "200px"),
      );
    });
    await trip.save.tap();
    await expect
      .poll(() => trip.saved.map(decodeURIComponent))
      .toEqual(["title=Away&city[]=&city[]=3&city[]=7&new=A+long+name+of+a+town"]);
  });
});

test("a search form is never held, and a filter whose lookup has failed shows what was sent", async ({
  trip,
  ui,
  site,
  page,
}) => {
  const filters = withAttribute(
    html`<select id="city" name="city" aria-label="City"><option value=""></option></select>`,
    { ...FETCHED, debounce },
  );
  await ui.open(
    {},
    {
      markup: (request, frame) =>
        html`${widget(request, { options: { filters, searchButton: true } })}${frame}`,
    },
  );
  const asked = trip.holdNext();
  await trip.typeOnly("berg");
  await page.getByRole("button", { name: "Search", exact: true }).click();
  await expect.poll(() => site.searches.map(({ params }) => params.get("city"))).toEqual([""]);
  (await asked).send("", 500);
  await expect(trip.field).toHaveValue("");
  await expect(trip.said).toHaveText("Search failed. Nothing selected");
});
