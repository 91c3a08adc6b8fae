import { randomUUID } from "node:crypto";
import { demoFixture } from "../demo/demo.js";
import { test as base, expect, ONE_AT_A_TIME } from "./test.js";

const test = base.extend({
  demo: demoFixture,

  /** Opens a page of the demo, with the focus on the control of that name. */
  enter: ({ demo, orca, page }, use) =>
    use(async (path, role, name) => {
      await page.goto(demo.origin + path);
      await orca.says("Finished loading");
      await page.bringToFront();
      await page.getByLabel("Dark theme").focus();
      await orca.reaches("Dark theme");
      await page.getByRole(role, { name, exact: true }).first().focus();
      await orca.reaches(name);
    }),
});

test.describe.configure(ONE_AT_A_TIME);
test.skip(({ browserName }) => browserName !== "chromium", "The demo is left to one engine");

test("after Add, the Name field is said and takes what is typed", async ({ enter, orca, page }) => {
  await enter("/people", "textbox", "Name");
  await page.getByLabel("Name", { exact: true }).fill("Zed");
  await page.getByLabel("Email", { exact: true }).fill(`${randomUUID()}@example.org`);
  await page.locator("#person-team").selectOption("Sales");
  await page.getByRole("button", { name: "Add", exact: true }).focus();
  await orca.says("Add push button");
  await orca.press("Return");
  await orca.says("Added Zed", "Name entry", "Focus mode");
  await orca.type("kim");
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue("kim");
});

test("Delete is said, and so is the row that takes the focus", async ({ enter, orca, page }) => {
  page.on("dialog", (dialog) => dialog.accept());
  await enter("/people?q=dana", "button", "Delete Dana Ashgrove");
  await orca.press("Return");
  await orca.says("Deleted Dana Ashgrove", "Dana Brightwater");
});

for (const [query, count] of Object.entries({ "q=ada&": 5, "": 60 })) {
  test(`removing ${query ? "a" : "the last"} chip says the count once`, {
    tag: query ? "@sweep" : [],
  }, async ({ enter, orca }) => {
    await enter(`/people?${query}team=Sales`, "link", "Remove filter Sales");
    await orca.press("Return");
    await orca.says(`${count} results`);
    await orca.press("Tab");
    await orca.says(/link|entry|region/);
    expect(orca.timesSaid(`${count} results`) + orca.timesSaid(`${count} people`)).toBe(1);
  });
}

test("closing a palette in the gallery says none of the page's other buttons", async ({ enter, orca }) => {
  await enter("/gallery/palette", "button", "Find a topic or option");
  await orca.press("Return");
  await orca.says("Search the gallery");
  await orca.press("Escape");
  // Orca looks for the focus in silence when its field has gone, and would find it past a Tab that came too soon.
  await orca.reaches("Find a topic or option");
  await orca.press("Tab");
  await orca.says("Dark theme");
  await orca.press("space");
  await orca.says("pressed");
  expect(orca.timesSaid("Copy")).toBe(0);
});
