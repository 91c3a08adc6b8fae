import { randomUUID } from "node:crypto";
import { expect } from "../support/test.js";
import { test } from "./django/test.js";
import { chips, pick, picker } from "./pickers.js";

test("Django's widgets save a foreign key, a many-to-many and a formset's added rows, through a 422", async ({
  open,
  page,
}) => {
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
