import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { html, raw } from "hotwire-live-search/helpers";
import { at } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const FIELD = html`<input type="search" name="q" aria-label="Search" data-live-search-target="input">`;
const WIRING = raw('data-controller="live-search" data-live-search-debounce-value="20"');

for (const [name, render] of Object.entries({
  "a promise":
    "async (...pair) => { await new Promise((resolve) => setTimeout(resolve, 30)); render(...pair) }",
  "a callback": "(...pair) => { setTimeout(() => render(...pair), 30) }",
  "its own code": "(frame, next) => { setTimeout(() => frame.replaceChildren(...next.childNodes), 30) }",
})) {
  test(`count, empty state and marks wait for an app's render through ${name}`, { tag: "@turbo" }, async ({
    ui,
    page,
  }) => {
    const script = `kit.register(Stimulus);
      addEventListener("turbo:before-frame-render", ({ detail }) => { const { render } = detail; detail.render = ${render} })`;
    await ui.open({ highlight: true }, { script });
    await ui.search("none");
    await expect(ui.part("emptyState")).toBeVisible();
    await ui.search("oslo");
    await expect(ui.part("emptyState")).toBeHidden();
    await expect(page.getByRole("status")).toHaveText("3 results");
    expect(await page.evaluate(() => [...CSS.highlights.get("live-search")].map(String))).toEqual([
      "oslo",
      "oslo",
      "oslo",
    ]);
    await ui.agreesOn("oslo");
  });
}

test("formSubmission.stop() cancels a search", { tag: "@turbo" }, async ({ ui, page }) => {
  await ui.open();
  await page.evaluate(() =>
    addEventListener("turbo:submit-start", ({ detail }) => detail.formSubmission.stop(), { once: true }),
  );
  await ui.search("oslo");
  await ui.shows("");
  await expect(page.locator("[data-loading], [busy]")).toHaveCount(0);
  await expect(ui.part("errorState")).toBeHidden();
  await ui.submit("oslo");
  await ui.agreesOn("oslo");
});

test("permanent elements are back by turbo:frame-load", { tag: "@turbo" }, async ({ ui, page }) => {
  await ui.open({}, { rows: ({ query }) => html`<p id="player" data-turbo-permanent>For "${query}"</p>` });
  const atLoad = page.evaluate(
    () =>
      new Promise((resolve) =>
        addEventListener("turbo:frame-load", () => resolve(document.querySelector("#player")?.textContent)),
      ),
  );
  await ui.search("oslo");
  expect(await atLoad).toBe('For ""');
});

test("a nested lazy frame survives morph", { tag: "@turbo" }, async ({ ui, site, page }) => {
  site.always(at("/stats"), (request) => request.send('<turbo-frame id="stats">Loaded</turbo-frame>'));
  await ui.open(
    { morph: true },
    { rows: () => html`<turbo-frame id="stats" src="/stats" loading="lazy">Loading…</turbo-frame>` },
  );
  await expect(page.locator("#stats")).toHaveText("Loaded");
  await ui.search("oslo");
  await ui.shows("oslo");
  await expect(page.locator("#stats")).toHaveText("Loaded");
});

const LOGINS = {
  "a 401": (request) => request.send("<!doctype html><h1>Sign in</h1>", 401),
  "turbo-visit-control": (request) =>
    request.send(
      '<!doctype html><meta name="turbo-visit-control" content="reload"><h1>Sign in</h1><turbo-frame id="results">No</turbo-frame>',
    ),
};
for (const [name, login] of Object.entries(LOGINS)) {
  for (const way of ["Enter", "a retry"]) {
    test(`${name} is an error while typing, and reaches the login on ${way}`, async ({ ui, site, page }) => {
      await ui.open();
      site.always(at("/search"), login);
      await ui.search("oslo");
      await expect(ui.part("errorState")).toBeVisible();
      await ui.shows("");
      await (way === "Enter" ? ui.press("Enter") : ui.part("retryButton").click());
      await expect(page.locator("h1")).toHaveText("Sign in");
    });
  }
}

for (const [action, added] of [
  ["advance", 2],
  ["replace", 0],
]) {
  test(`data-turbo-action="${action}" on the form means the matching history`, async ({ ui, page }) => {
    const markup = (_, frame) =>
      html`<form action="/search" data-turbo-frame="results" data-turbo-action="${action}" ${WIRING}>${FIELD}</form>${frame}`;
    await ui.open({}, { markup, frameOnly: true });
    const entries = await ui.entryCount();
    await ui.search("o", "os");
    await ui.submit("oslo");
    await ui.search("rome");
    await ui.agreesOn("rome");
    expect(await ui.entryCount()).toBe(entries + added);
    await expect(page).toHaveTitle("Fixture");
    if (!added) return;
    await ui.travel(-1);
    await ui.agreesOn("oslo");
  });
}

test.describe("on Turbo 7", () => {
  test.use({ turbo: "turbo-7" });

  test("one message says why typing does nothing, and Enter searches", async ({ ui, site, complaints }) => {
    await ui.open();
    await ui.search("o", "os");
    expect(site.queries).toEqual([]);
    await ui.submit("oslo");
    await ui.shows("oslo");
    await ui.submit("rome");
    await ui.shows("rome");
    await ui.link("Next").click();
    await expect(ui.link("rome 4")).toBeVisible();
    await expect(ui.field).toHaveValue("rome");
    await expect(ui.root).not.toHaveAttribute("data-loading");
    expect(complaints.splice(0)).toEqual([expect.stringContaining("needs Turbo 8.0.13")]);
  });
});

test("without an internal that it needs, one message says so and Enter searches", async ({
  ui,
  page,
  complaints,
}) => {
  await ui.open(
    {},
    { script: "window.Turbo = { ...Turbo, FrameRenderer: undefined }; kit.register(Stimulus)" },
  );
  await ui.search("o");
  await ui.submit("oslo");
  await ui.shows("oslo");
  await expect(page.locator("[data-loading]")).toHaveCount(0);
  expect(complaints.splice(0)).toEqual([expect.stringContaining("needs Turbo 8.0.13")]);
});

for (const internal of ["preservingPermanentElements", "detail.fetchRequest"]) {
  test(`in a Turbo that has renamed ${internal}, one message says so and Enter searches`, async ({
    ui,
    site,
    page,
    complaints,
  }, { outputDir }) => {
    const source = readFileSync(site.assets["/turbo.js"], "utf8");
    expect(source).toContain(internal);
    site.assets["/turbo.js"] = `${outputDir}/turbo.js`;
    mkdirSync(outputDir, { recursive: true });
    writeFileSync(site.assets["/turbo.js"], source.replaceAll(internal, `${internal}Renamed`));
    await ui.open();
    await ui.search("o", "os");
    expect(site.queries).not.toContain("os");
    await ui.submit("oslo");
    await ui.shows("oslo");
    await ui.link("Next").click();
    await expect(ui.link("oslo 4")).toBeVisible();
    await expect(page.locator("[data-loading]")).toHaveCount(0);
    expect(complaints.splice(0)).toEqual([expect.stringContaining("needs Turbo 8.0.13")]);
  });
}
