import { html, raw } from "hotwire-live-search/helpers";
import { at } from "../support/pages.js";
import { expect, expectAccessible } from "../support/test.js";
import { FETCHED, JSON_TYPE, options, test } from "./trip_page.js";

const json = (data) => (request) => void request.send(JSON.stringify(data(request)), 200, JSON_TYPE);
const towns = (page) =>
  Array.from({ length: 20 }, (_, at) => ({ id: page * 20 + at, text: `Town ${page * 20 + at}` }));

test("JSON is picked from as text; the URL's own parameters, dependsOn and an app's changes are sent", {
  tag: ["@main", "@attribute"],
}, async ({ trip, ui, page, site }) => {
  trip.answer = json(() => [{ id: 0, name: "<b>Zero</b>", detail: "<i>None</i>" }]);
  const given = { ...FETCHED, url: "/cities?kind=big", paramName: "term", dependsOn: { land: "land" } };
  await trip.open([], given, {
    form: (picker) => html`<input id="land" name="land" value="no" hidden>${picker}`,
  });
  await page.evaluate(() =>
    document.addEventListener("live-search-picker:before-request", (event) => {
      if (event.detail.query === "stop") event.preventDefault();
      event.detail.url.searchParams.set("v", "2");
      event.detail.headers.Authorization = "Bearer 1";
    }),
  );
  await trip.type("stop");
  await trip.type("a&b");
  await expect(ui.options).toHaveText(["<b>Zero</b> <i>None</i>"]);
  await ui.press("Enter");
  await expect(trip.field).toHaveValue("<b>Zero</b>");
  expect(await trip.sent()).toEqual(["land=no", "city=0"]);
  expect(trip.queries).toEqual(["?kind=big&land=no&term=a%26b&v=2"]);
  expect(site.requests.at(-1).headers.authorization).toBe("Bearer 1");
});

test("a late answer is dropped, and a remembered one shows before the server has answered again", {
  tag: "@main",
}, async ({ trip, ui }) => {
  await trip.open([], FETCHED);
  const late = trip.holdNext();
  await trip.typeOnly("berg");
  await late;
  await trip.type("oslo");
  await (await late).closed;
  await expect(ui.options).toHaveText(["Oslo"]);
  await trip.type("york");

  const check = trip.holdNext();
  await trip.typeOnly("oslo");
  await expect(ui.highlighted).toHaveText("Oslo");
  json(() => [{ id: 4, name: "Oslo" }, "Oslofjord"])(await check);
  await expect(ui.options).toHaveText(["Oslo", "Oslofjord"]);
  expect((await ui.events("results")).map(({ cached }) => cached)).toEqual([false, false, true, false]);
});

test("further pages load by the arrows and by scrolling; one that fails keeps the rows and can be retried", {
  tag: ["@main", "@attribute"],
}, async ({ trip, ui, page }) => {
  const pages = json(({ params }) => {
    const number = Number(params.get("page") ?? 1);
    return { results: towns(number - 1), pagination: { more: number < 3 } };
  });
  trip.answer = pages;
  await trip.open([], FETCHED);
  await trip.field.click();
  await expect(ui.options).toHaveCount(20);
  await ui.settled();
  expect(trip.queries).toEqual(["?q="]);
  // A screen reader loses its place if the highlighted row is taken out and put in again.
  await page.locator(".live-search__options").evaluate((list) => {
    window.removed = [];
    const note = (changes) => removed.push(...changes.flatMap(({ removedNodes }) => [...removedNodes]));
    new MutationObserver(note).observe(list, { childList: true });
  });
  await ui.press("ArrowUp");
  await expect(ui.options).toHaveCount(40);
  expect(await page.evaluate(() => removed.length)).toBe(0);
  await expect(ui.part("status")).toHaveText("More results loaded");
  await ui.press("ArrowDown");
  await expect(ui.highlighted).toHaveText("Town 20");

  trip.answer = ({ send }) => void send("", 503);
  await page.locator(".live-search__options").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(ui.part("errorState")).toBeVisible();
  await expect(ui.options).toHaveCount(40);
  trip.answer = pages;
  await ui.part("retryButton").click();
  await expect(ui.options.getByText("Town 45")).toBeAttached();
  expect(trip.queries).toEqual(["?q=", "?q=&page=2", "?q=&page=3", "?q=&page=3"]);
});

