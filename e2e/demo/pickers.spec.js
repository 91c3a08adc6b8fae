import { expect, expectAccessible, expectToFitPhone, test, visit } from "./demo.js";
import { field, sample, type } from "./gallery.js";

const rows = (stage) => stage.locator("[data-pick-value]:not([data-pick-value=''])");

async function expectToSend(stage, sent) {
  await stage.locator(".button--primary").click();
  await expect(stage.page().locator(".notice")).toHaveText(`The form sent ${JSON.stringify(sent)}`);
}

test("a picker sends the picked value, and nothing else", { tag: "@main" }, async ({ page }) => {
  await visit(page, "/gallery/picker");
  const required = sample(page, "Without a select");
  await required.getByRole("button", { name: "Save" }).click();
  await expect(page.getByLabel("Post", { exact: true }).and(page.locator("input:invalid"))).toBeFocused();
  await type(required, "frames");
  await expect(required.getByRole("option")).toHaveText([/Turbo Frames/]);
  await expectAccessible(page);
  await required.getByRole("option").click();
  await required.getByRole("button", { name: "Save" }).click();
  await expect(page.locator(".notice")).toHaveText('The form sent {"link[post_id]":"1"}');

  const valued = sample(page, "The kit’s own look");
  await type(valued, "dark");
  await valued.getByRole("option", { name: /Dark mode/ }).click();
  await expect(field(valued)).toHaveValue("Dark mode without a framework");
  await valued.getByRole("button", { name: "Reset" }).click();
  await expect(field(valued)).toHaveValue("Debouncing a search field");
  await valued.getByRole("button", { name: "Save" }).click();
  await expect(page.locator(".notice")).toHaveText('The form sent {"featured_id":"2"}');
  await expectToFitPhone(page);
});

test("the gallery's pickers take local options, several values, new ones, and follow another", async ({
  page,
}) => {
  await visit(page, "/gallery/picker");
  for (const [title, steps, sent] of [
    ["A select’s own options", [["Country", "holland"]], { country: "NL" }],
    [
      "Several values, and new ones",
      [
        ["Tags", "css"],
        ["Tags", "Maps"],
      ],
      { "tag_ids[]": ["1", "2", "3"], "new_tags[]": ["Maps"] },
    ],
    [
      "One that depends on another",
      [
        ["Country of origin", "pol"],
        ["Town", "krak"],
      ],
      { origin: "PL", town: "Kraków" },
    ],
  ]) {
    for (const [name, text] of steps) {
      await page.getByRole("combobox", { name, exact: true }).fill(text);
      await expect(page.getByRole("option").and(page.locator("[data-pick-value]"))).toHaveCount(1);
      await page.locator("[data-highlighted]").click();
      await page.keyboard.press("Escape");
    }
    await sample(page, title).getByRole("button", { name: "Save" }).click();
    await expect(page.locator(".notice")).toHaveText(`The form sent ${JSON.stringify(sent)}`);
  }

  const tags = sample(page, "Several values, and new ones");
  await field(tags).pressSequentially("Forms");
  await field(tags).press("Tab");
  await expect(tags.locator(".live-search__chip bdi")).toHaveText([
    "Accessibility",
    "Rails",
    "CSS",
    "Maps",
    "Forms",
  ]);
  await expectAccessible(page);
});

test("pickers with JSON show avatars, load more pages, keep a query and read other keys", async ({
  page,
}) => {
  await visit(page, "/gallery/picker-json");
  const owner = sample(page, "Avatars, a second line and more pages");
  await field(owner).click();
  await expect(rows(owner)).toHaveCount(20);
  await expect(rows(owner).first()).toHaveText("Ada Ashgrove Design");
  await expect
    .poll(() =>
      rows(owner)
        .first()
        .locator("img")
        .evaluate((img) => img.naturalWidth),
    )
    .toBeGreaterThan(0);
  await expectAccessible(page);
  await rows(owner).last().scrollIntoViewIfNeeded();
  await expect(rows(owner)).toHaveCount(40);
  await owner.getByRole("option", { name: "Émile Ashgrove" }).click();
  await expectToSend(owner, { owner_id: "21" });

  const reviewers = sample(page, "Several picks from one search");
  await type(reviewers, "ada");
  await expect(rows(reviewers)).toHaveCount(5);
  for (const name of ["Ada Ashgrove", "Ada Marlstone"]) await reviewers.getByRole("option", { name }).click();
  await expect(field(reviewers)).toHaveValue("ada");
  await expect(reviewers.locator(".live-search__chip img")).toHaveCount(3);
  await page.keyboard.press("Escape");
  await expectToSend(reviewers, { "reviewer_ids[]": ["37", "1", "5"] });

  const article = sample(page, "An answer of another shape");
  await type(article, "frames");
  await expect(rows(article)).toHaveText(["Turbo Frames from the ground up"]);
  await page.keyboard.press("Enter");
  await expectToSend(article, { article: "post-1" });
  await expectToFitPhone(page);
});

test("the gallery's pickers create a record, pick every match, and list the select's own options above groups", async ({
  page,
}) => {
  const picker = (name) => page.getByRole("combobox", { name, exact: true });
  await visit(page, "/gallery/picker-records");
  await picker("Supplier").fill("Baltic Glue");
  await page.getByRole("option", { name: "Add Baltic Glue" }).click();
  const dialog = page.getByRole("dialog", { name: "New supplier" });
  await expect(dialog.getByLabel("Name")).toHaveValue("Baltic Glue");
  await dialog.getByLabel("Name").press("Enter");
  await expect(picker("Supplier")).toBeFocused();
  await expectToSend(sample(page, "A form for a new record"), { supplier_id: "Baltic Glue" });

  const months = sample(page, "Select all, and fewer chips");
  await picker("Months").fill("ber");
  await months.getByRole("option", { name: "Select all" }).click();
  await picker("Months").blur();
  await expect(months.locator(".live-search__chip--more")).toHaveText("+7");
  await expectToSend(months, { "months[]": "1 2 3 4 5 9 10 11 12".split(" ") });
  await expectAccessible(page);
  await expectToFitPhone(page);

  await visit(page, "/gallery/picker-json");
  const assignee = sample(page, "Groups, and options that are always there");
  await picker("Assignee").click();
  await expect(assignee.getByRole("listbox").getByRole("group").first()).toBeVisible();
  await assignee.getByRole("option", { name: "Anyone on my team" }).click();
  await expectToSend(assignee, { assignee: "team" });
});

test("an imported language reaches the picker whose form has that lang", async ({ page }) => {
  await visit(page, "/gallery/translation");
  const german = sample(page, "An imported language");
  await expect(german.getByRole("button", { name: "Mehl entfernen" })).toBeVisible();
  await type(german, "Zimt");
  await german.getByRole("option", { name: "„Zimt“ hinzufügen" }).click();
  await page.keyboard.press("Escape");
  await expectToSend(german, { "zutaten[]": ["Mehl", "Zimt"] });
});
