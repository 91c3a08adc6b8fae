import { html, raw } from "hotwire-live-search/helpers";
import { at, layout, respondWithPage, results, widget } from "../support/pages.js";
import { chromiumOnly, expect, test } from "../support/test.js";

// A load that nobody clicked for never takes the page away.

const FULL_LOAD = '<meta name="turbo-visit-control" content="reload">';
const LOGIN = `${FULL_LOAD}<h1>Sign in</h1>`;

const isOwn = ({ params }) => params.has("own");

const FAULTS = {
  404: [(request) => request.send("<h1>Not found</h1>", 404), { reason: "status", status: 404 }],
  500: [(request) => request.send("<h1>Sorry</h1>", 500), { reason: "status", status: 500 }],
  "a page without the frame": [(request) => request.send("<h1>Other</h1>"), { reason: "missing-frame" }],
  "a page that demands a full load": [(request) => request.send(LOGIN, 503), { status: 503 }],
  "no answer": [(request) => request.refuse(), { reason: "network" }],
};

/** Opens a page with a half-filled form. Only then does the frame's load fail, through `respond`. */
async function open({ ui, site, page }, attributes, respond) {
  let filled;
  const isFilled = new Promise((resolve) => {
    filled = resolve;
  });
  // Every time, as a browser quietly tries again when a connection breaks.
  const repair = site.always(isOwn, (request) => isFilled.then(() => respond(request)));
  site.answer = (request) =>
    at("/list")(request) ? request.send(results(request, site)) : respondWithPage(request, site);
  const frame = html`<turbo-frame id="results" ${raw(attributes)}>Loading…</turbo-frame>`;
  site.setup = {
    frameOnly: true,
    markup: (request) => html`<label>Draft <input></label>${widget(request, {})}${frame}`,
  };
  await page.goto(`${site.origin}/search`);
  await page.getByLabel("Draft").fill("Half");
  filled();
  await expect(ui.part("errorState")).toBeVisible();
  await ui.settled();
  repair();
}

async function expectSamePage({ ui, page }) {
  await ui.settled();
  await expect(page.getByLabel("Draft")).toHaveValue("Half");
  expect(await ui.address()).toBe("/search");
}

for (const [name, [respond, error]] of Object.entries(FAULTS)) {
  test(`a lazy src, and reload(), show the error for ${name}, and the retry loads it again`, {
    tag: error.status === 500 ? ["@firefox", "@turbo"] : "@turbo",
  }, async ({ ui, site, page }) => {
    if (name === "no answer") chromiumOnly("Firefox logs Turbo's rejection although its event is prevented");
    await open({ ui, site, page }, 'src="/list?own=1" loading="lazy"', respond);
    expect(await ui.events("error")).toMatchObject([error]);
    await ui.part("retryButton").click();
    await expect(ui.answer).toHaveAttribute("data-params", "own=1");
    await expect(ui.part("errorState")).toBeHidden();

    const repair = site.always(isOwn, respond);
    site.version = 2;
    await ui.frame.evaluate((frame) => void frame.reload());
    await expect(ui.part("errorState")).toBeVisible();
    repair();
    await ui.part("retryButton").click();
    await expect(ui.answer).toHaveAttribute("data-version", "2");
    await expect(ui.answer).toHaveAttribute("data-params", "own=1");
    await expectSamePage({ ui, page });
  });
}

for (const [src, fault] of [
  ["/list?own=1", 500],
  ["/list?own=1", "no answer"],
  ["/list?own=1", "a page that demands a full load"],
  ["/search?own=1", "a page that demands a full load"],
  ["/search?own=1", "a page without the frame"],
]) {
  test(`an eager src of ${src} shows the error for ${fault}, and a search still works`, async ({
    ui,
    site,
    page,
  }) => {
    if (fault === "no answer") chromiumOnly("Firefox logs Turbo's rejection although its event is prevented");
    const [respond, error] = FAULTS[fault];
    await open({ ui, site, page }, `src="${src}"`, respond);
    expect(await ui.events("error")).toMatchObject([error]);
    await ui.part("retryButton").click();
    await expect(ui.answer).toHaveAttribute("data-params", "own=1");
    await expectSamePage({ ui, page });
    await ui.search("oslo");
    await ui.agreesOn("oslo");
  });
}

for (const loading of ["lazy", "eager"]) {
  for (const [kind, head] of [
    ["a login", ""],
    ["a login that demands a full load", raw(FULL_LOAD)],
  ]) {
    test(`a src, ${loading}, that is redirected to ${kind} leads there only when the user retries`, {
      tag: loading === "lazy" ? "@turbo" : [],
    }, async ({ ui, site, page }) => {
      site.always(at("/login"), (request) =>
        request.send(layout(html`<h1>Sign in</h1>`, { setup: { head } })),
      );
      await open({ ui, site, page }, `src="/list?own=1" loading="${loading}"`, ({ send }) =>
        send("", 302, { Location: "/login" }),
      );
      await expectSamePage({ ui, page });
      await ui.part("retryButton").click();
      await expect(page.locator("h1")).toHaveText("Sign in");
    });
  }
}
