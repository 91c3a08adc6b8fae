import { html, searchResults } from "hotwire-live-search/helpers";
import { widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

function regions({ query, params }, { version }) {
  return html`<p id="summary" data-live-search-region>"${query}", page ${params.get("page") ?? 1}, version ${version}</p>
    <a id="export" data-live-search-region href="/export.csv?q=${query}"${query && html` download`}>Export</a>
    <table><tbody id="rows" data-live-search-region><tr><td>Row of ${query}</td></tr></tbody></table>`;
}

function open(ui, options, extra = regions, setup = {}) {
  const markup = (request, frame) => html`${widget(request, { options })}${extra(request, ui.site)}${frame}`;
  return ui.open(options, { markup, ...setup });
}

test("regions follow searches, cached answers, paging and Back, in the same paint and with no request of their own", {
  tag: "@main",
}, async ({ ui, site, page }) => {
  await open(ui, { highlight: true });
  await page.evaluate(() => {
    window.apart = [];
    void probe.nextFrame().then(function compare() {
      const { answer } = document.querySelector("[data-answer]").dataset;
      if (!summary.textContent.startsWith(`"${answer}"`)) apart.push(answer);
      void probe.nextFrame().then(compare);
    });
  });
  const summary = page.locator("#summary");

  await ui.submit("oslo");
  await expect(ui.link("Export")).toHaveAttribute("href", "/export.csv?q=oslo");
  await expect(ui.link("Export")).toHaveAttribute("download");
  await expect(page.getByRole("cell")).toHaveText("Row of oslo");
  expect(await page.evaluate(() => CSS.highlights.get("live-search").size)).toBe(4);
  await ui.submit("rome");
  const held = site.hold("oslo");
  await ui.type("oslo");
  await expect(summary).toHaveText('"oslo", page 1, version 1');
  await held.release();
  await ui.settled();
  await ui.link("Next").press("Enter");
  await expect(summary).toHaveText('"oslo", page 2, version 1');
  await ui.travel(-1);
  await expect(summary).toHaveText('"rome", page 1, version 1');
  await ui.search("");
  await expect(ui.link("Export")).not.toHaveAttribute("download");

  expect(await page.evaluate(() => apart)).toEqual([]);
  // The page, Next, and one for each search.
  expect(site.requests.length).toBeLessThanOrEqual(2 + (await ui.events("after-search")).length);
});

test("a cached answer is not confirmed if only a region has changed", async ({ ui, site, page }) => {
  const markup = (request) =>
    html`${widget(request, {})}${regions(request, site)}${searchResults({ id: "results" }, request.query)}`;
  await ui.open({}, { markup });
  await ui.search("oslo", "rome");
  site.version = 2;
  await ui.search("oslo");
  await expect(page.locator("#summary")).toHaveText('"oslo", page 1, version 2');
});

test("a region that the answer lacks is left alone", async ({ ui, page }) => {
  await open(ui, {}, regions, { frameOnly: true });
  await ui.search("oslo");
  await expect(page.locator("#summary")).toHaveText('"", page 1, version 1');
});

test("a region that names a frame follows only that frame's widget", async ({ ui, page }) => {
  await open(ui, {}, ({ query }) =>
    ["results", "other"].map(
      (name) => html`<p id="for-${name}" data-live-search-region="${name}">"${query}"</p>`,
    ),
  );
  await ui.search("oslo");
  await expect(page.locator("[data-live-search-region]")).toHaveText(['"oslo"', '""']);
});

test("a tbody can hold the results and their count, beside an empty frame", async ({ ui, page }) => {
  const markup = ({ query }) => html`${widget({ query }, {})}<turbo-frame id="results"></turbo-frame>
    <table><tbody id="rows" data-live-search-region data-live-search-count="${query.length}"><tr><td>${query}</td></tr></tbody></table>`;
  await ui.open({}, { markup });
  await ui.search("oslo");
  await expect(page.getByRole("cell")).toHaveText("oslo");
  await expect(page.getByRole("status")).toHaveText("4 results");
  await expect(ui.part("emptyState")).toBeHidden();
});

test.describe("inside the form", () => {
  function facets({ query, params }) {
    const box = (
      tag,
    ) => html`<label><input type="checkbox" name="tag" value="${tag}"${params.getAll("tag").includes(tag) && html` checked`}>
      ${tag} (${query}${params.getAll("tag").length})</label>`;
    return html`<div id="facets" data-live-search-region>${["ruby", "go"].map(box)}<input name="city" aria-label="City" value="${params.get("city")}"></div>`;
  }

  test.beforeEach(({ ui }) =>
    ui.open(
      {},
      {
        markup: (request, frame) =>
          html`${widget(request, { options: { filters: facets(request) } })}${frame}`,
      },
    ),
  );

  test("it keeps the focus, and Back unticks", { tag: ["@main", "@firefox"] }, async ({ ui, page }) => {
    await page.getByLabel("ruby").focus();
    await ui.press("Space");
    await expect(page.getByLabel("ruby (1)")).toBeFocused();
    await ui.travel(-1);
    await expect(page.getByLabel("ruby (0)")).not.toBeChecked();
  });

  test("it keeps what was changed while the request was out", async ({ ui, site, page }) => {
    const held = site.hold("oslo");
    await ui.type("oslo");
    await held.arrived;
    await page.getByLabel("go").check();
    await page.getByLabel("City").pressSequentially("Bergen ");
    await held.release();
    await ui.settled();
    await ui.press("N");
    await ui.settled();
    await expect(page.getByLabel("go (oslo1)")).toBeChecked();
    await expect(page.getByLabel("City")).toHaveValue("Bergen N");
    expect(await ui.address()).toBe("/search?q=oslo&tag=go&city=Bergen+N");
  });
});

for (const [history, title] of [
  ["push", "oslo – Cities"],
  ["off", "Fixture"],
]) {
  test(`with history ${history}, the title after a search is "${title}"`, async ({ ui, site, page }) => {
    await ui.open({ history });
    site.always("oslo", (request) =>
      request.send('<title>oslo – Cities</title><turbo-frame id="results">Oslo</turbo-frame>'),
    );
    site.always("rome", (request) =>
      request.send('<turbo-frame id="results"><svg><title>Icon</title></svg>Rome</turbo-frame>'),
    );
    await ui.search("oslo", "rome");
    await expect(ui.frame).toContainText("Rome");
    await expect(page).toHaveTitle(title);
  });
}
