import { html } from "hotwire-live-search/helpers";
import { sendStream } from "../support/pages.js";
import { expect } from "../support/test.js";
import { options, REMOTE, test } from "./trip_page.js";

const selectOf = (content) => () =>
  html`<select name="city" id="city"><option value=""></option>${content}</select>`;

const GROUPED = html`<optgroup label="Norway"><option value="1" data-keywords="rain">Bergen</option><option value="4" disabled>Oslo</option></optgroup>
  <optgroup label="Closed" disabled><option value="2">Łódź</option></optgroup>
  <optgroup label="Secret" hidden><option value="7">Zürich</option></optgroup>
  <option value="3" hidden>New York</option><option value="5">York</option>`;

test("local options match any word order, blind to case and accents, and those that begin so come first", {
  tag: "@main",
}, async ({ trip, ui, site }) => {
  await trip.open();
  for (const [query, found] of Object.entries({
    "york ne": ["New York"],
    yor: ["York", "New York"],
    LODZ: ["Łódź"],
    "\u00a0zu\u0308rich  <": ["Zürich <CH>"],
    ｏｓｌｏ: ["Oslo"],
  })) {
    await trip.type(query);
    await expect(ui.options).toHaveText(found);
    await expect(ui.highlighted).toHaveText(found[0]);
  }
  await expect(ui.part("status")).toHaveText("1 result");
  await trip.type("zz");
  await expect(ui.part("emptyState")).toBeVisible();
  expect(site.requests).toHaveLength(1);
});

for (const source of ["select", "answer"]) {
  test(`groups, and disabled and hidden options of the ${source} are respected`, { tag: "@main" }, async ({
    trip,
    ui,
    page,
  }) => {
    trip.answer = () => GROUPED;
    await (source === "select" ? trip.open([], {}, { select: selectOf(GROUPED) }) : trip.open([], REMOTE));
    await trip.field.click();
    await expect(ui.options).toHaveText(["Bergen", "Oslo", "Łódź", "York"]);
    await expect(page.getByRole("group", { name: "Norway" }).getByRole("option")).toHaveText([
      "Bergen",
      "Oslo",
    ]);
    await expect(ui.options.and(page.locator("[aria-disabled]"))).toHaveText(["Oslo", "Łódź"]);
    if (source === "answer") await expect(ui.part("status")).toHaveText("4 results");
    await ui.options.nth(1).click({ force: true });
    await trip.type("Oslo");
    await ui.press("Tab");
    await trip.holds();
    await trip.pick("rain");
    await trip.holds(1);
  });
}

test("a long list shows a part and says so; arrows and scrolling reach the rest, and the pick is in sight", {
  tag: ["@main", "@firefox", "@attribute"],
}, async ({ trip, ui, page }) => {
  const many = Array.from(
    { length: 1200 },
    (_, at) => html`<option value="${at + 1}"${at === 999 && html` selected`}>Town ${at + 1}</option>`,
  );
  await trip.open([], {}, { select: selectOf(many) });
  await trip.field.click();
  await expect(ui.options).toHaveCount(50);
  await expect(ui.highlighted).toHaveText("Town 1000");
  await expect(trip.list).toContainText("Showing 50 of 1,200");
  await expect(trip.said).toHaveText("Showing 50 of 1,200");

  const matches = many.filter((_, at) => String(at + 1).includes("11")).length;
  await trip.type("town 11");
  await ui.press("ArrowUp");
  await expect(ui.highlighted).toHaveAttribute("aria-posinset", String(matches));
  await ui.press("ArrowDown", ...Array(49).fill("ArrowDown"));
  await expect(trip.list).toContainText(`Showing 100 of ${matches}`);
  await expect(ui.highlighted).toHaveAttribute("aria-posinset", "50");
  await expect(async () => {
    await page.locator(".live-search__options").evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await expect(ui.options).toHaveCount(matches, { timeout: 100 });
  }).toPass();
  await expect(trip.list).not.toContainText("Showing");
});

test("a remote pick adds its option, and a label keeps the spaces between blocks and stays text", async ({
  trip,
  ui,
}) => {
  trip.answer = () => html`<div data-pick-value="9"><div>B<b>ob</b></div><div>${"<Sales>"}</div></div>`;
  await trip.open([4], REMOTE);
  await trip.pick("b");
  await expect(trip.field).toHaveValue("Bob <Sales>");
  await expect(trip.select.locator("option:checked")).toHaveText("Bob <Sales>");
  expect(await trip.sent()).toEqual(["city=9"]);
  await expect(trip.select.locator("[selected]")).toHaveText("Oslo");
  expect(await ui.events("live-search-picker:picked")).toEqual([{ value: "9", label: "Bob <Sales>" }]);
});

for (const [way, wiring] of Object.entries({
  "a paging link": "",
  "a stream link": html` data-turbo-stream`,
})) {
  test(`${way} works in the list, in each of two pickers with one frame id`, { tag: "@main" }, async ({
    trip,
    ui,
    page,
  }) => {
    trip.answer = (request) => {
      if (!request.params.has("page"))
        return html`<div id="rows">${options([1, 2])}</div><div id="more"><a href="/cities?q=${request.query}&page=2"${wiring}>More</a></div>`;
      return wiring
        ? sendStream(request, ["append", "rows", options([4])], ["remove", "more"])
        : options([4]);
    };
    await trip.open([], REMOTE, { form: (picker) => html`${picker}<template>${picker}</template>` });
    await page
      .locator("template")
      .evaluate((row) => row.insertAdjacentHTML("afterend", row.innerHTML.replaceAll('"city"', '"stop"')));
    for (const field of await page.getByRole("combobox").all()) {
      await trip.type("o", field);
      await ui.press("ArrowUp", "Enter");
      await ui.options.getByText("Oslo").click();
      await expect(field).toHaveValue("Oslo");
    }
    expect(await trip.sent()).toEqual(["city=4", "stop=4"]);
    expect(await ui.address()).toBe("/trip");
  });
}

test("a failed search says so, keeps the pick, and its retry works", {
  tag: ["@main", "@attribute"],
}, async ({ trip, ui }) => {
  await trip.open([4], REMOTE);
  trip.answer = (request) => void request.send("", 500);
  await trip.type("ber");
  await expect(ui.part("errorState")).toBeVisible();
  expect(await trip.sent()).toEqual(["city=4"]);
  trip.answer = undefined;
  await ui.part("retryButton").click();
  await expect(ui.highlighted).toHaveText("Bergen");
});

test("a multiple select lays out none of its options, and lists those that the app has not hidden", {
  tag: "@attribute",
}, async ({ trip, ui, page }) => {
  await trip.open([4], {}, { multiple: true, css: 'option[value="3"] { display: none }' });
  await trip.type("york");
  await expect(ui.options).toHaveText(["York"]);
  await expect(page.locator('option[value="5"]')).toHaveCSS("display", "table-column");
});
