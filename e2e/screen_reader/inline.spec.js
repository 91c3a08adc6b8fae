import { html } from "hotwire-live-search/helpers";
import { expect, ONE_AT_A_TIME, test } from "./test.js";

test.describe.configure(ONE_AT_A_TIME);

test('results are counted, and typing goes on after "Clear search"', { tag: "@firefox" }, async ({
  visit,
  orca,
  ui,
}) => {
  await visit({ clearButton: true, emptyState: "Try fewer words" });
  await orca.press("Tab");
  await orca.says("Search entry", "Focus mode");
  await orca.type("none");
  await orca.says(/Try fewer words/);

  await orca.press("Tab");
  await orca.says("Clear search push button", "Browse mode");
  await orca.press("Return");
  await orca.says("Focus mode", "3 results");
  await orca.type("o");
  await orca.says("3 results");
  await ui.agreesOn("o");
  expect(orca.timesSaid("Try fewer words")).toBe(1);
});

test("a failure is said each time", async ({ visit, orca, site }) => {
  await visit();
  site.always("o", (request) => request.send("", 500));
  await orca.press("Tab");
  await orca.says("Focus mode");
  await orca.type("o");
  await orca.says("Search failed");

  for (const attempts of [2, 3]) {
    await orca.press("Tab");
    await orca.says("Try again push button", "Browse mode");
    await orca.press("Return");
    await orca.says("Search entry o", "Focus mode", "Search failed");
    expect(orca.timesSaid("Search failed")).toBe(attempts);
  }
});

const PAGES = [
  ["Bern", "Cairo", "Delhi"],
  ["Kyiv", "Lima", "Minsk"],
  ["Paris", "Quito", "Rome"],
];

function pagedRows({ params }) {
  const page = Number(params.get("page") ?? 1);
  const next = html`<a id="next" href="/search?page=${page + 1}" data-turbo-frame="results">Next</a>`;
  return html`${page < PAGES.length && next}
    <ul>${PAGES[page - 1].map((name) => html`<li><a href="/item/${name}">${name}</a></li>`)}</ul>`;
}

test("paging says the page, and on the last one only the first result", async ({
  visit,
  orca,
  ui,
  browserName,
}) => {
  await visit({}, { rows: pagedRows });
  await orca.press("Tab");
  await orca.says("Focus mode");
  await orca.press("Tab");
  await orca.says("Next link", "Browse mode");
  await orca.press("Return");
  await orca.says("Page 2, 3 results");
  await expect(ui.link("Next")).toBeFocused();

  await orca.press("Return");
  await orca.says("Page 3, 3 results");
  await expect(ui.link("Paris")).toBeFocused();
  // In Firefox, Orca may follow the focus in silence when the element that had it is gone.
  if (browserName === "chromium") await orca.says("Paris link");
  await orca.press("Tab");
  await orca.says("Quito link");
  expect(orca.timesSaid("Rome")).toBe(0);
});
