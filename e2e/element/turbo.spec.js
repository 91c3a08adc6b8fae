import { html, searchResults } from "hotwire-live-search/helpers";
import { element, test } from "../support/element_page.js";
import { MORPHING, SCOPES, widget } from "../support/pages.js";
import { expect } from "../support/test.js";

const FALLBACK = html`<form action="/search"><input name="q" aria-label="Plain"></form>`;
const EMPTY = html`<p id="nothing">Nothing</p>`;
const BLANK = { query: "" };

async function stream(ui, action, target, content, method) {
  const message = html`<turbo-stream action="${action}" target="${target}"${method && html` method="${method}"`}><template>${content}</template></turbo-stream>`;
  await ui.page.evaluate((message) => Turbo.renderStreamMessage(message), String(message));
  await expect(ui.page.locator("turbo-stream")).toHaveCount(0);
  await ui.settled();
}

test("a snapshot comes back with one widget, its text and its slots", { tag: "@main" }, async ({
  host,
  ui,
  site,
  page,
}) => {
  await host.open({ emptyState: EMPTY, history: "off" }, { fallback: FALLBACK, path: "/" });
  await ui.search("oslo");
  await ui.link("Elsewhere").click();
  await expect(ui.field).toHaveCount(0);
  await ui.settled();
  await ui.travel(-1);
  await expect(page.locator("form")).toHaveCount(1);
  await expect(ui.field).toHaveValue("oslo");
  await ui.shows("oslo");
  expect(site.queries).toEqual(["oslo"]);

  await host.set({ size: "lg" });
  await ui.search("none");
  await expect(page.locator("#nothing")).toBeVisible();
});

test("a palette that was left open comes back closed, and opens", async ({ host, ui }) => {
  await host.open({ modal: true });
  await ui.press("Control+k");
  await ui.search("oslo");
  await ui.link("oslo 1").click();
  await expect(host.element).toHaveCount(0);
  await ui.settled();
  await ui.travel(-1);
  await expect(ui.field).toBeHidden();
  await ui.press("Control+k");
  await ui.search("bergen");
  await ui.shows("bergen");
});

for (const mode of ["inline", "dropdown", "modal"]) {
  test(`a page morph keeps the field, its caret and the scope (${mode})`, { tag: "@turbo" }, async ({
    host,
    ui,
    site,
    page,
  }) => {
    const options = {
      scope: SCOPES,
      shortcut: "k",
      emptyState: EMPTY,
      ...(mode !== "inline" && { [mode]: true }),
    };
    await host.open(options, { head: MORPHING, fallback: FALLBACK });
    await ui.press("Control+k");
    await page.getByLabel("Search in").selectOption("towns");
    await ui.search("oslo");
    await ui.press("ArrowLeft");
    const field = await ui.field.elementHandle();

    site.version = 2;
    site.setup.before = html`<div>A notice that shifts everything down</div>`;
    site.setup.options = { ...options, searchButton: true };
    await ui.refreshPage();
    await ui.settled();

    await expect(ui.answer).toHaveAttribute("data-version", "2");
    await expect(ui.answer).toHaveAttribute("data-params", "scope=towns&q=oslo");
    await expect(ui.part("searchButton")).toBeVisible();
    await expect(page.locator("#nothing")).toHaveCount(1);
    expect(await field.evaluate((field) => field === document.activeElement)).toBe(true);
    expect(await ui.caret()).toBe(3);
  });
}

test("a page morph pairs the helper's markup that follows an element", async ({ host, ui, site, page }) => {
  const palette = element(BLANK, { modal: true, turboFrame: "other" });
  const markup = (request, frame) =>
    html`${palette}${site.version > 1 && html`<div>Notice</div>`}${widget(request, {})}${frame}`;
  await host.open({}, { head: MORPHING, markup });
  const field = page.locator("main > .live-search input");
  await field.fill("oslo");
  await ui.shows("oslo");
  site.version = 2;
  await ui.refreshPage();
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  await expect(field).toBeFocused();
});

