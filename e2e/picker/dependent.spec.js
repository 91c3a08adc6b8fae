import { raw } from "hotwire-live-search/helpers";
import { MORPHING } from "../support/pages.js";
import { expect } from "../support/test.js";
import { options, REMOTE, test, WRITINGS } from "./trip_page.js";

const country = WRITINGS.element(
  raw('<select id="country" name="country" aria-label="Country"><option>NO<option>GB</select>'),
);
const street = WRITINGS.element(
  raw(
    '<span id="road">Street</span><select id="street" name="street" aria-labelledby="road"><option value=""><option selected>High</select>',
  ),
  { dependsOn: { city: "city" } },
);

async function openChain(trip, head) {
  trip.answer = ({ params }) => options(params.get("country") === "NO" ? [1, 4] : [5]);
  await trip.open(
    [4],
    { ...REMOTE, dependsOn: { country: "country" } },
    { head, form: (city) => [country, city, street] },
  );
}

test("a change empties a chain of three, fires change and is said; the value goes with each request, also from the cache", {
  tag: ["@main", "@attribute"],
}, async ({ trip, ui, page }) => {
  await openChain(trip);
  await trip.field.click();
  await expect(ui.options).toHaveText(["Bergen", "Oslo"]);
  await trip.type("GB", page.getByRole("combobox", { name: "Country" }));
  await ui.press("Enter");
  await expect(trip.field).toHaveValue("");
  await expect(page.getByRole("combobox", { name: "Street" })).toHaveValue("");
  expect(await trip.sent()).toEqual(["country=GB", "city=", "street="]);
  expect((await trip.heard()).filter((event) => event.startsWith("change")).sort()).toEqual([
    "change city",
    "change country",
    "change street",
  ]);
  await expect(page.locator('[data-live-search-picker-target="status"]')).toHaveText([
    "",
    "City was emptied",
    "Street was emptied",
  ]);

  await trip.field.click();
  await expect(ui.options).toHaveText(["York"]);
  expect(trip.queries).toEqual(["?country=NO&q=", "?country=GB&q="]);
  expect((await ui.events("results")).map(({ cached }) => cached)).toEqual([false, false]);
});

test("a morph, Back and a reset do not empty it", { tag: "@firefox" }, async ({ trip, ui, page }) => {
  await openChain(trip, MORPHING);
  await page.locator("#country").selectOption("GB");
  await trip.pick("york");
  await ui.refreshPage();
  await page.evaluate(() => Turbo.visit("/elsewhere"));
  await expect(page.locator("h1")).toHaveText("/elsewhere");
  await ui.travel(-1);
  expect(await trip.sent()).toEqual(["country=GB", "city=5", "street="]);
  await page.getByRole("button", { name: "Reset" }).click();
  await expect(trip.field).toHaveValue("Oslo");
  expect(await trip.sent()).toEqual(["country=NO", "city=4", "street=High"]);
});

test("it may depend on radio buttons and a checkbox, and a wrong id is reported", async ({
  trip,
  page,
  complaints,
}) => {
  const others = raw(
    '<input type="radio" name="size" id="size" value="s" checked><input type="radio" name="size" value="l"><input type="checkbox" id="open" name="open">',
  );
  await trip.open(
    [4],
    { ...REMOTE, url: "/cities?size=any", dependsOn: { size: "size", open: "open", lost: "nothing" } },
    { form: (city) => [others, city] },
  );
  await page.getByRole("radio").last().check();
  await expect(trip.field).toHaveValue("");
  await trip.pick("berg");
  expect(trip.queries).toEqual(["?size=l&open=&lost=&q=berg"]);
  expect(complaints.splice(0)).toEqual([expect.stringContaining('dependsOn names "nothing"')]);
});
