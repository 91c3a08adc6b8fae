import { html, raw } from "hotwire-live-search/helpers";
import { at, layout, results, sendStream } from "../support/pages.js";
import { excuseMutedFailures, expect, test } from "../support/test.js";

// Each kind of load has its own message and its own retry.

test.afterEach(excuseMutedFailures);

const MORE = "Could not load more results";
const WRITE = "That action may not have worked";
const NO_PREFETCH = raw('<meta name="turbo-prefetch" content="false">');

const FAULTS = {
  500: (request) => request.send("<h1>Sorry</h1>", 500),
  "an empty 503": (request) => request.send("", 503),
  "no answer": (request) => request.refuse(),
};

const pageOf = ({ params }) => Number(params.get("page") ?? 1);
const isPage = (number) => (request) => pageOf(request) === number;
const rows = (page) =>
  Array.from(
    { length: 30 },
    (_, index) => html`<div><a href="/item/${page}-${index}">Row ${page}-${index}</a></div>`,
  );

const moreLink = (page) =>
  html`<div id="more"><a href="/search?q=oslo&page=${page}" data-turbo-stream>Load more</a></div>`;
const lazyFrame = (page) =>
  html`<turbo-frame id="page_${page}" src="/search?q=oslo&page=${page}" loading="lazy" target="_top">Loading…</turbo-frame>`;

const WAYS = {
  "a stream link": {
    first: () => html`<div id="rows">${rows(1)}</div>${moreLink(2)}`,
    answer: (request, page) =>
      sendStream(request, ["append", "rows", rows(page)], ["replace", "more", moreLink(page + 1)]),
    ask: ({ ui }) => ui.link("Load more").click(),
    askAgain: ({ ui }) => ui.link("Load more").click(),
  },
  "a lazy frame": {
    first: () => html`${rows(1)}${lazyFrame(2)}`,
    answer: (request, page) =>
      request.send(html`<turbo-frame id="page_${page}">${rows(page)}${lazyFrame(page + 1)}</turbo-frame>`),
    ask: ({ page }, number) => page.locator(`#page_${number}`).scrollIntoViewIfNeeded(),
    askAgain: ({ page }, number) => page.locator(`#page_${number}`).evaluate((frame) => void frame.reload()),
  },
};

/** Answers further pages in the given way, or with what `state.fault` holds. */
function servePages(site, { answer }) {
  const state = {};
  site.always(
    (request) => pageOf(request) > 1,
    (request) => (state.fault ?? answer)(request, pageOf(request)),
  );
  return state;
}

const topOf = async (locator) => (await locator.boundingBox()).y;

for (const [name, way] of Object.entries(WAYS)) {
  test(`when ${name} fails, the error is in sight, and every way of retrying keeps the rows`, {
    tag: ["@main", "@turbo"],
  }, async ({ ui, site, page }) => {
    const server = servePages(site, way);
    await page.setViewportSize({ width: 375, height: 500 });
    await ui.open({}, { path: "/search?q=oslo", rows: way.first });
    const retries = [
      () => ui.part("retryButton").click(),
      () => page.evaluate(() => dispatchEvent(new Event("online"))),
      (number) => way.askAgain({ ui, page }, number),
    ];
    for (const [index, fault] of Object.values(FAULTS).entries()) {
      const number = index + 2;
      const last = ui.link(`Row ${number - 1}-29`);
      server.fault = fault;
      await way.ask({ ui, page }, number);
      await expect(ui.part("status")).toHaveText(`${MORE}. You can try again`);
      await expect(ui.part("errorState")).toBeInViewport({ ratio: 1 });
      await expect(last).toBeInViewport();
      await expect(page.getByText("Loading…")).toBeHidden();
      const top = await topOf(last);

      server.fault = undefined;
      await retries[index](number);
      await expect(ui.link(`Row ${number}-29`)).toBeVisible();
      await expect(ui.part("errorState")).toBeHidden();
      expect(await topOf(last)).toBe(top);
      // The focus goes from the retry button to the new rows, and not back up to the field.
      if (index === 0) await expect(ui.frame.locator(":focus")).toContainText(`Row ${number}-0`);
    }
    await expect(ui.link("Row")).toHaveCount(120);
    expect(await ui.events("error")).toHaveLength(3);
  });

  test(`in a palette, ${name} that fails keeps the highlight and shows the error`, async ({ ui, site }) => {
    const server = servePages(site, way);
    server.fault = FAULTS[500];
    await ui.open({ modal: true, commands: html`<a href="/oslo">Oslo</a>` }, { rows: way.first });
    await ui.act("open");
    await ui.search("oslo");
    await ui.press("ArrowUp", ...(name.endsWith("link") ? ["Enter"] : []));
    await expect(ui.part("errorMessage")).toHaveText(MORE);
    await expect(ui.part("errorState")).toBeInViewport({ ratio: 1 });
    await expect(ui.highlighted).toHaveText(/Load more|Row 1-29/);
    server.fault = undefined;
    await ui.part("retryButton").click();
    await expect(ui.link("Row")).toHaveCount(60);
    await expect(ui.field).toBeFocused();
  });
}

