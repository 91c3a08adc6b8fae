import { html } from "hotwire-live-search/helpers";
import { layout, results, widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

/** Serves the list under every path that starts with /search, with a link to `next(page)`. */
async function openList(ui, path, options = {}, next = (page) => `/search/page/${page}`) {
  const { site } = ui;
  const pageOf = ({ url }) => Number(/\d+/.exec(url.pathname) ?? 1);
  site.always(
    ({ url }) => url.pathname.startsWith("/search"),
    (request) => request.send(layout(html`${widget(request, { options })}${results(request, site)}`, site)),
  );
  const rows = (request) => html`<p>Page ${pageOf(request)}</p>
    <a href="${next(pageOf(request) + 1)}?q=${request.query}" data-turbo-frame="results">Next</a>`;
  await ui.open(options, { path, rows });
}

for (const [options, next] of [
  [{}, (page) => `/search/page/${page}`],
  [{ history: "push" }, (page) => `/search/page/${page}/`],
  [{ pagePath: "seite-N.html" }, (page) => `/search/seite-${page}.html`],
]) {
  test(`the URL follows a link to ${next(2)}, and a search leaves that path`, async ({ ui }) => {
    await openList(ui, `${next(2)}?q=a`, options, next);
    await ui.link("Next").click();
    await expect.poll(() => ui.address()).toBe(`${next(3)}?q=a`);
    await ui.search("b");
    expect(await ui.address()).toBe("/search?q=b");
    await expect(ui.frame).toContainText("Page 1");
    await ui.travel(-1);
    await ui.agreesOn("a");
    await expect(ui.frame).toContainText("Page 3");
    expect(await ui.address()).toBe(`${next(3)}?q=a`);
  });
}

test("a form whose action is the further page's own path searches from the first page", {
  tag: "@turbo",
}, async ({ ui }) => {
  await openList(ui, "/search/page/3?q=a", { url: "/search/page/3" });
  await ui.search("b");
  await expect(ui.frame).toContainText("Page 1");
  expect(await ui.address()).toBe("/search?q=b");
});

for (const [path, url] of [
  ["/search/", "/search"],
  ["/search", "/search/"],
]) {
  test(`the page ${path} keeps history for the action ${url}`, async ({ ui }) => {
    await openList(ui, path, { url });
    await ui.search("a");
    expect(await ui.address()).toBe(`${path}?q=a`);
    await ui.travel(-1);
    await ui.agreesOn("");
  });
}

test("the parameters of a hand-written action are sent once", async ({ ui, site }) => {
  const markup = (
    _,
    frame,
  ) => html`<form action="/search?locale=fr&q=old&tag=a&tag=b" data-turbo-frame="results" data-controller="live-search">
    <input type="search" name="q" data-live-search-target="input"></form>${frame}`;
  await ui.open({}, { markup });
  await ui.submit("oslo");
  await ui.link("Next").press("Enter");
  await expect(ui.link("oslo 4")).toBeVisible();
  await ui.search("rome");
  expect(site.searches.at(-1).url.search).toBe("?locale=fr&tag=a&tag=b&q=rome");
  expect(await ui.address()).toBe("/search?locale=fr&tag=a&tag=b&q=rome");
});

test("omitBlank leaves empty parameters out of the request and the URL, and Back empties them again", {
  tag: ["@main", "@firefox"],
}, async ({ ui, site, page }) => {
  const filters = html`<input name="city" aria-label="City"><select name="state"><option></option><option>open</option></select>`;
  await ui.open({ omitBlank: true, filters, debounce: 60_000 });
  await ui.submit("a");
  await page.getByLabel("City").fill("Oslo");
  await ui.press("Enter");
  await ui.settled();
  await ui.submit("");
  expect(site.searches.map(({ url }) => url.search)).toEqual(["?q=a", "?q=a&city=Oslo", "?city=Oslo"]);
  await ui.travel(-2);
  expect(await ui.address()).toBe("/search?q=a");
  await expect(page.getByLabel("City")).toHaveValue("");
});
