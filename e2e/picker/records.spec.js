import { html, raw } from "hotwire-live-search/helpers";
import { at, sendStream } from "../support/pages.js";
import { expect, expectAccessible } from "../support/test.js";
import { FETCHED, JSON_TYPE, options, SERVERS, test } from "./trip_page.js";

const multiple = true;
const FORM = { createUrl: "/cities/new?from=trip", createFrame: "new_city" };

for (const [source, given] of Object.entries({ local: {}, JSON: FETCHED })) {
  test(`${source}: "Add" loads the app's form and keeps the pick, and a pick stream picks the new record`, {
    tag: ["@main", "@attribute"],
  }, async ({ trip, ui, page, site }) => {
    site.always(at("/cities/new"), ({ query, send }) =>
      send(
        html`<turbo-frame id="new_city"><form action="/created" method="post"><input name="name" aria-label="Name" value="${query}"><button>Create</button></form></turbo-frame>`,
      ),
    );
    site.always(at("/created"), (request) =>
      sendStream(
        request,
        ["pick", "city", html`<option value="9">R&amp;me</option>`],
        ["update", "new_city", ""],
      ),
    );
    await trip.open([4], { ...given, ...FORM }, { writing: trip.isBare ? "attribute" : "helper" });
    await page
      .locator("main")
      .evaluate((main) => main.insertAdjacentHTML("beforeend", '<turbo-frame id="new_city"></turbo-frame>'));

    for (const _time of [1, 2]) {
      await trip.type("R&me");
      await expect(ui.options).toHaveText(["Add R&me"]);
      await ui.press("Enter");
      await ui.settled();
      await expect(page.getByLabel("Name")).toHaveValue("R&me");
      await trip.holds(4);
    }
    expect(site.requests.filter(at("/cities/new")).map(({ url }) => url.search)).toEqual(
      Array(2).fill("?from=trip&q=R%26me"),
    );
    expect((await trip.heard()).filter((event) => event !== "input name")).toEqual([]);

    await page.getByRole("button", { name: "Create" }).click();
    await expect(trip.field).toHaveValue("R&me");
    await expect(trip.field).toBeFocused();
    expect([await trip.sent(), await trip.heard()]).toEqual([["city=9"], ["input city", "change city"]]);
    await page.getByRole("button", { name: "Reset" }).click();
    await trip.holds(4);
  });
}

test("a pick stream adds to several values, uses an option that is there, and reports a wrong target", {
  tag: "@turbo",
}, async ({ trip, page, complaints }) => {
  const stream = (target) =>
    page.evaluate(
      (target) =>
        Turbo.renderStreamMessage(
          `<turbo-stream action="pick" target="${target}"><template><option value="1">Other</option></template></turbo-stream>`,
        ),
      target,
    );
  await trip.open([4], {}, { multiple });
  await stream("city");
  await expect(trip.chips).toHaveText(["Oslo", "Bergen"]);
  await expect(trip.select.locator('[value="1"]')).toHaveCount(1);
  await stream("hint");
  await expect.poll(() => complaints.length).toBe(1);
  expect(complaints.splice(0)).toEqual([expect.stringContaining("needs a <select>")]);
});

test("Select all picks every enabled match, drawn or not, up to the limit, with one change", {
  tag: ["@main", "@attribute"],
}, async ({ trip, ui, page }) => {
  const towns = Array.from(
    { length: 120 },
    (_, at) => html`<option value="t${at}"${at === 1 && raw(" disabled")}>Town ${at}</option>`,
  );
  const select = () => html`<select name="city[]" id="city" multiple>${options([1, 4])}${towns}</select>`;
  await trip.open([], { selectAll: true, maxItems: 120 }, { multiple, select });
  await trip.type("town");
  await expect(ui.options.first()).toHaveText("Select all");
  await expect(ui.highlighted).toHaveText("Town 0");
  await expectAccessible(page, "[popover]");
  await ui.press("ArrowUp", "Enter");
  await expect(trip.chips).toHaveCount(119);
  await expect(trip.said).toHaveText("119 added");
  expect(await trip.heard()).toEqual(["input city[]", "change city[]"]);

  await ui.press("ArrowDown");
  await expect(ui.highlighted).toHaveText("Select all");
  await ui.press("Enter");
  await expect(trip.chips).toHaveCount(120);
  await expect(trip.chips.last()).toHaveText("Bergen");
  await ui.press("ArrowDown");
  await expect(ui.options).toHaveText(["Oslo", "Town 1"]);
});

test("maxChips counts the other chips while the field lacks the focus, and no click is lost to that", {
  tag: ["@firefox", "@attribute"],
}, async ({ trip, ui, page }) => {
  const shown = page.locator(".live-search__chip:visible");
  await trip.open(
    [1, 2, 3, 4, 5],
    { maxChips: 2 },
    { multiple, css: "form { width: 240px } select { width: 100% }" },
  );
  await expect(shown).toHaveText(["Bergen×", "Łódź×", "+3"]);
  await expect(trip.field).toHaveAccessibleDescription(/New York, Oslo, York/);
  await trip.field.focus();
  await expect(shown).toHaveCount(5);
  await ui.settled();
  await trip.save.hover();
  await page.mouse.down();
  await ui.settled();
  await page.mouse.up();
  await expect.poll(() => trip.saved).toHaveLength(1);
  await expect(shown).toHaveCount(3);
});

for (const [server, given] of Object.entries(SERVERS)) {
  test(`${server}: options with data-pick-always are matched in the browser, above the server's rows`, {
    tag: "@attribute",
  }, async ({ trip, ui }) => {
    const select = (picked) =>
      html`<select name="city" id="city"><option value="" data-pick-always>Nowhere</option><option value="any" data-pick-always>Any other</option>${options(picked, picked)}</select>`;
    await trip.open([1], given, { select });
    await trip.type("o");
    await expect(ui.options).toHaveText(["Any other", "Nowhere", "New York", "Oslo", "York"]);
    await expect(ui.part("status")).toHaveText("5 results");

    const asked = trip.holdNext();
    await trip.typeOnly("nowh");
    await expect(ui.options.first()).toHaveText("Nowhere");
    await expect(ui.options.getByText("Any other")).toHaveCount(0);
    trip.respond(await asked);
    await expect(ui.options).toHaveText(["Nowhere"]);
    await ui.press("Enter");
    await trip.holds();

    trip.answer = ({ send }) => void send("", 500);
    await trip.type("any");
    await ui.options.getByText("Any other").click();
    expect(await trip.sent()).toEqual(["city=any"]);
  });
}

test("groupKey groups a flat list, and picked carries the whole item", async ({ trip, ui, page }) => {
  const items = [
    { id: 1, name: "Bergen", land: { name: "Norway" }, price: 12 },
    { id: 5, name: "York", land: { name: "England" } },
    { id: 4, name: "Oslo", land: { name: "Norway" }, price: 30 },
  ];
  trip.answer = ({ send }) => void send(JSON.stringify(items), 200, JSON_TYPE);
  await trip.open([], { ...FETCHED, groupKey: "land.name" });
  const picked = page.evaluate(
    () =>
      new Promise((resolve) =>
        addEventListener("live-search-picker:picked", ({ detail }) => resolve(detail.item)),
      ),
  );
  await trip.field.click();
  await expect(page.getByRole("group", { name: "Norway" }).getByRole("option")).toHaveText([
    "Bergen",
    "Oslo",
  ]);
  await ui.options.getByText("Oslo").click();
  expect(await picked).toEqual(items[2]);
});
