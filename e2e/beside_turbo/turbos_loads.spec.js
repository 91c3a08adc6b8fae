import { html, raw } from "hotwire-live-search/helpers";
import { at, layout, widget } from "../support/pages.js";
import { chromiumOnly, expect, test } from "../support/test.js";

const frameOf = (content) => html`<turbo-frame id="results">${content}</turbo-frame>`;

function next({ query, params }, attributes = "") {
  const page = Number(params.get("page") ?? 1);
  return html`<p>Page ${page}</p><a href="/search?q=${query}&page=${page + 1}" data-turbo-frame="results" ${raw(attributes)}>Next</a>`;
}

/** The usual page, with more attributes on its frame. */
function withFrame(attributes) {
  return (request, frame) =>
    html`${widget(request, {})}${raw(String(frame).replace('target="_top"', attributes))}`;
}

test("a 422 after a paging link with advance changes only the frame", { tag: "@turbo" }, async ({
  ui,
  site,
  page,
}) => {
  const form = html`<form method="post" action="/save" data-turbo-frame="results"><button>Save</button></form>`;
  site.always(at("/save"), (request) => request.send(layout(frameOf("Invalid"), site), 422));
  await ui.open({}, { rows: (request) => html`${next(request, "data-turbo-action=advance")}${form}` });
  await ui.search("oslo");
  await ui.link("Next").click();
  await expect(ui.frame).toContainText("Page 2");
  await ui.settled();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(ui.frame).toHaveText("Invalid");
  await ui.settled();
  await expect(page.locator("h1")).toHaveText("Search");
  await expect(ui.field).toHaveValue("oslo");
});

for (const [place, setup] of Object.entries({
  "a paging link": { rows: (request) => next(request, "data-turbo-action=advance") },
  "the frame": { rows: next, markup: withFrame("data-turbo-action=advance") },
})) {
  test(`advance on ${place} makes an entry for each page`, async ({ ui }) => {
    await ui.open({}, setup);
    await ui.search("o", "oslo");
    const entries = await ui.entryCount();
    for (const page of [2, 3]) {
      await ui.link("Next").click();
      await expect(ui.frame).toContainText(`Page ${page}`);
      await ui.settled();
    }
    await ui.search("rome");
    await ui.agreesOn("rome");
    expect(await ui.entryCount()).toBe(entries + 3);
    for (const [page, address] of [
      [3, "&page=3"],
      [2, "&page=2"],
      [1, ""],
    ]) {
      await ui.travel(-1);
      await ui.agreesOn("oslo");
      await expect(ui.frame).toContainText(`Page ${page}`);
      expect(await ui.address()).toBe(`/search?q=oslo${address}`);
    }
  });
}

test("advance on a detail link makes an entry; Back returns to the search, and so does typing", {
  tag: ["@main", "@turbo"],
}, async ({ ui, site }) => {
  site.always(at("/item/1"), (request) => request.send(layout(frameOf("Detail"), site)));
  await ui.open(
    {},
    { rows: () => html`<a href="/item/1" data-turbo-frame="results" data-turbo-action="advance">Open</a>` },
  );
  await ui.search("oslo");
  for (const [leave, query] of [
    [() => ui.travel(-1), "oslo"],
    [() => ui.search("rome"), "rome"],
  ]) {
    await ui.link("Open").click();
    await expect(ui.frame).toHaveText("Detail");
    await expect.poll(() => ui.address()).toBe("/item/1");
    await ui.settled();
    await leave();
    await ui.agreesOn(query);
    expect(await ui.address()).toBe(`/search?q=${query}`);
  }
});

test("autoscroll scrolls for Next, and never for typing", { tag: "@turbo" }, async ({ ui, page }) => {
  const css = "turbo-frame { display: block } form { position: fixed; top: 0 }";
  await ui.open({}, { rowCount: 80, css, markup: withFrame("autoscroll data-autoscroll-block=start") });
  await page.evaluate(() => scrollTo(0, 500));
  await ui.search("oslo");
  expect(await page.evaluate(() => scrollY)).toBe(500);
  await ui.link("Next").click();
  await expect(ui.link("oslo 81")).toBeInViewport();
});

test("an Edit link gives the focus to its form's autofocus", async ({ ui, site, page }) => {
  site.always(at("/edit"), (request) => request.send(frameOf(html`<input aria-label="Title" autofocus>`)));
  await ui.open({}, { rows: () => html`<a href="/edit" data-turbo-frame="results">Edit</a>` });
  await ui.search("oslo");
  await ui.link("Edit").click();
  await expect(page.getByLabel("Title")).toBeFocused();
  expect(await ui.address()).toBe("/search?q=oslo");
});