test("a lazy frame's error waits while the user types, and is back if its list stays", async ({
  ui,
  site,
  page,
}) => {
  const way = WAYS["a lazy frame"];
  servePages(site, way).fault = FAULTS[500];
  await ui.open({ debounce: 600_000 }, { path: "/search?q=oslo", rows: way.first });
  await way.ask({ page }, 2);
  await expect(ui.part("errorState")).toBeVisible();
  await ui.type("oslox");
  await expect(ui.part("errorState")).toBeHidden();
  await ui.type("oslo");
  await expect(ui.part("errorMessage")).toHaveText(MORE);
  await expect(ui.part("errorState")).toBeVisible();
});

test("a lazy frame on another path has the time limit too", async ({ ui, site, page }) => {
  site.hold(at("/rest"));
  const lazy = html`<turbo-frame id="rest" src="/rest?page=2" loading="lazy">Loading…</turbo-frame>`;
  await ui.open({ timeout: 50 }, { rows: () => html`${rows(1)}${rows(1)}${lazy}` });
  await page.locator("#rest").scrollIntoViewIfNeeded();
  await expect(ui.part("errorState")).toHaveAttribute("data-reason", "timeout");
  await expect(ui.part("errorMessage")).toHaveText(MORE);
});

test("a failed link is retried as that link, with its history action", { tag: "@firefox" }, async ({
  ui,
  site,
  page,
}) => {
  const links = ({ params }) => html`${rows(1)}<p>${params}</p>
    <a href="/search?q=oslo&page=2" data-turbo-frame="results" data-turbo-action="advance">Next</a>
    <a href="/edit" data-turbo-frame="results">Edit</a>`;
  site.always(at("/edit"), (request) =>
    site.version > 1 ? request.send('<turbo-frame id="results">Form</turbo-frame>') : FAULTS[500](request),
  );
  site.once(isPage(2), FAULTS[500]);
  await ui.open(
    { errorState: "The index is down" },
    { path: "/search?q=oslo", rows: links, head: NO_PREFETCH },
  );
  const entries = await ui.entryCount();

  await ui.link("Next").click();
  await expect(ui.part("errorState")).toHaveText(/^Could not load the results\s*Try again$/, {
    useInnerText: true,
  });
  await expect(ui.part("errorState")).toBeInViewport({ ratio: 1 });
  await ui.part("retryButton").click();
  await expect(page).toHaveURL(/page=2$/);
  await ui.settled();
  expect(await ui.entryCount()).toBe(entries + 1);

  await ui.link("Edit").click();
  await expect(ui.part("errorState")).toBeVisible();
  site.version = 2;
  await ui.part("retryButton").click();
  await expect(ui.frame).toHaveText("Form");
  await expect(ui.part("errorState")).toBeHidden();
});

const form = (attributes = "") =>
  html`<form method="post" action="/delete" ${raw(attributes)}><input type="hidden" name="id" value="7"><button role="option" id="act">Delete</button></form>`;

const WRITES = {
  "a form for the page": [{}, { rows: () => html`${rows(1)}${form()}` }],
  "a form for the frame": [{}, { rows: () => html`${rows(1)}${form("data-turbo-frame=results")}` }],
  "a form in a row's frame": [
    {},
    { rows: () => html`${rows(1)}<turbo-frame id="row">${form()}</turbo-frame>` },
  ],
  "a link with a method": [
    {},
    { rows: () => html`<a id="act" href="/delete?id=7" data-turbo-method="delete">Delete</a>` },
  ],
  "a form in a region": [{}, { after: html`<div id="side" data-live-search-region>${form()}</div>` }],
  "a palette's action": [{ modal: true }, { rows: () => form() }],
  "a dropdown's action": [{ dropdown: true }, { rows: () => form() }],
  "a palette's command": [
    { modal: true, commands: html`<div data-keywords="oslo"><h3>Oslo</h3>${form()}</div>` },
    {},
  ],
};

