import { html, raw } from "hotwire-live-search/helpers";
import { expect, test } from "../support/test.js";

const POLISH = { results: { one: "{count} wynik", few: "{count} wyniki", other: "{count} wyników" } };
const meta = (lang, labels) =>
  html`<meta name="live-search-labels" lang="${lang}" content="${JSON.stringify(labels)}">`;

for (const [name, root, head, rowCount, said] of [
  ["the meta tag's language gives the plurals", "", meta("pl", POLISH), 22, "22 wyniki"],
  ["the meta tag's language beats that of the page", 'lang="en"', meta("pl_PL", POLISH), 22, "22 wyniki"],
  ["English keeps its plurals on a Ukrainian page", 'lang="uk"', "", 21, "21 results"],
  ["English keeps its plurals beside Vietnamese labels", "", meta("vi", { empty: "Trống" }), 1, "1 result"],
]) {
  test(name, async ({ ui }) => {
    await ui.open({}, { root: raw(root), head, rowCount });
    await ui.search("oslo");
    await expect(ui.part("status")).toHaveText(said);
  });
}

test("the meta tag's language chooses among the imported ones, also when it changes", async ({
  ui,
  site,
  page,
}) => {
  site.assets["/de.js"] = "dist/locales/de.js";
  await ui.open({}, { head: html`${meta("de", {})}<script type="module" src="/de.js"></script>` });
  await expect(ui.field).toHaveAttribute("placeholder", /^Suchen/);

  site.setup.head = meta("sv", {});
  await page.evaluate(() => Turbo.visit("/?swedish"));
  await expect(ui.field).toHaveAttribute("placeholder", "Search...");
});