test("reload() after a search morphs, and resolves when it has", { tag: "@turbo" }, async ({ ui, site }) => {
  await ui.open({}, { markup: withFrame("refresh=morph") });
  await ui.search("oslo");
  site.version = 2;
  const outcome = await ui.frame.evaluate(async (frame) => {
    const row = frame.querySelector("li");
    await frame.reload();
    return [row.isConnected, frame.querySelector("[data-answer]").dataset.version];
  });
  expect(outcome).toEqual([true, "2"]);
  await ui.agreesOn("oslo");
});

for (const loading of ["lazy", "eager"]) {
  test(`a frame's own ${loading} src leaves the address alone`, async ({ ui }) => {
    const markup = (request) =>
      html`${widget(request, {})}<turbo-frame id="results" src="/search?partial=1" loading="${loading}">Loading…</turbo-frame>`;
    await ui.open({}, { markup, frameOnly: true });
    await expect(ui.answer).toHaveAttribute("data-params", "partial=1");
    await ui.settled();
    expect(await ui.address()).toBe("/search");
    await ui.search("oslo");
    expect(await ui.address()).toBe("/search?q=oslo");
  });
}

for (const [place, setup] of Object.entries({
  "the results frame": {
    markup: (request) =>
      raw(
        String(widget(request, { options: { modal: true, results: "Loading…" } })).replace(
          'id="results"',
          'id="results" src="/idle" loading="lazy"',
        ),
      ),
    id: "results",
  },
  "a frame inside it": { id: "idle" },
})) {
  test(`a palette's lazy idle list in ${place} is back after typing and erasing`, async ({ ui, site }) => {
    site.always(at("/idle"), (request) =>
      request.send(html`<turbo-frame id="${setup.id}"><a href="/inbox">Inbox</a></turbo-frame>`),
    );
    await ui.open(
      {
        modal: true,
        results: html`<turbo-frame id="idle" src="/idle" loading="lazy">Loading…</turbo-frame>`,
      },
      setup,
    );
    await ui.act("open");
    await expect(ui.options).toHaveText(["Inbox"]);
    await ui.search("oslo");
    const requests = site.requests.length;
    await ui.search("");
    await expect(ui.options).toHaveText(["Inbox"]);
    expect(site.requests).toHaveLength(requests);
  });
}

test("a newer search ends a link's load", { tag: "@turbo" }, async ({ ui, site }) => {
  const held = site.hold(at("/edit"), { afterHeaders: true });
  await ui.open({}, { rows: () => html`<a href="/edit" data-turbo-frame="results">Edit</a>` });
  await ui.link("Edit").press("Enter");
  await held.arrived;
  await ui.type("rome");
  await held.dropped;
  await ui.agreesOn("rome");
});

test("a paging link that Turbo prefetched has the same time limit as any other", { tag: "@turbo" }, async ({
  ui,
  site,
}) => {
  chromiumOnly("Firefox logs Turbo's rejection although its event is prevented");
  const held = site.hold(({ params }) => params.has("page"));
  await ui.open({ timeout: 50 });
  await ui.link("Next").hover();
  expect((await held.arrived).headers["x-sec-purpose"]).toBe("prefetch");
  await ui.link("Next").click();
  await expect(ui.part("errorState")).toBeVisible();
  expect(await ui.events("error")).toMatchObject([{ reason: "timeout" }]);
});

test("a page without the frame opens as a page", { tag: "@turbo" }, async ({ ui, page }) => {
  await ui.open({}, { markup: withFrame("") });
  await ui.link("all 1").click();
  await expect(page.locator("h1")).toHaveText("/item/all 1");
});

test("a write's answer without the frame does not turn a later visit round", async ({ ui, site, page }) => {
  const form = html`<form method="post" action="/save" data-turbo-frame="results"><button>Save</button></form>`;
  const [write, visit] = [site.hold(at("/save")), site.hold(at("/elsewhere"))];
  await ui.open({}, { rows: () => form });
  await page.getByRole("button", { name: "Save" }).click();
  await page.evaluate(() => {
    window.missed = new Promise((resolve) => addEventListener("turbo:frame-missing", () => resolve()));
    Turbo.visit("/elsewhere");
  });
  (await write.arrived).send("", 303, { Location: "/saved" });
  await page.evaluate(() => window.missed);
  await visit.release();
  await expect(page.locator("h1")).toHaveText("/elsewhere");
});
