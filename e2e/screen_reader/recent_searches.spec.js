import { ONE_AT_A_TIME, test } from "./test.js";

test.describe.configure(ONE_AT_A_TIME);

test('recent searches say that they show and what was removed, and typing goes on after "Clear all"', {
  tag: "@firefox",
}, async ({ visit, orca, ui }) => {
  await visit({ recentSearches: true });
  await ui.store(["oslo", "rome", "bern"]);
  await orca.press("Tab");
  await orca.says("Search editable combo box", "Focus mode", "Recent searches available");
  await orca.press("Down");
  await orca.says("Recent searches List with 3 items", "oslo", "Remove (Delete key)");
  await orca.press("Delete");
  await orca.says("oslo removed", "rome");

  await orca.press("Tab");
  await orca.says("Clear all push button", "Browse mode");
  await orca.press("Return");
  await orca.says("Recent searches cleared", "Focus mode");
  await orca.type("o");
  await orca.says("3 results");
  await ui.agreesOn("o");
});
