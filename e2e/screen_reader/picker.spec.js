import { html, liveSearch } from "hotwire-live-search/helpers";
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

const OPTIONS = html`<option value="1" selected>Ada Lovelace</option><option value="2">Alan Turing</option>`;

function form(select, given) {
  const picker = liveSearch({ pick: select, ...given });
  return () => html`<form><label for="owner">Owner</label>${picker}<input aria-label="Note"></form>`;
}

for (const [source, given] of Object.entries({
  local: {},
  remote: { url: "/search", turboFrame: "results" },
})) {
  test(`a ${source} pick is one combobox, which opens, picks, and says what it has kept`, async ({
    visit,
    orca,
    page,
  }) => {
    const markup = form(html`<select id="owner" required>${OPTIONS}</select>`, given);
    await visit({}, { markup, frameOnly: true, rowCount: 2, rows: () => OPTIONS });
    await orca.press("Tab");
    await orca.says("Owner editable combo box", "Ada Lovelace", "Focus mode");
    await orca.press("Down");
    await orca.says("List with 2 items", "Ada Lovelace");
    await orca.press("Down");
    await orca.says("Alan Turing");
    await orca.press("Return");
    await orca.says("Owner editable combo box", "Alan Turing");
    await expect(page.locator("select")).toHaveValue("2");
    await orca.type("x");
    await orca.says(given.url ? "2 results" : "No results");
    await orca.press("Tab");
    await orca.says("Note entry", "Alan Turing kept");
  });
}

test("chips are said with the field, and so are adding, a new value and removing", async ({
  visit,
  orca,
}) => {
  await visit(
    {},
    {
      markup: form(html`<select id="owner" name="ids[]" multiple>${OPTIONS}</select>`, { createName: "new" }),
    },
  );
  await orca.press("Tab");
  await orca.says("Owner editable combo box", "Selected: Ada Lovelace", "Focus mode");
  await orca.type("z");
  await orca.says("Add z");
  await orca.press("Return");
  await orca.says("z added");
  await orca.press("Escape");
  await orca.says("collapsed");
  await orca.press("Left");
  await orca.says("Remove z push button");
  await orca.press("Left");
  await orca.says("Remove Ada Lovelace push button");
  await orca.press("Delete");
  await orca.says("Ada Lovelace removed", "Owner editable combo box");
  await orca.type("al");
  await orca.says("Alan Turing");
});

test("a dependent picker says that it was emptied", async ({ visit, orca }) => {
  const picker = form(html`<select id="owner">${OPTIONS}</select>`, { dependsOn: { staff: "staff" } });
  await visit({}, { markup: () => html`<label><input type="checkbox" id="staff"> Staff</label>${picker()}` });
  await orca.press("Tab");
  await orca.says("Staff check box");
  await orca.press("space");
  await orca.says("Owner was emptied");
});