for (const [name, [options, setup]] of Object.entries(WRITES)) {
  test(`${name} that fails says so, keeps the list, and is repeated only by the user`, {
    tag: /page|palette's action/.test(name) ? ["@main", "@turbo"] : [],
  }, async ({ ui, site, page }) => {
    const bodies = [];
    site.always(at("/delete"), async (request) => {
      bodies.push(String(await request.form()));
      if (bodies.length > 1) sendStream(request, ["remove", "act"]);
      // An error page in the app's layout, which has a popup's frame too.
      else if (options.modal)
        request.send(
          layout(html`<dialog data-live-search-target="dialog">${results(request, site)}</dialog>`, site),
          500,
        );
      else FAULTS[500](request);
    });
    await ui.open(options, setup);
    await ui.act("open");
    await ui.search("oslo");
    await page.locator("#act").click();
    await expect(ui.part("status")).toHaveText(`${WRITE}. You can try again`);
    await expect(ui.part("errorState")).toBeInViewport({ ratio: 1 });
    await ui.shows("oslo");

    await page.evaluate(() => dispatchEvent(new Event("online")));
    await ui.act("refresh");
    await ui.settled();
    expect(bodies).toHaveLength(1);
    await ui.part("retryButton").click();
    await expect(page.locator("#act")).toHaveCount(0);
    expect(bodies).toEqual(["id=7", "id=7"]);
    await expect(ui.part("errorState")).toBeHidden();
  });
}

test("a write is not offered again once its form stands for another record, and a new search ends its error", async ({
  ui,
  site,
  page,
}) => {
  site.always(at("/delete"), FAULTS[500]);
  await ui.open({ morph: true }, { rows: () => raw(String(form()).replace("7", site.version)) });
  await page.locator("#act").click();
  await expect(ui.part("retryButton")).toBeVisible();
  site.version = 2;
  await ui.act("refresh");
  await expect(ui.part("retryButton")).toBeHidden();
  await expect(ui.part("errorState")).toBeVisible();
  await ui.search("rome");
  await expect(ui.part("errorState")).toBeHidden();
});

test("a write's error answer is rendered if it has the frame, a stream or a form to correct", async ({
  ui,
  site,
  page,
}) => {
  const stream = '<turbo-stream action="append" target="results"><template>Refused</template></turbo-stream>';
  for (const [attributes, answer] of [
    ["data-turbo-frame=results", ({ send }) => send('<turbo-frame id="results">Refused</turbo-frame>', 409)],
    ["", ({ send }) => send(stream, 500, { "Content-Type": "text/vnd.turbo-stream.html" })],
    ["", ({ send }) => send(layout(html`Refused ${form()}`, site), 422)],
  ]) {
    site.once(at("/delete"), answer);
    await ui.open({}, { rows: () => form(attributes) });
    await page.locator("#act").click();
    await expect(page.locator("main")).toContainText("Refused");
    await ui.settled();
    expect(await ui.events("error")).toEqual([]);
  }
});

const PAGING = {
  ...WAYS,
  "a paging link": {
    first: () => html`<a href="/search?q=oslo&page=2" data-turbo-frame="results">Load more</a>`,
    ask: WAYS["a stream link"].ask,
  },
};

for (const [name, way] of Object.entries(PAGING)) {
  test(`with an expired session, ${name} in a palette leads to the login and back to the page`, async ({
    ui,
    site,
    page,
  }) => {
    await ui.open({ modal: true }, { rows: way.first, head: NO_PREFETCH });
    await ui.act("open");
    await ui.search("oslo");
    site.always(
      (request) => !at("/login")(request),
      ({ send, url }) =>
        send("", 302, { Location: `/login?next=${encodeURIComponent(url.pathname + url.search)}` }),
    );
    await way.ask({ ui, page }, 2);
    // Nobody clicked for a lazy frame, so it does not leave the page by itself.
    if (name === "a lazy frame") await ui.part("retryButton").click();
    await expect(page).toHaveURL(/\/login\?next=%2F$/);
  });
}

test("more rows that are too large are logged, and have no retry", async ({ ui, site, page }) => {
  site.always(isPage(2), ({ send }) => send("x".repeat(10_000_001)));
  await ui.open({}, { path: "/search?q=oslo", rows: WAYS["a stream link"].first });
  const logged = page.waitForEvent("console", (message) => message.text().includes("Send fewer results"));
  await ui.link("Load more").click();
  await logged;
  await expect(ui.part("status")).toHaveText(MORE);
});
