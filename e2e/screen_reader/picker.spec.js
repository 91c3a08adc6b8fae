import { html } from "hotwire-live-search/helpers";
import { expect, ONE_AT_A_TIME, test } from "./test.js";

test.describe.configure(ONE_AT_A_TIME);

const PEOPLE = ["Ada Lovelace", "Alan Turing"];

test("a picker is named by its label, and says what was picked", async ({ visit, orca, page }) => {
  await visit(
    { dropdown: true, pickName: "owner_id", inputId: "owner" },
    {
      before: html`<form><label for="owner">Owner</label>`,
      after: html`<button>Save</button></form>`,
      rowCount: PEOPLE.length,
      rows: () =>
        html`<ul>${PEOPLE.map((name, index) => html`<li role="option" data-pick-value="${index + 1}">${name}</li>`)}</ul>`,
    },
  );
  await orca.press("Tab");
  await orca.says("Owner editable combo box", "Focus mode");
  await orca.type("a");
  await orca.says("expanded", "2 results");
  await orca.press("Down");
  await orca.says("List with 2 items", "Ada Lovelace");
  await orca.press("Down");
  await orca.says("Alan Turing");
  await orca.press("Return");
  await orca.says("Owner editable combo box", "Alan Turing");
  await expect(page.locator('[name="owner_id"]')).toHaveValue("2");

  await orca.press("Tab");
  await orca.says("Save push button", "Browse mode");
});
