import { html, liveSearch, raw } from "hotwire-live-search/helpers";
import { SPEECH } from "../support/microphone.js";
import { SCOPES } from "../support/pages.js";
import { chromiumOnly, expect, test } from "../support/test.js";

const FULL = {
  scope: SCOPES,
  searchButton: true,
  clearButton: true,
  loadingIndicator: true,
  voiceSearch: true,
};
const box = (page, part) => page.locator(`.live-search__${part}`).first().boundingBox();

for (const [size, height] of Object.entries({ sm: 32, base: 40, lg: 44 })) {
  test(`${size} is ${height}px high, with every part centred`, { tag: "@main" }, async ({ ui, page }) => {
    await ui.open({ ...FULL, size }, { path: "/search?q=oslo", head: SPEECH });
    const bar = await box(page, "bar");
    expect([bar.height, (await box(page, "submit")).height]).toEqual([height, height]);
    for (const part of await page.locator(".live-search :is(svg, button, input, select):visible").all()) {
      const { y, height: own } = await part.boundingBox();
      expect(y + own / 2).toBeCloseTo(bar.y + height / 2, 0);
    }
  });
}

test("shapes set the radius of the one outline", async ({ ui, page }) => {
  const shapes = ["square", "rounded", "pill"].map((shape) =>
    liveSearch({ url: "/other", turboFrame: "other", shape }),
  );
  await ui.open({}, { markup: () => html`${shapes}` });
  const radii = await page
    .locator(".live-search__bar")
    .evaluateAll((bars) => bars.map((bar) => getComputedStyle(bar).borderTopLeftRadius));
  expect(radii).toEqual(["0px", "8px", "20px"]);
});

test("a focused field has one ring, around all attached parts", { tag: "@main" }, async ({ ui, page }) => {
  await ui.open(FULL);
  await ui.field.focus();
  await expect(page.locator(".live-search__bar")).toHaveCSS("outline-width", "2px");
  await expect(ui.field).toHaveCSS("outline-style", "none");
});

test("nothing shifts when the spinner appears", async ({ ui, site, page }) => {
  await ui.open(FULL, { path: "/search?q=rome" });
  const before = await box(page, "input");
  site.hold("oslo");
  await ui.type("oslo");
  await expect(ui.part("loadingIndicator")).toBeVisible();
  expect(await box(page, "input")).toEqual(before);
});

for (const [name, setup, background] of [
  ["a light-only page", {}, "rgb(255, 255, 255)"],
  ["color-scheme", { css: ":root { color-scheme: light dark }" }, "rgb(22, 24, 29)"],
  ["a .dark ancestor", { root: raw('class="dark"') }, "rgb(22, 24, 29)"],
  ["a data-theme ancestor", { root: raw('data-theme="dark"') }, "rgb(22, 24, 29)"],
  ["a custom property", { css: "body { --live-search-background: #010203 }" }, "rgb(1, 2, 3)"],
]) {
  test(`on a dark system, the colours follow ${name}`, async ({ ui, page }) => {
    chromiumOnly("Firefox ignores emulated media");
    await page.emulateMedia({ colorScheme: "dark" });
    await ui.open({}, setup);
    await expect(page.locator(".live-search__bar")).toHaveCSS("background-color", background);
  });
}

test("right to left mirrors the parts", { tag: "@main" }, async ({ ui, page }) => {
  await ui.open(FULL, { root: raw('lang="ar" dir="rtl"') });
  const [scope, input, submit] = await Promise.all(
    ["scope", "input", "submit"].map((part) => box(page, part)),
  );
  expect(submit.x).toBeLessThan(input.x);
  expect(input.x).toBeLessThan(scope.x);
});

const LONG_SCOPE = [{ value: "all", label: "Everything in the catalogue" }];

for (const [name, options] of Object.entries({
  "every part": FULL,
  "long labels": { ...FULL, size: "lg", scope: LONG_SCOPE, searchButtonText: "Search the catalogue" },
  "no search button": { ...FULL, scope: LONG_SCOPE, searchButton: false },
  "no scope": { ...FULL, scope: undefined, searchButtonText: "Search the catalogue" },
  "a palette": { ...FULL, modal: true },
})) {
  test(`at 320px with ${name}, nothing overflows and 120px are left to type in`, async ({ ui, page }) => {
    await page.setViewportSize({ width: 320, height: 600 });
    await ui.open(options, { head: SPEECH });
    if (options.modal) await ui.act("open");
    await ui.search("oslo");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    const padding = 12;
    expect((await box(page, "input")).width - padding).toBeGreaterThanOrEqual(120);
  });
}

for (const [name, options] of Object.entries({
  palette: { modal: true },
  "palette with every part": { ...FULL, modal: true },
  dropdown: { dropdown: true },
})) {
  test(`at 320×170 with an error in the ${name}, the highlighted option is in view`, async ({
    ui,
    site,
    page,
  }) => {
    await page.setViewportSize({ width: 320, height: 170 });
    await ui.open(options, { rowCount: 8, css: "h1 { display: none }" });
    await ui.act("open");
    await ui.search("oslo");
    site.once("rome", (request) => request.send("", 500));
    await ui.search("rome");
    await expect(ui.part("errorMessage")).toBeInViewport({ ratio: 0.98 });
    for (const key of ["ArrowDown", "ArrowDown", "ArrowUp", "ArrowUp", "ArrowUp"]) {
      await ui.press(key);
      await expect(ui.highlighted).toBeInViewport({ ratio: 0.98 });
    }
  });
}

test("reduced motion stops the spinner, and forced colours outline the highlight", async ({ ui, page }) => {
  chromiumOnly("Firefox ignores emulated media");
  await page.emulateMedia({ reducedMotion: "reduce", forcedColors: "active" });
  await ui.open({ dropdown: true, loadingIndicator: true });
  await ui.search("oslo");
  await ui.press("ArrowDown");
  await expect(ui.part("loadingIndicator")).toHaveCSS("animation-name", "none");
  await expect(ui.highlighted).toHaveCSS("outline-style", "solid");
  await expect(ui.highlighted).not.toHaveCSS("outline-color", "rgba(0, 0, 0, 0)");
});

test("on a touch screen the field's text is 16px", async ({ browser, site }) => {
  chromiumOnly("Needs touch emulation");
  site.setup = { options: { size: "sm" } };
  const page = await browser.newPage({ hasTouch: true, isMobile: true });
  await page.goto(site.origin);
  await expect(page.getByRole("searchbox")).toHaveCSS("font-size", "16px");
  await page.close();
});
