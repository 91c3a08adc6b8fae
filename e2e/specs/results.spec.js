import { html, raw } from "hotwire-live-search/helpers";
import { NONCE, widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const frame = (content) => (request) => request.send(`<turbo-frame id="results">${content}</turbo-frame>`);
const marked = (page) => page.evaluate(() => [...(CSS.highlights.get("live-search") ?? [])].map(String));

for (const [name, content, count, spoken] of [
  ["a stated count", '<p data-live-search-count="1234">Rows</p>', 1234, "1,234 results"],
  ["a count of one", '<p data-live-search-count="1">Row</p>', 1, "1 result"],
  ["a blank frame", "\n  <!-- nothing -->\n", 0, "No results"],
  ["an unknown count", "<p>Rows</p>", null, "Results updated"],
]) {
  test(`${name} is reported and announced, and decides the empty state`, async ({ ui, site }) => {
    await ui.open();
    site.once("oslo", frame(content));
    await ui.search("oslo");
    expect(await ui.events("results")).toEqual([{ query: "oslo", count, cached: false }]);
    await expect(ui.page.getByRole("status")).toHaveText(spoken);
    await expect(ui.part("emptyState")).toBeVisible({ visible: count === 0 });
  });
}

test("announcements follow the page's language and its plural forms", async ({ ui }) => {
  const results = { one: "{count} wynik", few: "{count} wyniki", other: "{count} wyników" };
  await ui.open({ labels: { results } }, { root: raw('lang="pl_PL"') });
  await ui.search("oslo");
  await expect(ui.part("status")).toHaveText("3 wyniki");
});

test("the empty state shows for a shared link, and goes with the next results", async ({ ui }) => {
  await ui.open({ emptyState: html`<b>Nothing here</b>` }, { path: "/search?q=none" });
  await expect(ui.page.getByText("Nothing here")).toBeVisible();
  await ui.search("oslo");
  await expect(ui.part("emptyState")).toBeHidden();
});

test("a results listener can overrule the empty state", async ({ ui }) => {
  await ui.open();
  await ui
    .part("emptyState")
    .evaluate((state) => addEventListener("live-search:results", () => state.classList.toggle("hidden")));
  await ui.search("oslo");
  await expect(ui.part("emptyState")).toBeVisible();
  await ui.search("none");
  await expect(ui.part("emptyState")).toBeHidden();
});

test("a link in a hand-written frame opens as a page, with its layout", async ({ ui, site, page }) => {
  const markup = (request) =>
    html`${widget(request, {})}<turbo-frame id="results"><a href="/item/1">One</a></turbo-frame>`;
  await ui.open({}, { markup });
  site.always(
    ({ headers }) => headers["turbo-frame"],
    (request) => request.send("<p>No layout</p>"),
  );
  await ui.link("One").click();
  await expect(page.locator("h1")).toHaveText("/item/1");
  await ui.travel(-1);
  await expect(ui.link("One")).toBeVisible();
  expect(await ui.address()).toBe("/search");
});

test("paging by keyboard keeps the focus in the results", async ({ ui, page }) => {
  await ui.open();
  await ui.link("Next").focus();
  await ui.press("Enter");
  await expect(ui.link("all 4")).toBeVisible();
  await expect(page.locator("#results:focus-within")).toHaveCount(1);
});

test("Turbo's form and frame events fire, and a header added through them is sent", async ({
  ui,
  site,
  page,
}) => {
  await ui.open();
  await page.evaluate(() => {
    probe.events.length = 0;
    addEventListener("turbo:before-fetch-request", async (event) => {
      event.preventDefault();
      event.detail.fetchOptions.headers.Authorization = await Promise.resolve("Bearer token");
      event.detail.resume();
    });
  });
  await ui.search("oslo");
  await ui.shows("oslo");
  expect(site.searches[0].headers.authorization).toBe("Bearer token");
  const fired = await page.evaluate(() =>
    probe.events.map(({ type }) => type).filter((type) => type.startsWith("turbo:")),
  );
  const expected =
    "before-fetch-request submit-start before-fetch-response submit-end before-frame-render frame-render frame-load";
  expect(fired.sort()).toEqual(
    expected
      .split(" ")
      .map((name) => `turbo:${name}`)
      .sort(),
  );
});

test("scripts in the results run, and permanent elements stay", async ({ ui, page }) => {
  const rows = () =>
    html`<input id="note" aria-label="Note" data-turbo-permanent><script nonce="${NONCE}">window.runs = (window.runs ?? 0) + 1</script>`;
  await ui.open({}, { rows });
  await page.getByLabel("Note").fill("kept");
  await ui.search("oslo");
  await expect(page.getByLabel("Note")).toHaveValue("kept");
  expect(await page.evaluate(() => runs)).toBe(2);
});

test("neither autofocus in the results nor an invalid control takes the focus", async ({ ui }) => {
  const filters = html`<input name="city" aria-label="City" required>`;
  await ui.open(
    { filters },
    { rows: ({ query }) => html`${query && html`<input aria-label="Thief" autofocus>`}` },
  );
  await ui.search("oslo");
  await ui.shows("oslo");
  await expect(ui.field).toBeFocused();
});

test("searches stay in the frame with Turbo Drive off", async ({ ui, site }) => {
  const form = html`<form action="/search" data-controller="live-search" data-turbo-frame="results"><input type="search" name="q" data-live-search-target="input"></form>`;
  await ui.open(
    {},
    {
      script: "Turbo.session.drive = false; kit.register(Stimulus)",
      markup: (_, frame) => html`${form}${frame}`,
    },
  );
  await ui.search("oslo");
  await ui.agreesOn("oslo");
  expect(site.requests).toHaveLength(2);
});

test("a button with a formaction of its own is left alone", async ({ ui, page }) => {
  await ui.open({ filters: html`<button formaction="/export" data-turbo="false">Export</button>` });
  await ui.search("oslo");
  await page.getByText("Export").click();
  await expect(page).toHaveURL(/\/export\?q=oslo$/);
});

test("turboStream asks for a stream, needs no frame, and drops a superseded one", async ({ ui, site }) => {
  const stream = (request) =>
    request.send(
      html`<turbo-stream action="update" target="list"><template><p data-answer="${request.query}"></p></template></turbo-stream>`,
      200,
      { "Content-Type": "text/vnd.turbo-stream.html" },
    );
  const options = { turboStream: true, turboFrame: undefined };
  await ui.open(options, { markup: (request) => html`${widget(request, { options })}<div id="list"></div>` });
  const held = site.hold("a");
  site.always(({ isSearch }) => isSearch, stream);
  await ui.type("a");
  const slow = await held.arrived;
  await ui.type("b");
  await ui.shows("b");
  stream(slow);
  await ui.search("c", "b");
  await ui.agreesOn("b");
  expect(await ui.everShown()).toEqual(["b", "c", "b"]);
  expect((await ui.events("results")).map(({ cached }) => cached)).toEqual([false, false, false]);
});

test("highlight marks the query's words literally, blind to case and accents, without touching the DOM", async ({
  ui,
  page,
}) => {
  const row = "<p>Łódź, SÃO Paulo (a.b) axb</p>";
  await ui.open({ highlight: true }, { rows: () => raw(row) });
  await ui.search("lodz sao (a.b");
  expect(await marked(page)).toEqual(["Łódź", "SÃO", "(a.b"]);
  expect(await ui.frame.innerHTML()).toContain(row);
  await ui.setValue("highlight", false);
  expect(await marked(page)).toEqual([]);
});

test("typing over a long list leaves out only the marks off the screen, until it stops", async ({
  ui,
  page,
}) => {
  await ui.open({ highlight: true, debounce: 600_000 }, { path: "/search?q=oslo", rowCount: 200 });
  const [markedRows, rowsInView] = await ui.field.evaluate((field) => {
    field.value = "oslo x";
    field.dispatchEvent(new InputEvent("input", { inputType: "insertText", bubbles: true }));
    const links = [...document.querySelectorAll("#results li a")];
    return [
      [...CSS.highlights.get("live-search")].map(({ startContainer }) => startContainer.data),
      links.filter((link) => link.getBoundingClientRect().top <= innerHeight).map(({ text }) => text),
    ];
  });
  expect(markedRows).toEqual(rowsInView);
  expect(markedRows).toContain("oslo 1");
  expect(markedRows).not.toContain("oslo 200");
  await expect.poll(() => marked(page)).toHaveLength(200);
});

test("highlight marks the results of a shared link and of a further page", async ({ ui, page }) => {
  await ui.open({ highlight: true }, { path: "/search?q=oslo" });
  expect(await marked(page)).toEqual(["oslo", "oslo", "oslo"]);
  await ui.link("Next").click();
  await expect(ui.link("oslo 4")).toBeVisible();
  expect(await marked(page)).toEqual(["oslo", "oslo", "oslo"]);
});
