import { html } from "hotwire-live-search/helpers";
import { MORPHING } from "../support/pages.js";
import { chromiumOnly, expect, test } from "../support/test.js";

const TALL = "main { min-height: 300vh }";

async function openPalette(ui, options, setup) {
  await ui.open({ modal: true, ...options }, setup);
  await ui.link("Elsewhere").focus();
  await ui.press("Meta+k");
  await expect(ui.field).toBeFocused();
}

test("the trigger opens a modal dialog in its idle state, with no request", { tag: "@main" }, async ({
  ui,
  site,
  page,
}) => {
  await ui.open({ modal: true, trigger: "Find", modalEmptyState: "Start typing" });
  await page.getByRole("button", { name: "Find" }).click();
  await expect(page.locator("dialog:modal")).toBeVisible();
  await expect(ui.field).toBeFocused();
  const advice = ui.part("modalEmptyState").getByText("Start typing");
  await expect(advice).toBeVisible();
  await ui.search("oslo");
  await expect(advice).toBeHidden();
  await ui.search("");
  await expect(advice).toBeVisible();
  await expect(ui.options).toHaveCount(0);
  expect(site.queries).toEqual(["oslo"]);
  expect(await ui.address()).toBe("/");
});

test("it keeps its height and shows a spinner while it waits; a failure takes the highlight off", async ({
  ui,
  site,
}) => {
  await openPalette(ui);
  const { height } = await ui.part("dialog").boundingBox();
  const held = site.hold("oslo");
  await ui.type("oslo");
  await expect(ui.part("loadingIndicator")).toBeVisible();
  expect((await ui.part("dialog").boundingBox()).height).toBeGreaterThan(height - 6);
  await held.release();
  await expect(ui.highlighted).toHaveText("oslo 1");

  site.once("rome", (request) => request.send("", 500));
  await ui.search("rome");
  await expect(ui.part("errorState")).toBeVisible();
  await expect(ui.highlighted).toHaveCount(0);
});

const waysOut = {
  "one Escape": (ui) => ui.press("Escape"),
  "the shortcut": (ui) => ui.press("Meta+k"),
  "the close button": (ui) => ui.part("closeButton").click(),
  "the backdrop": (ui) => ui.page.mouse.click(4, 4),
  "the close action": (ui) => ui.act("close"),
  "dialog.close()": (ui) => ui.part("dialog").evaluate((dialog) => dialog.close()),
  "disabling it": (ui) => ui.setValue("disabled", true),
};
for (const [name, leave] of Object.entries(waysOut)) {
  test(`${name} closes it once, returns the focus and frees the page`, { tag: "@main" }, async ({
    ui,
    page,
  }) => {
    await openPalette(ui, {}, { css: TALL });
    await ui.search("oslo");
    await leave(ui);
    await expect(ui.part("dialog")).toBeHidden();
    await expect(ui.link("Elsewhere")).toBeFocused();
    await expect(ui.field).toHaveValue("oslo");
    await expect(page.locator("html")).toHaveCSS("overflow", "visible");
    await ui.settled();
    expect([await ui.events("modal-opened"), await ui.events("modal-closed")]).toEqual([[{}], [{}]]);
  });
}

test("the page behind neither scrolls nor shifts", { tag: "@firefox" }, async ({ ui, page }) => {
  await ui.open({ modal: true }, { css: TALL });
  const before = await page.locator("main").boundingBox();
  await ui.press("Meta+k");
  await page.mouse.move(10, 300);
  await page.mouse.wheel(0, 500);
  await ui.search("oslo");
  expect(await page.locator("main").boundingBox()).toEqual(before);
});

test("the page is locked also when the app opens the dialog, and is left unmarked", async ({ ui, page }) => {
  const root = page.locator("html");
  await ui.open({ modal: true }, { css: TALL });
  await ui.part("dialog").evaluate((dialog) => dialog.showModal());
  await expect(root).toHaveCSS("overflow", "hidden");
  await ui.part("dialog").evaluate((dialog) => dialog.close());
  await expect(root).toHaveCSS("overflow", "visible");
  await expect(root).not.toHaveAttribute("data-live-search-modal");
});

