import { expect, expectAccessible } from "../support/test.js";
import { chips, pick, picker } from "./pickers.js";
import { test } from "./rails/test.js";

for (const writing of ["attribute", "tag"]) {
  test(`with the ${writing}, Rails' selects, new tags and added rows go through a 422, are saved, and can be emptied`, async ({
    blog,
    page,
  }) => {
    test.slow();
    const credits = picker(page, "Credit");
    await blog.open(`/articles/new?writing=${writing}`);
    await pick(picker(page, "Author"), ["gra", "Grace"]);
    await pick(picker(page, "Tags"), "Hotwire", ["7", "Add 7"], ["<b>", "Add <b>"]);
    for (const [index, name] of ["Ken", "Sandi"].entries()) {
      await blog.click("Add credit");
      await pick(credits.nth(index), name);
    }
    await blog.click("Save");
    await expect(page.locator(".field_with_errors > select ~ live-search-field")).toBeVisible();
    await expect(page.locator("live-search-field[data-overlay]")).toHaveCount(writing === "tag" ? 0 : 5);
    await expect(chips(page)).toHaveText(["Hotwire", "7", "<b>"]);
    await expect(picker(page, "Author")).toHaveValue("Grace");
    await expect(credits.last()).toHaveValue("Sandi");
    await expectAccessible(page);

    await page.getByLabel("Title").fill("Pickers");
    await pick(picker(page, "Category"), "News");
    // With createOnLeave, a comma ends one tag, and Save takes the one that was not confirmed.
    await picker(page, "Tags").pressSequentially("Css,Maps");
    // The click is sent without the pointer, so that the field is never left.
    await page.getByRole("button", { name: "Save" }).dispatchEvent("click");
    await expect(blog.rows).toHaveText([
      "News by Grace",
      "Tags: 7, <b>, Css, Hotwire, Maps",
      "Credits: Ken, Sandi",
    ]);

    await blog.click("Edit");
    await picker(page, "Author").click();
    // The attribute's authors are one JSON list, and the tag's are a frame with Kaminari's links.
    if (writing === "tag") await page.getByRole("option", { name: "Next" }).click();
    await page.getByRole("option", { name: "Edsger" }).click();
    for (const _ of [1, 2, 3, 4, 5]) await picker(page, "Tags").press("Backspace");
    await page.getByLabel("Title").fill("");
    await blog.click("Save");
    await expect(page.getByRole("alert")).toBeVisible();
    await page.getByLabel("Title").fill("Pickers");
    await blog.click("Save");
    await expect(blog.rows).toHaveText(["News by Edsger", "Tags:", "Credits: Ken, Sandi"]);
  });
}
