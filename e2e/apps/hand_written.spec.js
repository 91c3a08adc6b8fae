import { exampleIn } from "../support/manual.js";
import { expect, expectAccessible, test } from "../support/test.js";

function openExample(ui, heading, options) {
  return ui.open(options, {
    markup: () => exampleIn("docs/back-ends.md", heading),
    frameOnly: true,
    css: "input { min-height: 24px }",
  });
}

test("the manual's hand-written inline search works", { tag: "@main" }, async ({ ui, page }) => {
  await openExample(ui, "Inline", {});
  await ui.search("oslo");
  await ui.agreesOn("oslo");
  await expectAccessible(page);
});

for (const [heading, options, open] of [
  ["Dropdown", { dropdown: true }, (ui) => ui.field.click()],
  ["Palette", { modal: true }, (ui) => ui.press("Control+k")],
]) {
  test(`the manual's hand-written ${heading} opens, searches, closes and leads on`, { tag: "@main" }, async ({
    ui,
    page,
  }) => {
    await openExample(ui, heading, options);
    await open(ui);
    await ui.search("oslo");
    await expect(ui.options).toHaveText(["oslo 1", "oslo 2", "oslo 3"]);
    await expectAccessible(page);
    await ui.press("Escape");
    await expect(ui.link("oslo 1")).toBeHidden();

    await open(ui);
    await ui.press("ArrowDown");
    const chosen = await ui.highlighted.textContent();
    await ui.press("Enter");
    await expect(page.locator("h1")).toHaveText(`/item/${chosen}`);
  });
}
