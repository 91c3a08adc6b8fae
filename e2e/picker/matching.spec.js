import { html } from "hotwire-live-search/helpers";
import { expect, expectAccessible } from "../support/test.js";
import { test } from "./trip_page.js";

const NEAR = "No exact match. These are close";

function countries(multiple) {
  const select = () => html`<select name="city" id="city" ${multiple && "multiple"}>
    ${!multiple && html`<option value=""></option>`}
    <optgroup label="Europe"><option>Spain<option>Germany<option>Isle of Man<option>Russia<option>Côte d’Azur</optgroup>
    <optgroup label="America"><option>Cayman Islands<option>Tampa<option>Panama<option data-keywords="US">United States</optgroup>
    <optgroup label="Asia"><option>서울<option>Zone 1234</optgroup></select>`;
  return { select, multiple };
}

const marked = (page) => page.evaluate(() => [...(CSS.highlights.get("live-search") ?? [])].map(String));

test("the best match is first and highlighted, groups stay whole, and the marks show what matched", {
  tag: ["@main", "@attribute"],
}, async ({ trip, ui, page }) => {
  await trip.open([], { highlight: true }, countries());
  for (const [query, labels, marks] of [
    ["man", ["Isle of Man", "Germany", "Cayman Islands"], ["Man", "man", "man"]],
    ["us", ["United States", "Russia"], ["U", "S", "us"]],
    ["pa", ["Panama", "Tampa", "Spain"], ["Pa", "pa", "pa"]],
    ["cotedazur", ["Côte d’Azur"], ["Côte d’Azur"]],
    ["asia", ["서울", "Zone 1234"], []],
  ]) {
    await trip.type(query);
    await expect(ui.options, query).toHaveText(labels);
    await expect(ui.highlighted).toHaveText(labels[0]);
    expect(await marked(page)).toEqual(marks);
    if (query === "pa") await expect(trip.list.getByRole("group")).toHaveText([/^America/, /^Europe/]);
  }
  for (const step of ["ㅅ", "서", "성", "서우", "서울"]) {
    await trip.type(step);
    await expect(ui.options, step).toHaveText(["서울"]);
    await expect(trip.list).not.toContainText(NEAR);
  }
});

test("near matches are shown and spoken as such, and Enter takes one, but Tab and autofill do not", {
  tag: "@main",
}, async ({ trip, ui, page }) => {
  await trip.open([], { highlight: true }, { ...countries(), css: "form > button { min-height: 24px }" });
  await trip.type("zone 1243");
  await expect(ui.part("emptyState")).toBeVisible();
  await trip.type("germnay");
  await expect(ui.options).toHaveText(["Germany"]);
  await expect(trip.list.getByText(NEAR)).toBeVisible();
  await expect(ui.part("status")).toHaveText(`${NEAR}. 1 result`);
  expect(await marked(page)).toEqual(["Germany"]);
  await expectAccessible(page);

  await ui.press("Tab");
  await expect(trip.field).toHaveValue("");
  await trip.type("germnay");
  await ui.options.hover();
  await ui.press("Tab");
  await expect(trip.field).toHaveValue("");
  for (const [filled, taken] of [
    ["Germnay", ""],
    ["Panama", "Panama"],
  ]) {
    await trip.field.evaluate((field, text) => {
      field.value = text;
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }, filled);
    await ui.settled();
    expect(await trip.sent()).toEqual([`city=${taken}`]);
  }
  await trip.pick("germnay");
  expect(await trip.sent()).toEqual(["city=Germany"]);
});

test("Add stays highlighted over a guess, and pasting takes none", async ({ trip, ui }) => {
  await trip.open([], { createName: "new" }, countries(true));
  await trip.type("Spein");
  await expect(ui.options).toHaveText(["Spain", "Add Spein"]);
  await expect(ui.highlighted).toHaveText("Add Spein");
  await ui.press("Enter");
  await trip.paste("Panamo, tampa");
  await expect
    .poll(async () => (await trip.sent()).sort())
    .toEqual(["city=Tampa", "new=Panamo", "new=Spein"]);

  await trip.open([], {}, countries(true));
  await trip.paste("Panamo, tampa");
  await expect(trip.chips).toHaveText(["Tampa"]);
  await expect(trip.field).toHaveValue("Panamo");
  await ui.press("Tab");
  expect(await trip.sent()).toEqual(["city=Tampa"]);
});
