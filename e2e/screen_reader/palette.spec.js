import { html } from "hotwire-live-search/helpers";
import { expect, ONE_AT_A_TIME, test } from "./test.js";

test.describe.configure(ONE_AT_A_TIME);

// When any modal dialog opens in Firefox, Orca follows the caret into it in silence, and keeps its mode.
const hearsDialogs = (browserName) => browserName === "chromium";

test("a palette speaks its advice once, then its results", async ({ visit, orca, page, browserName }) => {
  await visit({ modal: true, modalEmptyState: "Find a town" });
  await orca.press("Tab");
  await orca.says("Search... push button", "opens dialog", "Focus mode");
  await orca.press("Return");
  await orca.says("Find a town");
  if (hearsDialogs(browserName)) await orca.says("Search dialog", "Search editable combo box");
  await orca.type("o");
  await orca.says("3 results", "o 1");
  await orca.press("Down");
  await orca.says("o 2");
  expect(orca.timesSaid("Find a town")).toBe(1);
  await orca.press("Return");
  await expect(page.locator("h1")).toHaveText("/item/o 2");
});

test("the shortcut opens the palette for typing, and Escape goes back", { tag: "@firefox" }, async ({
  visit,
  orca,
  page,
  browserName,
}) => {
  await visit({ modal: true });
  await orca.pressWith("ctrl", "k");
  await orca.says("Type to search");
  if (hearsDialogs(browserName)) await orca.says("Search dialog", "Search editable combo box");
  else await orca.pressWith("Insert", "a");
  await orca.says("Focus mode");
  await orca.type("o");
  await orca.says("3 results", "o 1");
  await orca.press("Escape");
  await expect(page.locator("#start")).toBeFocused();
  // Orca names the button only if it handles the focus before the highlighted option has gone. The manual says so.
  if (hearsDialogs(browserName)) await orca.reaches("Start");
});

test("a palette says the name of the page that the user goes into, and of the one that they go back to", async ({
  visit,
  orca,
}) => {
  await visit({
    modal: true,
    labels: { search: "Find" },
    commands: html`<a href="/search?kind=towns" data-live-search-page="Towns">Browse</a>`,
  });
  await orca.press("Tab");
  await orca.says("Search... push button", "Focus mode");
  await orca.press("Return");
  await orca.says("Browse");
  await orca.press("Return");
  await orca.says("Towns", "3 results");
  await orca.press("BackSpace");
  await orca.says("Find");
});