test("a wrong option is reported once, however often the page is morphed", async ({
  host,
  ui,
  complaints,
}) => {
  await host.open({ size: "xl" }, { head: MORPHING, fallback: FALLBACK });
  await ui.refreshPage();
  await ui.settled();
  expect(complaints.splice(0)).toEqual([expect.stringContaining('"size"')]);
});

test("a permanent element keeps its field through a visit", async ({ host, ui, site, page }) => {
  const markup = html`<live-search id="find" data-turbo-permanent url="/search" turbo-frame="results" history="off"></live-search>`;
  await host.openWith(markup, { path: "/" });
  await ui.search("oslo");
  const field = await ui.field.elementHandle();
  site.version = 2;
  await ui.refreshPage();
  await expect(page.locator("body")).toHaveAttribute("data-version", "2");
  expect(await field.evaluate(({ isConnected, value }) => [isConnected, value])).toEqual([true, "oslo"]);
  await ui.search("bergen");
  await ui.shows("bergen");
});

test("inside the frame that it updates, it can be typed in throughout", async ({ host, ui, site }) => {
  const markup = (request) =>
    searchResults({ id: "results" }, [
      element(request, {}, FALLBACK),
      html`<p data-answer="${request.query}"></p>`,
    ]);
  await host.open({}, { markup });
  const field = await ui.field.elementHandle();
  await ui.search("os");
  await ui.agreesOn("os");

  const held = site.hold("osl");
  await ui.press("l");
  await held.arrived;
  await ui.press("Space");
  await held.release();
  await ui.shows("osl");
  await ui.page.keyboard.type("o");
  await ui.agreesOn("osl o");
  expect(await field.evaluate((field) => field === document.activeElement)).toBe(true);
  await ui.travel(-1);
  await ui.agreesOn("");
});

test.describe("Turbo Streams", () => {
  const find = (options) => element(BLANK, { id: "find", emptyState: EMPTY, ...options }, FALLBACK);
  const box = (content) => html`<div id="box">${content}</div>`;
  const changed = find({ searchButton: true });

  for (const [action, target, content] of [
    ["replace", "find", changed],
    ["replace", "box", box(changed)],
    ["update", "box", changed],
    ["append", "box", changed],
  ]) {
    test(`${action} of #${target} gives one working widget`, async ({ host, ui, page }) => {
      await host.openWith(box(find()));
      await stream(ui, action, target, content);
      await expect(page.locator("form")).toHaveCount(1);
      await expect(ui.part("searchButton")).toBeVisible();
      await ui.search("none");
      await expect(page.locator("#nothing")).toBeVisible();
    });

    if (action === "append") continue;
    test(`${action} of #${target} by morphing keeps the field`, async ({ host, ui }) => {
      await host.openWith(box(find()));
      await ui.search("oslo");
      const field = await ui.field.elementHandle();
      await stream(ui, action, target, content, "morph");
      await expect(ui.part("searchButton")).toBeVisible();
      expect(await field.evaluate((field) => field === document.activeElement)).toBe(true);
      await ui.agreesOn("oslo");
    });
  }

  for (const [action, method, texts] of [
    ["append", undefined, ["Nothing", "New"]],
    ["update", undefined, ["New"]],
    ["update", "morph", ["New"]],
  ]) {
    test(`${action} of the element itself changes its slots (${method ?? "plain"})`, async ({ host, ui }) => {
      await host.openWith(find());
      await ui.search("oslo");
      await stream(ui, action, "find", html`<div slot="empty-state"><p>New</p></div>`, method);
      await ui.search("none");
      await expect(ui.part("emptyState").locator("p")).toHaveText(texts);
      await ui.agreesOn("none");
    });
  }
});

test("a morph that adds an attribute does not rebuild the widget", async ({ host, ui, site }) => {
  await host.open({ dropdown: true }, { head: MORPHING });
  await ui.search("oslo");
  const field = await ui.field.elementHandle();
  site.setup.options = { size: "lg", dropdown: true };
  await ui.refreshPage();
  await expect(ui.root).toHaveClass(/--lg/);
  await ui.settled();
  expect(await field.evaluate((field) => field.isConnected)).toBe(true);
});