test("each way to fail shows the error, and only an unknown shape is logged, once", { tag: "@main" }, async ({
  trip,
  ui,
  complaints,
}) => {
  await trip.open([4], FETCHED);
  const FAILURES = [
    ["status", ({ send }) => send("[]", 500, JSON_TYPE)],
    ["network", ({ refuse }) => refuse()],
    ["too-large", ({ send }) => send(`["${"a".repeat(10_000_001)}"]`, 200, JSON_TYPE)],
    ["unreadable", ({ send }) => send(html`<!doctype html><h1>Sign in</h1>${options([1])}`)],
    ["unreadable", json(() => ({ people: [], total: 0 }))],
    ["unreadable", json(() => ({ people: [], total: 0 }))],
  ];
  for (const [at, [reason, fail]] of FAILURES.entries()) {
    trip.answer = (request) => void fail(request);
    await trip.type(`query ${at}`);
    await expect(ui.part("errorState")).toHaveAttribute("data-reason", reason);
    await expect(ui.options).toHaveCount(0);
  }
  expect(complaints.splice(0)).toEqual([expect.stringMatching(/people, total.*itemsKey/)]);
  expect(await trip.sent()).toEqual(["city=4"]);

  trip.answer = () => {};
  await trip.open([4], { ...FETCHED, timeout: 50 });
  await trip.type("slow");
  await expect(ui.part("errorState")).toHaveAttribute("data-reason", "timeout");
});

test("rows show a picture and a second line, and chips the picture; a broken one is taken out", {
  tag: ["@main", "@attribute"],
}, async ({ trip, ui, page, site }) => {
  const face = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';
  site.always(at("/face.svg"), ({ send }) => send(face, 200, { "Content-Type": "image/svg+xml" }));
  site.always(at("/lost.svg"), ({ send }) => send("", 404));
  const rest = Array.from({ length: 60 }, (_, at) => html`<option>Town ${at}</option>`);
  const select = () => html`<select id="city" name="city[]" multiple>
    <option value="1" data-pick-image="/face.svg" data-pick-detail="Rainy coast">Bergen</option>
    <option value="4" data-pick-image="/lost.svg">Oslo</option>${rest}
    <option value="5" data-pick-image="/unseen.svg">York</option></select>`;
  const pictures = () => site.requests.map(({ url }) => url.pathname).filter((path) => path.endsWith(".svg"));
  await trip.open(
    [],
    {},
    { select, multiple: true, css: "form > button { min-height: 24px; margin-top: 200px }" },
  );
  expect(pictures()).toEqual([]);
  await trip.field.click();
  await expect(ui.options.locator("img")).toHaveCount(1);
  await expect(ui.options.first()).toHaveAccessibleName("Bergen Rainy coast");
  expect(pictures().sort()).toEqual(["/face.svg", "/lost.svg"]);
  await trip.pick("rainy");
  await expect(page.locator(".live-search__chip img")).toHaveAttribute("src", "/face.svg");
  await trip.type("oslo");
  await expectAccessible(page);
});

test("HTML may be options, groups or rows, and a remote pick's picture goes on its chip", {
  tag: "@main",
}, async ({ trip, ui, page }) => {
  trip.answer = () =>
    raw(`<optgroup label="Norway"><option value="1" data-pick-image="/favicon.ico">Bergen</option></optgroup>
      <li data-pick-value="5" data-pick-label="York"><b>York</b> England</li>`);
  await trip.open([], FETCHED, { multiple: true });
  await trip.field.click();
  await expect(ui.options).toHaveText(["Bergen", "York England"]);
  await expect(page.getByRole("group", { name: "Norway" }).getByRole("option")).toHaveText(["Bergen"]);
  await ui.options.last().click();
  await ui.options.first().click();
  await trip.holds(5, 1);
  await expect(trip.select.locator("[data-pick-image]")).toHaveText("Bergen");
});

test("with turboFrame, a .json url says what to do and still works, and an empty url is a local picker", async ({
  trip,
  ui,
  site,
  complaints,
}) => {
  site.always(at("/cities.json"), (request) => json(() => ["Rome"])(request));
  await trip.open([], { url: "/cities.json", turboFrame: "cities" });
  await trip.field.click();
  await expect(ui.options).toHaveText(["Rome"]);
  expect(complaints.splice(0)).toEqual([expect.stringContaining("Remove the turboFrame")]);

  await trip.open([], { url: "", turboFrame: "cities" });
  await trip.pick("oslo");
  await trip.holds(4);
  expect(trip.queries).toEqual([]);
});

test("a group that spans two pages has one heading, and a choice between keys is logged once", async ({
  trip,
  ui,
  page,
}) => {
  const warnings = [];
  page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  trip.answer = ({ params, send }) => {
    const children = [1, 2].map((id) => ({ id: `${params.get("page") ?? 1}${id}`, name: "Sale", value: 15 }));
    const link = !params.has("page") && { Link: '</cities?page=2>; rel="next"' };
    send(JSON.stringify([{ text: "Spring", children }]), 200, { ...JSON_TYPE, ...link });
  };
  await trip.open([], FETCHED);
  await trip.field.click();
  await expect(ui.options).toHaveCount(4);
  await expect(page.getByRole("group", { name: "Spring" })).toHaveCount(1);
  await ui.options.last().click();
  expect(await trip.sent()).toEqual(["city=22"]);
  expect(warnings).toEqual([expect.stringContaining("Set valueKey")]);
});
