import { expect, expectAccessible } from "../support/test.js";
import { chips, pick, picker } from "./pickers.js";
import { test } from "./rails/test.js";

test("Rails' selects, new tags and added rows go through a 422, are saved, and can be emptied", async ({
  blog,
  page,
}) => {
  const credits = picker(page, "Credit");
  await blog.open("/articles/new");
  await pick(picker(page, "Author"), ["gra", "Grace"]);
  await pick(picker(page, "Tags"), "Hotwire", ["7", "Add 7"], ["<b>", "Add <b>"]);
  for (const [index, name] of ["Ken", "Sandi"].entries()) {
    await blog.click("Add credit");
    await pick(credits.nth(index), name);
  }
  await blog.click("Save");
  await expect(page.locator(".field_with_errors > select + live-search-field")).toBeVisible();
  await expect(chips(page)).toHaveText(["Hotwire", "7", "<b>"]);
  await expect(picker(page, "Author")).toHaveValue("Grace");
  await expect(credits.last()).toHaveValue("Sandi");
  await expectAccessible(page);

  await page.getByLabel("Title").fill("Pickers");
  await pick(picker(page, "Category"), "News");
  await blog.click("Save");
  await expect(blog.rows).toHaveText(["News by Grace", "Tags: 7, <b>, Hotwire", "Credits: Ken, Sandi"]);

  await blog.click("Edit");
  await picker(page, "Author").click();
  await page.getByRole("option", { name: "Next" }).click();
  await page.getByRole("option", { name: "Edsger" }).click();
  for (const _ of [1, 2, 3]) await picker(page, "Tags").press("Backspace");
  await page.getByLabel("Title").fill("");
  await blog.click("Save");
  await expect(page.getByRole("alert")).toBeVisible();
  await page.getByLabel("Title").fill("Pickers");
  await blog.click("Save");
  await expect(blog.rows).toHaveText(["News by Edsger", "Tags:", "Credits: Ken, Sandi"]);
});
