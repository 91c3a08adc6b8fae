import { html, liveSearch, raw } from "hotwire-live-search/helpers";
import de from "hotwire-live-search/locales/de";
import pl from "hotwire-live-search/locales/pl";
import { element, test } from "../support/element_page.js";
import { MORPHING, SCOPES, widget } from "../support/pages.js";
import { expect } from "../support/test.js";

const GERMAN = { root: raw('lang="de"'), head: html`<script type="module" src="/de.js"></script>` };
const EVERY_PART = {
  modal: true,
  scope: SCOPES,
  clearButton: true,
  searchButton: true,
  shortcut: "k",
  recentSearches: true,
  voiceSearch: true,
};

const meta = (labels) => html`<meta name="live-search-labels" content="${JSON.stringify(labels)}">`;

test.beforeEach(({ site }) => {
  for (const language of ["de", "pl"]) site.assets[`/${language}.js`] = `dist/locales/${language}.js`;
});

async function importLate(ui, language) {
  await ui.page.evaluate((path) => import(path).then(() => {}), `/${language}.js`);
  await ui.settled();
}

/** All that a widget shows or gives as a name, in order. */
function textsOf(root) {
  return root.evaluate((root) =>
    [...root.querySelectorAll(":not(noscript)")]
      .filter((part) => !part.matches('[data-live-search-target="errorMessage"]'))
      .flatMap((part) => [
        part.getAttribute("aria-label"),
        part.getAttribute("placeholder"),
        ...[...part.childNodes].map((node) => node.nodeValue),
      ])
      .filter(Boolean),
  );
}

test("the helper's and the tag's English markup becomes what the helper writes for that language", {
  tag: "@main",
}, async ({ ui, host, page }) => {
  const kinds = [EVERY_PART, { dropdown: true, commands: html`<a href="/">Home</a>`, submitUrl: "/all" }];
  const markup = (request) =>
    kinds.map((options, kind) => {
      const own = (name) => ({ ...options, turboFrame: `${name}${kind}` });
      return html`<section lang="de_AT">${[
        widget(request, { options: { ...own("given"), labels: de } }),
        widget(request, { options: own("helper") }),
        element(request, own("tag")),
      ]}</section>`;
    });
  await host.open({}, { markup, after: widget({}, { options: { id: "english", dropdown: true } }) });
  await importLate(ui, "de");

  for (const section of await page.locator("section").all()) {
    const [given, helper, tag] = await Promise.all(
      (await section.locator(".live-search").all()).map(textsOf),
    );
    expect(given).toContain(de.retry);
    expect(helper).toEqual(given);
    expect(tag).toEqual(given);
  }
  await expect(page.locator("#english input")).toHaveAttribute("placeholder", "Search...");
});

test("hand-written markup and the filter speak the language, with its plurals and numbers, and keep the app's texts", {
  tag: "@main",
}, async ({ ui, page }) => {
  const items = Array.from(
    { length: 1500 },
    () => html`<li data-live-search-filter-target="item">Apfel</li>`,
  );
  const markup = (
    _,
    frame,
  ) => html`<form lang="pl-PL" action="/search" data-turbo-frame="results" data-controller="live-search">
      <input type="search" name="q" aria-label="Miasto" placeholder="Np. Oslo" data-live-search-target="input">
    </form>${frame}
    <div data-controller="live-search-filter">
      <input aria-label="Obst" data-live-search-filter-target="input"><ul>${items}</ul>
    </div>`;
  await ui.open({}, { ...GERMAN, markup, rowCount: 22 });
  await importLate(ui, "pl");
  await ui.search("oslo");
  await page.getByLabel("Obst").fill("apf");
  await expect(ui.part("status")).toHaveText(["22 wyniki", "1.500 Ergebnisse"]);
  await expect(page.getByLabel("Miasto")).toHaveAttribute("placeholder", "Np. Oslo");
});

test("a widget's own labels beat the meta tag, which beats the language, also after a morph", {
  tag: "@main",
}, async ({ ui, page }) => {
  // As Rails writes it.
  const site = meta({
    placeholder: "Stadt suchen",
    search_button_text: "Los",
    empty: "Nichts",
    retry: "Nochmal",
    results: { one: "%{count} Stadt", other: "%{count} Städte" },
  });
  const options = { searchButton: true, clearButton: true, labels: { empty: "Leer", retry: "Try again" } };
  const expectTexts = async () => {
    await expect(ui.field).toHaveAttribute("placeholder", "Stadt suchen");
    await expect(ui.part("searchButton")).toHaveText("Los");
    await expect(ui.part("emptyState")).toHaveText("Leer");
    await expect(ui.part("retryButton")).toHaveText("Try again");
    await expect(ui.part("clearButton")).toHaveAttribute("aria-label", de.clear);
  };
  await ui.open(options, { ...GERMAN, head: html`${GERMAN.head}${site}${MORPHING}` });
  await ui.search("oslo");
  await expect(ui.part("status")).toHaveText("3 Städte");
  await expectTexts();
  await ui.refreshPage();
  await expectTexts();

  await page.locator("[name=live-search-labels]").evaluate((meta) => meta.remove());
  await expect(ui.field).toHaveAttribute("placeholder", de.placeholder);
});

