import { html } from "hotwire-live-search/helpers";
import { sendStream } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const PER_PAGE = 30;

function rows(query, page) {
  const numbers = Array.from({ length: PER_PAGE }, (_, index) => (page - 1) * PER_PAGE + index + 1);
  return numbers.map((number) => html`<div><a href="/item/${number}">${query} ${number}</a></div>`);
}

const moreLink = (query, page) =>
  html`<div id="more"><a href="/search?q=${query}&page=${page}" data-turbo-stream>Load more</a></div>`;
const lazyFrame = (query, page) =>
  html`<turbo-frame id="page_${page}" src="/search?q=${query}&page=${page}" loading="lazy" target="_top">Loading…</turbo-frame>`;

const WAYS = {
  "a stream link": {
    first: ({ query }) => html`<div id="rows">${rows(query, 1)}</div>${moreLink(query, 2)}`,
    more: (request) =>
      sendStream(
        request,
        ["append", "rows", rows(request.query, 2)],
        ["replace", "more", moreLink(request.query, 3)],
      ),
  },
  "a lazy frame": {
    first: ({ query }) => html`${rows(query, 1)}${lazyFrame(query, 2)}`,
    more: (request) =>
      request.send(
        html`<turbo-frame id="page_2">${rows(request.query, 2)}${lazyFrame(request.query, 3)}</turbo-frame>`,
      ),
  },
};

const topOf = async (locator) => (await locator.boundingBox()).y;
const marks = (page) => page.evaluate(() => CSS.highlights.get("live-search").size);

for (const [way, { first, more }] of Object.entries(WAYS)) {
  const isLink = way.endsWith("link");

  test(`inline, ${way} adds rows that are marked and announced, and the page stays put`, {
    tag: "@main",
  }, async ({ ui, site, page }) => {
    await ui.open({ highlight: true }, { rows: first });
    await ui.search("oslo");
    const held = site.hold(({ params }) => params.has("page"));
    await (isLink ? ui.link("Load more").click() : page.locator("#page_2").scrollIntoViewIfNeeded());
    const request = await held.arrived;
    const top = await topOf(ui.link("oslo 30"));
    more(request);
    await expect(page.getByRole("status")).toHaveText("More results loaded");
    expect(await marks(page)).toBe(60);
    expect(await topOf(ui.link("oslo 30"))).toBe(top);
    expect(await ui.address()).toBe("/search?q=oslo");
  });

  for (const mode of ["modal", "dropdown"]) {
    test(`in a ${mode}, ${way} adds rows that the arrows reach, and highlight and scroll stay put`, async ({
      ui,
      site,
      page,
    }) => {
      await ui.open({ [mode]: true, highlight: true }, { rows: first });
      await ui.act("open");
      await ui.search("oslo");
      const held = site.hold(({ params }) => params.has("page"));
      await ui.press("ArrowUp", ...(isLink ? ["Enter"] : []));
      const request = await held.arrived;
      const top = await topOf(ui.link("oslo 30"));
      more(request);
      await expect(page.getByRole("status")).toHaveText("More results loaded");
      await ui.settled();
      await expect(ui.highlighted).toHaveText(isLink ? "oslo 31" : "oslo 30");
      expect(await topOf(ui.link("oslo 30"))).toBe(top);
      expect(await marks(page)).toBe(60);
      await ui.press("ArrowDown", "Enter");
      await expect(page.locator("h1")).toHaveText(isLink ? "/item/32" : "/item/31");
    });
  }
}

test("a stream link that fails keeps the page and its rows, and shows the error", async ({ ui, site }) => {
  site.always(
    ({ params }) => params.has("page"),
    (request) => request.send("<h1>Sorry</h1>", 500),
  );
  await ui.open({}, { rows: WAYS["a stream link"].first });
  await ui.search("oslo");
  await ui.link("Load more").click();
  await expect(ui.part("errorState")).toBeVisible();
  await ui.agreesOn("oslo");
});

for (const [way, more] of Object.entries({
  "a stream link": (query, page) =>
    html`<a id="more" href="/search?q=${query}&page=${page}" data-turbo-stream>Load more</a>`,
  "a link in a frame": (query, page) =>
    html`<turbo-frame id="page_${page}"><a href="/search?q=${query}&page=${page}">Load more</a></turbo-frame>`,
})) {
  test(`by keyboard, ${way} takes the focus to the first new row, also the last time`, {
    tag: "@firefox",
  }, async ({ ui, site }) => {
    site.always(
      ({ params }) => params.has("page"),
      (request) => {
        const page = Number(request.params.get("page"));
        const next = page < 3 && more("oslo", page + 1);
        if (way.endsWith("frame"))
          request.send(html`<turbo-frame id="page_${page}">${rows("oslo", page)}${next}</turbo-frame>`);
        else sendStream(request, ["replace", "more", next], ["append", "rows", rows("oslo", page)]);
      },
    );
    await ui.open(
      {},
      { path: "/search?q=oslo", rows: () => html`<div id="rows">${rows("oslo", 1)}</div>${more("oslo", 2)}` },
    );
    for (const first of ["oslo 31", "oslo 61"]) {
      await ui.link("Load more").press("Enter");
      await expect(ui.link(first)).toBeFocused();
      await ui.settled();
      await expect(ui.link(first)).toBeFocused();
    }
  });
}
