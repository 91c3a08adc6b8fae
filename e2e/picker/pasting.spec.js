import { html } from "hotwire-live-search/helpers";
import { expect } from "../support/test.js";
import { FETCHED, SERVERS, test } from "./trip_page.js";

const multiple = true;
const names = (count) => Array.from({ length: count }, (_, at) => `t${at + 1}`);
const echo = ({ query }) => html`${!query.includes(",") && html`<option value="${query}">${query}</option>`}`;

for (const [server, given] of Object.entries(SERVERS)) {
  test(`${server}: a paste stops at the limit, where a value that is picked takes no room, and at a failure`, {
    tag: "@main",
  }, async ({ trip, ui }) => {
    trip.answer = echo;
    await trip.open([4], { ...given, maxItems: 3 }, { multiple });
    await trip.paste(["Oslo", ...names(200)].join(", "));
    await expect(trip.chips).toHaveText(["Oslo", "t1", "t2"]);
    await expect(trip.field).toHaveValue(names(200).slice(2).join(", "));
    await expect(ui.part("message")).toHaveText("198 values were not added. You can select at most 3");
    await expect(trip.said).toHaveText("t2 added");
    expect(trip.queries).toEqual(["?q=t1", "?q=t2"]);

    await trip.open([], given, { multiple });
    trip.answer = (request) => (request.query === "t1" ? echo(request) : void request.send("", 429));
    await trip.paste(names(20).join("\n"));
    await expect(ui.part("errorState")).toBeVisible();
    await expect(trip.chips).toHaveText(["t1"]);
    await expect(trip.field).toHaveValue(names(20).slice(1).join(", "));
    expect(trip.queries).toHaveLength(4);
  });

  test(`${server}: Tab in the middle of a paste loses nothing`, { tag: "@attribute" }, async ({
    trip,
    ui,
  }) => {
    await trip.open([], given, { multiple });
    const asked = trip.holdNext();
    await trip.paste("Bergen\nOslo\nYork", { settles: false });
    await asked;
    await ui.press("Tab");
    trip.respond(await asked);
    await trip.holds(1, 4, 5);
    await expect(trip.list).toBeHidden();
  });
}

test("a paste looks up at most 100 parts and takes at most 1,000, and Enter goes on with the rest", async ({
  trip,
  ui,
}) => {
  trip.answer = echo;
  await trip.open([], FETCHED, { multiple });
  await trip.paste(names(102).join("\n"));
  await expect(trip.chips).toHaveCount(100);
  await expect(trip.field).toHaveValue("t101, t102");
  await expect(ui.part("message")).toHaveText("2 values were not added");
  expect(trip.queries).toHaveLength(100);
  await ui.press("Enter");
  await expect(trip.chips).toHaveCount(102);

  await trip.open([], { createName: "new" }, { multiple });
  await trip.paste(names(1001).join(","));
  await expect(trip.chips).toHaveCount(1000);
  await expect(trip.field).toHaveValue("t1001");
  await expect(ui.part("message")).toHaveText("1 value was not added");
});