test("the second click of a double click on the trigger does not close it", async ({ ui }) => {
  chromiumOnly("Firefox's driver does not count clicks on different elements");
  await ui.open({ modal: true });
  await ui.part("modalTrigger").dblclick({ position: { x: 10, y: 10 } });
  await expect(ui.part("dialog")).toBeVisible();
});

test("a selection dragged out to the backdrop does not close it", async ({ ui, page }) => {
  await openPalette(ui);
  await ui.search("oslo");
  await ui.field.hover();
  await page.mouse.down();
  await page.mouse.move(4, 4);
  await page.mouse.up();
  await expect(ui.part("dialog")).toBeVisible();
});

test("after Back it is closed, and opens again with its results", { tag: "@main" }, async ({ ui, page }) => {
  await openPalette(ui);
  await ui.search("oslo");
  await ui.press("Enter");
  await expect(page.locator("h1")).toHaveText("/item/oslo 1");
  await ui.travel(-1);
  await expect(page.locator("h1")).toHaveText("Search");
  await expect(ui.part("dialog")).toBeHidden();
  await ui.press("Meta+k");
  await expect(page.locator("dialog:modal")).toBeVisible();
  await expect(ui.highlighted).toHaveText("oslo 1");
  await ui.search("rome");
  await expect(ui.highlighted).toHaveText("rome 1");
});

test("a morphing refresh keeps it open, with text, focus and highlight, and it still closes", {
  tag: "@main",
}, async ({ ui, site, page }) => {
  await openPalette(ui, {}, { head: MORPHING });
  await ui.search("oslo");
  await ui.press("ArrowDown");
  site.version = 2;
  site.setup.before = html`<div>Notice</div>`;
  await ui.refreshPage();
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  await expect(page.locator("dialog:modal")).toBeVisible();
  await expect(ui.field).toBeFocused();
  await expect(ui.field).toHaveValue("oslo");
  await expect(ui.highlighted).toHaveText("oslo 2");
  await expect(ui.part("modalEmptyState")).toBeHidden();
  await ui.press("Escape");
  await ui.link("Elsewhere").click();
  await expect(page.locator("h1")).toHaveText("/elsewhere");
});

test("removing an open palette frees the page", async ({ ui, page }) => {
  await openPalette(ui);
  await ui.root.evaluate((root) => root.remove());
  await expect(page.locator("html")).toHaveCSS("overflow", "visible");
  await ui.link("Elsewhere").click();
  await expect(page.locator("h1")).toHaveText("/elsewhere");
});

test("the results slot is the idle content, and comes back after a search", { tag: "@main" }, async ({
  ui,
}) => {
  await openPalette(ui, { results: html`<a href="/item/new">New post</a>` });
  await expect(ui.options).toHaveText(["New post"]);
  await ui.search("oslo", "");
  await expect(ui.options).toHaveText(["New post"]);
});

test("on a phone, results end above the on-screen keyboard", async ({ ui, page }) => {
  chromiumOnly("Stands in for the keyboard by resizing the visual viewport");
  await page.setViewportSize({ width: 320, height: 640 });
  await openPalette(ui, {}, { rowCount: 40 });
  await ui.search("oslo");
  await page.evaluate(() => {
    Object.defineProperty(visualViewport, "height", { value: 340 });
    visualViewport.dispatchEvent(new Event("resize"));
  });
  await ui.press("ArrowUp");
  const row = await ui.highlighted.boundingBox();
  expect(row.y + row.height).toBeLessThanOrEqual(340);
  expect(row.x + row.width).toBeLessThanOrEqual(320);
});

test("a visit that closes it in the middle of a search does not send that search again", async ({
  ui,
  site,
  page,
}) => {
  await ui.open({ modal: true });
  await ui.part("modalTrigger").click();
  const [search, visit] = [site.hold("oslo"), site.hold(({ url }) => url.pathname === "/item/1")];
  await ui.type("oslo");
  await search.arrived;
  await page.evaluate(() => Turbo.visit("/item/1"));
  await Promise.all([search.dropped, visit.arrived]);
  await page.waitForFunction(() => probe.timers.size === 0);
  expect(await ui.events("before-search")).toHaveLength(1);
});
