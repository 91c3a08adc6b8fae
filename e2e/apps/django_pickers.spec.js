import { randomUUID } from "node:crypto";
import { expect } from "../support/test.js";
import { test } from "./django/test.js";
import { chips, pick, picker } from "./pickers.js";

test("Django's widgets save a foreign key, a many-to-many and a formset's added rows, through a 422", {
  tag: "@main",
}, async ({ open, page }) => {
  const name = randomUUID();
  const loans = picker(page, "Book:");
  const save = () => page.getByRole("button", { name: "Save" }).click();
  async function expectShelf(books) {
    await expect(picker(page, "Featured")).toHaveValue("Emma");
    await expect(chips(page)).toHaveText(books);
    await expect(loans).toHaveCount(2);
    await expect(loans.first()).toHaveValue("The Trial");
    await expect(loans.last()).toHaveValue("Dracula");
  }

  await open("/shelves/new/");
  await page.getByLabel("Name").fill(name);
  await save();
  await expect(picker(page, "Featured")).toBeFocused();
  await pick(picker(page, "Featured"), "Emma");
  await save();
  await expect(page.locator("h1")).toHaveText("Shelf");

  await open("/shelves/new/");
  await page.getByLabel("Name").fill(name);
  await pick(picker(page, "Featured"), "Emma");
  await pick(picker(page, "Books"), ["prej", "Pride & <Prejudice>"], "The Waves");
  for (const title of ["The Trial", "Dracula"]) {
    await page.getByRole("button", { name: "Add loan" }).click();
    await pick(loans.last(), title);
  }
  await save();
  await expect(page.getByText("That name is taken.")).toBeVisible();
  await expectShelf(["Pride & <Prejudice>", "The Waves"]);

  await page.getByLabel("Name").fill(`${name} 2`);
  await page.getByRole("button", { name: "Remove The Waves" }).click();
  await save();
  await expect(page.locator("h1")).toHaveText("Shelf");
  await page.reload();
  await expectShelf(["Pride & <Prejudice>"]);
});

test("the admin's own autocomplete view feeds a picker page by page, and its login page is no list", async ({
  open,
  page,
  context,
  djangoOrigin,
}) => {
  const keeper = picker(page, "Keeper");
  const options = page.getByRole("option").and(page.locator("[data-pick-value]"));
  await open("/shelves/new/");
  await keeper.click();
  await expect(page.getByRole("button", { name: "Try again" })).toBeVisible();
  await expect(options).toHaveCount(0);

  const { value: csrfmiddlewaretoken } = (await context.cookies()).find(({ name }) => name === "csrftoken");
  const form = { username: "librarian", password: "only for tests", csrfmiddlewaretoken };
  const login = await page.request.post(`${djangoOrigin}/admin/login/`, { form, maxRedirects: 0 });
  expect(login.status()).toBe(302);
  await keeper.press("Enter");
  for (const count of [20, 40]) {
    await expect(options).toHaveCount(count);
    await options.last().scrollIntoViewIfNeeded();
  }
  await expect(options).toHaveCount(45);
  await expect(options.last()).toHaveText("Reader 45");

  await pick(keeper, ["43", "Reader 43"]);
  await page.getByLabel("Name").fill(randomUUID());
  await pick(picker(page, "Featured"), "Emma");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.locator("h1")).toHaveText("Shelf");
  await page.reload();
  await expect(keeper).toHaveValue("Reader 43");
});

test("the recipe for Django admin has pickers without Turbo, and shows a validation error", async ({
  open: _,
  page,
  djangoOrigin,
}) => {
  const name = randomUUID();
  const save = () => page.getByRole("button", { name: "Save and continue editing" }).click();
  // The probe waits for Turbo's first event, which this page never fires.
  await page.addInitScript(() => (window.started = true));
  await page.goto(`${djangoOrigin}/admin/library/shelf/add/`);
  await page.getByLabel("Username").fill("librarian");
  await page.getByLabel("Password").fill("only for tests");
  await page.getByRole("button", { name: "Log in" }).click();
  await expect(page.locator("live-search-field")).toHaveCount(3);
  expect(await page.evaluate(() => "Turbo" in window)).toBe(false);

  await pick(picker(page, "Featured"), "Emma");
  await pick(picker(page, "Books"), "The Waves");
  await save();
  await expect(page.locator(".field-name")).toContainText("This field is required.");
  await expect(page.locator("live-search-field")).toHaveCount(3);
  await page.getByLabel("Name").fill(name);
  await save();
  await expect(page.getByText("was added successfully")).toBeVisible();
  await expect(picker(page, "Featured")).toHaveValue("Emma");
  await expect(chips(page)).toHaveText(["The Waves"]);
});
