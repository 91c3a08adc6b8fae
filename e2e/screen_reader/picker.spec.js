import { html, liveSearch } from "hotwire-live-search/helpers";
import { JSON_TYPE, withAttribute } from "../picker/trip_page.js";
import { at, sendStream } from "../support/pages.js";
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
  test(`a ${source} pick is one combobox, which opens, picks, and says what Tab has taken`, {
    tag: source === "local" ? "@sweep" : [],
  }, async ({ visit, orca, page }) => {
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
    await orca.type("ada");
    await orca.says(given.url ? "2 results" : "1 result", "Ada Lovelace");
    await orca.press("Tab");
    await orca.says("Note entry", "Selected: Ada Lovelace");
    await expect(page.locator("select")).toHaveValue("1");
  });
}

test("chips are said on coming to the field, and after that only what is added or removed", async ({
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
  expect(orca.timesSaid("Selected:")).toBe(1);
  await orca.press("Tab");
  await orca.says("Note entry");
  await orca.pressWith("shift", "Tab");
  await orca.says("Owner editable combo box", "Selected: z");
  expect(orca.timesSaid("Selected:")).toBe(2);
});

test("a dependent picker says that it was emptied", async ({ visit, orca }) => {
  const picker = form(html`<select id="owner">${OPTIONS}</select>`, { dependsOn: { staff: "staff" } });
  await visit({}, { markup: () => html`<label><input type="checkbox" id="staff"> Staff</label>${picker()}` });
  await orca.press("Tab");
  await orca.says("Staff check box");
  await orca.press("space");
  await orca.says("Owner was emptied");
});

function bare(name, options, { multiple, ...given } = {}) {
  const select = html`<select id="${name}" name="${name}" ${multiple && "multiple"}>${options}</select>`;
  return html`<div><label for="${name}">${name}</label> ${withAttribute(select, given)}</div>`;
}

const SKILLS = html`<option selected>Carving</option><option>Sewing</option><option>Weaving</option>`;

test("in browse mode a select with the attribute is one combobox, and a chip is read once", {
  tag: "@firefox",
}, async ({ visit, orca }) => {
  const pickers = [bare("Owner", OPTIONS), bare("Skills", SKILLS, { multiple: true })];
  await visit({}, { markup: () => html`<form>${pickers}<p>The end</p></form>` });
  const inBrowsersToolbar = orca.timesSaid("combo box");
  await orca.press("Down");
  await orca.says("Owner editable combo box", "Ada Lovelace");
  await orca.press("Down");
  await orca.says("Remove Carving push button", "Skills editable combo box");
  await orca.press("Down");
  await orca.says("The end");
  const times = ["combo box", "Ada Lovelace", "Carving", "Sewing", "statusbar"].map((text) =>
    orca.timesSaid(text),
  );
  expect(times).toEqual([inBrowsersToolbar + 2, 1, 1, 0, 0]);
});

test("typing says what is picked already, what can be added and the limit; a paste says its rest", async ({
  visit,
  orca,
}) => {
  const picker = bare("Skills", SKILLS, { multiple: true, createName: "new", maxItems: 3 });
  await visit(
    {},
    { markup: () => html`<form><input aria-label="List" value="Sewing, Weaving, Baking">${picker}</form>` },
  );
  await orca.press("Tab");
  await orca.says("List entry", "Focus mode");
  await orca.pressWith("ctrl", "c");
  await orca.press("Tab");
  await orca.says("Skills editable combo box", "Selected: Carving");
  await orca.type("Carving");
  await orca.says("Selected: Carving");
  await orca.press("Escape");
  await orca.says("Carving kept");
  await orca.type("Welding");
  await orca.says("Add Welding");
  await orca.press("Return");
  await orca.says("Welding added");

  await orca.pressWith("ctrl", "v");
  await orca.says("Sewing added", "2 values were not added. You can select at most 3");
  await orca.press("Escape");
  await orca.says("Carving, Welding, Sewing kept");
  expect(orca.timesSaid("at most 3")).toBe(1);
  await orca.type("wea");
  await orca.says("You can select at most 3");
  expect(orca.timesSaid("No results")).toBe(0);
});

test("a count waits for a pause, near matches are called so, and dropped text says what stays", async ({
  visit,
  orca,
  page,
}) => {
  const select = html`<select id="owner"><option></option>${OPTIONS}</select>`;
  await page.clock.install();
  await visit({}, { markup: form(select, { clearButton: true }) });
  await orca.press("Tab");
  await orca.says("Owner editable combo box", "Ada Lovelace", "Focus mode");
  // The page's time stands still, so that a busy machine makes no pause between two keys.
  await page.clock.pauseAt(Date.now() + 60_000);
  await orca.type("turi");
  await orca.says("Alan Turing");
  await expect(page.getByRole("combobox")).toHaveValue("turi");
  await page.clock.resume();
  await orca.says("1 result");
  await orca.type("gn");
  await orca.says("No exact match. These are close");
  expect(orca.phrases.filter((phrase) => /^\d+ result/.test(phrase))).toEqual(["1 result"]);

  await orca.type("xx");
  await orca.says("No results found");
  await orca.press("Tab");
  await orca.says("Clear selection push button", "Browse mode", "Ada Lovelace kept");
  await orca.press("Down");
  await orca.says("Note entry");
  expect(orca.timesSaid("statusbar")).toBe(0);
});

function people({ params, query, send }) {
  const first = params.has("page") ? 13 : 1;
  const person = (id) => ({ id, text: `Person ${id}`, detail: `Room ${id}` });
  const results = Array.from({ length: 12 }, (_, place) => person(first + place));
  send(
    JSON.stringify({ results, pagination: { more: first === 1 } }),
    query.endsWith("x") ? 500 : 200,
    JSON_TYPE,
  );
}

test("a JSON picker says second lines, a further page, a failure, and why a save has stopped", async ({
  visit,
  orca,
  site,
}) => {
  const FAILED = "Search failed. Press Enter to try again";
  site.always(at("/people"), people);
  const picker = bare("Owner", "", { url: "/people" });
  await visit({}, { markup: () => html`<form action="/saved">${picker}<button>Save</button></form>` });
  await orca.press("Tab");
  await orca.says("Owner editable combo box", "Focus mode");
  await orca.type("p");
  await orca.says("Results updated", "Person 1 Room 1");
  await orca.press("Up");
  await orca.says("Person 12 Room 12", "More results loaded. 24 results");
  await orca.press("Down");
  await orca.says("Person 13 Room 13");

  await orca.type("x");
  await orca.says(FAILED);
  await orca.press("Return");
  await orca.says(FAILED);
  await orca.press("Tab");
  await orca.says("Save push button", /^Search failed$/);
  await orca.press("Return");
  await orca.says("Owner editable combo box", FAILED);
  expect(orca.timesSaid(FAILED)).toBe(3);
  expect(site.requests.filter(at("/saved"))).toEqual([]);
});

test("Space opens the list, and an Enter that comes before the answer says what it has picked", async ({
  visit,
  orca,
  site,
}) => {
  site.always(at("/people"), people);
  const picker = bare("Owner", "", { url: "/people", debounce: 600_000 });
  await visit({}, { markup: () => html`<form>${picker}</form>` });
  await orca.press("Tab");
  await orca.says("Owner editable combo box", "Focus mode");
  await orca.press("space");
  await orca.says("expanded", "Results updated");
  await orca.type("person 1");
  await orca.press("Return");
  await orca.says("Selected: Person 1");
});

// The stylesheet spares Chromium the options of a picker's select, whether or not the script ever comes.
test("a select whose script has not come is read as a plain one", async ({ visit, orca }) => {
  const select = html`<select id="owner">${OPTIONS}</select>`;
  await visit(
    {},
    { markup: () => html`<label for="owner">Owner</label><live-search pick>${select}</live-search>` },
  );
  await orca.press("Tab");
  await orca.says("Owner combo box", "Ada Lovelace");
  await orca.press("Down");
  await orca.says("Alan Turing");
});

test("a Save with text that names no option says what to do, and leaving says what is kept", async ({
  visit,
  orca,
  page,
}) => {
  await visit(
    {},
    {
      markup: () =>
        html`<form method="post"><button>Save</button>${bare("Owner", OPTIONS)}<input aria-label="Note"></form>`,
    },
  );
  await orca.press("Tab");
  await orca.says("Save push button");
  await orca.press("Tab");
  await orca.says("Owner editable combo box", "Focus mode");
  await orca.type("a");
  await orca.says("2 results");
  await page.getByRole("button", { name: "Save" }).click();
  await orca.says("Choose an option from the list, or erase the text");
  await orca.press("Tab");
  await orca.says("Note entry", "Ada Lovelace kept");
});

test("Select all says what it has added, and a record from the app's form is said as the focus returns", async ({
  visit,
  orca,
  site,
}) => {
  const form = html`<turbo-frame id="new"><form action="/created" method="post"><button autofocus>Create</button></form></turbo-frame>`;
  const asked = new Promise((resolve) => site.once(at("/new"), resolve));
  site.always(at("/created"), (request) =>
    sendStream(
      request,
      ["pick", "Owner", html`<option value="9">Zora Quill</option>`],
      ["update", "new", ""],
    ),
  );
  const pickers = [
    bare("Skills", SKILLS, { multiple: true, selectAll: true, maxChips: 1 }),
    bare("Owner", OPTIONS, { createUrl: "/new", createFrame: "new" }),
  ];
  await visit({}, { markup: () => html`<form>${pickers}</form><turbo-frame id="new"></turbo-frame>` });
  await orca.press("Tab");
  await orca.says("Skills editable combo box", "Focus mode");
  await orca.press("Down");
  await orca.says("Select all");
  await orca.press("Return");
  await orca.says("Sewing, Weaving added");
  await orca.press("Tab");
  await orca.says("Owner editable combo box");
  await orca.type("z");
  await orca.says("Add z");
  await orca.press("Return");
  // Orca names a button only if it has handled the closing of the list first. The manual says so.
  await orca.reaches("Owner");
  (await asked).send(form);
  await orca.says("Create push button");
  await orca.press("Return");
  await orca.says("Owner editable combo box", "Zora Quill");
});