test("a permanent widget follows the meta tag and the language through visits, and a restored page has its own", async ({
  ui,
  site,
  page,
}) => {
  const permanent = liveSearch({
    url: "/search",
    turboFrame: "found",
    dropdown: true,
    id: "kept",
    attributes: { "data-turbo-permanent": true },
  });
  const placeholders = () =>
    page.locator("input").evaluateAll((all) => all.map(({ placeholder }) => placeholder));
  const visit = async (path, setup) => {
    Object.assign(site.setup, setup);
    await page.evaluate((path) => Turbo.visit(path), path);
    await ui.settled();
  };
  await ui.open(
    {},
    { ...GERMAN, head: html`${GERMAN.head}${meta({ placeholder: "Eins" })}`, before: permanent },
  );
  await importLate(ui, "pl");
  await visit("/", { head: meta({ placeholder: "Zwei" }) });
  expect(await placeholders()).toEqual(["Zwei", "Zwei"]);
  await ui.travel(-1);
  expect(await placeholders()).toEqual(["Eins", "Eins"]);
  await visit("/?polish", { head: "", root: raw('lang="pl"') });
  expect(await placeholders()).toEqual([pl.placeholder, pl.placeholder]);
});

test("bad JSON in the meta tag logs one message, and the language still holds", async ({
  ui,
  complaints,
}) => {
  const head = html`${GERMAN.head}<meta name="live-search-labels" content="{placeholder: 1}">`;
  await ui.open({ recentSearches: true, voiceSearch: true }, { ...GERMAN, head });
  await ui.search("oslo");
  await expect(ui.part("status")).toHaveText("3 Ergebnisse");
  expect(complaints.splice(0)).toEqual([expect.stringContaining("must be a JSON object of labels")]);
});

for (const [kind, write] of Object.entries({
  attribute: (select) => select(html`data-controller="live-search-picker"`),
  helper: (select) => liveSearch({ pick: select(), clearButton: true }),
})) {
  test(`a picker from the ${kind} is redrawn when its language arrives, and follows the meta tag`, async ({
    ui,
    page,
  }) => {
    const options = Array.from(
      { length: 1500 },
      (_, at) => html`<option${!at && " selected"}>Ort ${at}</option>`,
    );
    const select = (more) =>
      html`<select name="places" aria-label="Orte" multiple ${more}>${options}</select>`;
    const field = page.getByRole("combobox", { name: "Orte" });
    await ui.open({}, { root: GERMAN.root, markup: () => write(select) });
    await field.click();
    await expect(page.getByRole("button", { name: "Remove Ort 0" })).toBeVisible();

    await importLate(ui, "de");
    await expect(page.getByRole("button", { name: "Ort 0 entfernen" })).toBeVisible();
    await expect(field).toHaveAccessibleDescription("Ausgewählt: Ort 0");
    await expect(field).toHaveAttribute("placeholder", de.placeholder);
    await expect(ui.part("resultsContainer")).toContainText(/50 von 1\.\d{3} angezeigt/);
    if (kind === "helper") await expect(ui.part("clearButton")).toHaveAccessibleName(de.pickClear);
    await field.fill("zzzzzz");
    await expect(ui.part("emptyState")).toHaveText(de.empty);

    await page.evaluate(
      (tag) => document.head.insertAdjacentHTML("beforeend", tag),
      String(meta({ placeholder: "Ort suchen", empty: "Kein Ort", pick_remove: "Ohne %{label}" })),
    );
    await expect(page.getByRole("button", { name: "Ohne Ort 0" })).toBeVisible();
    await expect(field).toHaveAttribute("placeholder", "Ort suchen");
    await expect(ui.part("emptyState")).toHaveText("Kein Ort");
  });
}

test("the picker's own entry speaks a language that was imported first, unless the select has its own label", {
  tag: "@main",
}, async ({ ui, site, page }) => {
  site.assets["/kit.js"] = "dist/picker.js";
  const markup =
    () => html`<select name="tags" aria-label="Tags" multiple data-controller="live-search-picker"
    data-live-search-picker-create-name-value="new" data-live-search-picker-labels-value='{"placeholder": "Stichwort"}'></select>`;
  const field = page.getByRole("combobox", { name: "Tags" });
  await ui.open({}, { ...GERMAN, markup });
  await expect(field).toHaveAttribute("placeholder", "Stichwort");
  await field.fill("neu");
  await expect(ui.options).toHaveText(["„neu“ hinzufügen"]);
});
