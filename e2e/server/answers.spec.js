import { html, raw } from "hotwire-live-search/helpers";
import { widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const frame = (content) => (request) => request.send(`<turbo-frame id="results">${content}</turbo-frame>`);

for (const [name, content, count, spoken] of [
  ["a stated count", '<p data-live-search-count="1234">Rows</p>', 1234, "1,234 results"],
  ["a count of one", '<p data-live-search-count="1">Row</p>', 1, "1 result"],
  ["a blank frame", "\n  <!-- nothing -->\n", 0, "No results found"],
  ["an unknown count", "<p>Rows</p>", null, "Results updated"],
]) {
  test(`${name} is reported and announced, and decides the empty state`, { tag: "@main" }, async ({
    ui,
    site,
  }) => {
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

test("a link in a hand-written frame opens as a page, with its layout", { tag: ["@main", "@turbo"] }, async ({
  ui,
  site,
  page,
}) => {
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

test("paging by keyboard keeps the focus in the results", { tag: ["@main", "@firefox"] }, async ({
  ui,
  page,
}) => {
  await ui.open();
  await ui.link("Next").focus();
  await ui.press("Enter");
  await expect(ui.link("all 4")).toBeVisible();
  await expect(page.locator("#results:focus-within")).toHaveCount(1);
});

test("turboStream asks for a stream, needs no frame, and drops a superseded one", {
  tag: ["@main", "@turbo"],
}, async ({ ui, site }) => {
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
