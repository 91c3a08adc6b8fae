import { html } from "hotwire-live-search/helpers";
import { expect, test } from "../support/test.js";

test("Next says the page, and the last page gives the focus to its first result", { tag: "@main" }, async ({
  ui,
  page,
}) => {
  const rows = ({ params }) => {
    const number = Number(params.get("page") ?? 1);
    return html`<ul><li><a href="/item/${number}">Row ${number}</a></li></ul>
      ${number < 3 && html`<a id="next" href="/search?page=${number + 1}" data-turbo-frame="results">Next</a>`}`;
  };
  await ui.open({ labels: { page: "Seite {count}" } }, { rows });
  await ui.link("Next").press("Enter");
  await expect(page.getByRole("status")).toHaveText("Seite 2, 3 results");
  await expect(ui.link("Next")).toBeFocused();
  await ui.press("Enter");
  await expect(ui.link("Row 3")).toBeFocused();
});

test("the empty state's advice is said once for a run of empty searches", { tag: "@main" }, async ({
  ui,
  page,
}) => {
  await ui.open({ emptyState: html`<p>Nothing found. Try fewer words</p>` });
  for (const [query, said] of [
    ["none", "Nothing found. Try fewer words"],
    ["none again", "No results"],
    ["oslo", "3 results"],
    ["none at last", "Nothing found. Try fewer words"],
  ]) {
    await ui.search(query);
    await expect(page.getByRole("status")).toHaveText(said);
  }
});

const HAND_WRITTEN = (
  _,
  frame,
) => html`<form action="/search" data-turbo-frame="results" data-controller="live-search">
  <input type="search" name="q" aria-label="Suche" data-live-search-target="input">
  <p hidden data-live-search-target="emptyState">Nichts gefunden</p></form>${frame}`;

for (const [origin, [options, markup]] of Object.entries({
  labels: [
    { labels: { empty: "Nichts gefunden", results: { zero: "Keine Treffer", other: "{count} Treffer" } } },
  ],
  "a slot": [{ emptyState: html`<p>Nichts gefunden</p>` }],
  "hand-written markup": [{}, HAND_WRITTEN],
})) {
  test(`a translated empty message from ${origin} is said once`, async ({ ui, page }) => {
    await ui.open(options, { markup, root: html`lang="de"` });
    await ui.search("none");
    await expect(page.getByRole("status")).toHaveText("Nichts gefunden");
  });
}

test("a palette says its idle advice when it opens", async ({ ui, page }) => {
  await ui.open({ modal: true, modalEmptyState: "Find a city" });
  await ui.act("open");
  await expect(page.getByRole("status")).toHaveText("Find a city");
});

test("Enter on Clear moves the focus before the button goes, and what is typed next is kept", {
  tag: ["@main", "@firefox"],
}, async ({ ui, page }) => {
  await ui.open({ clearButton: true });
  await ui.search("oslo");
  await ui.field.evaluate((field) => {
    field.form.addEventListener("click", () =>
      requestAnimationFrame(() => field.toggleAttribute("data-lingered", !field.nextElementSibling.hidden)),
    );
  });
  await ui.press("Tab", "Enter");
  await expect(ui.field).toHaveAttribute("data-lingered");
  await page.keyboard.type("rome");
  await ui.agreesOn("rome");
});
