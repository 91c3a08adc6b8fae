import { expect, ONE_AT_A_TIME, test } from "./test.js";

test.describe.configure(ONE_AT_A_TIME);

test("a dropdown speaks its options, and the field again after a caret key", { tag: "@firefox" }, async ({
  visit,
  orca,
  ui,
}) => {
  await visit({ dropdown: true });
  await orca.press("Tab");
  await orca.says("Search editable combo box", "Focus mode");
  await orca.type("bern");
  await ui.shows("bern");
  await orca.says("expanded", "3 results");

  for (const [key, next, letter] of [
    ["Left", "Left", /^r$/],
    ["Right", "Left", /^r$/],
    ["Home", "Right", /^e$/],
    ["End", "Left", /^n$/],
  ]) {
    await orca.press("Down");
    await orca.says("List with 3 items", "bern 1");
    await orca.press(key);
    await orca.says("Search editable combo box", /^bern\.$/);
    await expect(ui.highlighted).toHaveCount(0);
    await orca.press(next);
    await orca.says(letter);
  }
});
