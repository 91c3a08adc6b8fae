import { html, liveSearch } from "hotwire-live-search/helpers";
import { widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

test("on a page whose body has its own overflow, the palette keeps the scroll position and a sticky header, and still locks", {
  tag: "@firefox",
}, async ({ ui, page }) => {
  const css =
    "html, body { height: 100% } body { overflow-x: hidden } main { height: 3000px } h1 { position: sticky; top: 0; margin: 0 }";
  const position = () =>
    page.evaluate(() => [scrollY, document.querySelector("h1").getBoundingClientRect().top]);
  await ui.open({ modal: true }, { css });
  await page.evaluate(() => scrollTo(0, 900));
  await ui.press("Control+k");
  await expect(ui.part("dialog")).toBeVisible();
  await page.mouse.wheel(0, 400);
  await ui.settled();
  expect(await position()).toEqual([900, 0]);
  await ui.press("Escape");
  expect(await position()).toEqual([900, 0]);
});

test("a palette closes when an ancestor is hidden", async ({ ui, page }) => {
  await ui.open({ modal: true }, { css: "@media (max-width: 600px) { .live-search { display: none } }" });
  await ui.act("open");
  await page.setViewportSize({ width: 500, height: 600 });
  await expect(page.locator(":modal")).toHaveCount(0);
  expect(await ui.events("modal-closed")).toHaveLength(1);
});

const SELECT = html`<select aria-label="City"><option>Oslo</option><option>Rome</option></select>`;

for (const [name, options] of Object.entries({
  field: {},
  dropdown: { dropdown: true },
  palette: { modal: true },
  picker: { pick: SELECT, url: undefined, turboFrame: undefined },
})) {
  test(`Escape closes the app's popover above a ${name}, and leaves the ${name} alone`, async ({
    ui,
    page,
  }) => {
    const field = page.locator(".live-search__input");
    await ui.open(options, { after: html`<div id="tip" popover>A tip</div>` });
    await (options.modal ? ui.act("open") : field.focus());
    await field.fill("o");
    await ui.settled();
    const rows = await ui.options.count();
    await page.locator("#tip").evaluate((tip) => tip.showPopover());
    await ui.press("Escape");
    await expect(page.locator("#tip")).toBeHidden();
    await expect(field).toHaveValue("o");
    await expect(field).toBeVisible();
    await expect(ui.options).toHaveCount(rows);
  });
}

test("a list that opened after the app's popover has Escape first, and a dialog inside the palette has its own", async ({
  ui,
  page,
}) => {
  await ui.open({ dropdown: true }, { after: html`<div id="tip" popover>A tip</div>` });
  await page.locator("#tip").evaluate((tip) => tip.showPopover());
  await ui.search("oslo");
  await ui.press("Escape");
  await expect(ui.options).toHaveCount(0);
  await expect(page.locator("#tip")).toBeVisible();

  await ui.open({ modal: true, filters: html`<dialog id="help"><button type="button">OK</button></dialog>` });
  await ui.act("open");
  await page.locator("#help").evaluate((help) => help.showModal());
  await ui.press("Escape");
  await expect(page.locator("#help")).toBeHidden();
  await expect(ui.part("dialog")).toBeVisible();
});

for (const options of [{ dropdown: true, suggestions: true }, { recentSearches: true }]) {
  test(`with ${Object.keys(options)[0]}, the list shows when a popover around the field gives it the focus`, async ({
    ui,
    page,
  }) => {
    const markup = (request, frame) => html`<button popovertarget="menu">Menu</button>
      <div id="menu" popover>${widget(request, { options: { ...options, autofocus: true } })}</div>${!options.dropdown && frame}`;
    await ui.open(options, { markup });
    await ui.store(["rome"]);
    await page.getByText("Menu").click();
    await expect(ui.options.first()).toBeVisible();
    await page.locator("#menu").evaluate((menu) => menu.hidePopover());
    await expect(page.locator(":popover-open")).toHaveCount(0);
  });
}

test("of two modal dialogs, the one on top has the shortcut", { tag: "@main" }, async ({ ui, page }) => {
  const dialog = (id) =>
    html`<dialog id="${id}"><button>OK</button>${liveSearch({ url: "/search", turboFrame: "results", shortcut: "k", labels: { search: id } })}</dialog>`;
  await ui.open({}, { markup: (_, frame) => html`${dialog("first")}${dialog("second")}${frame}` });
  await page.evaluate(() => {
    second.showModal();
    first.showModal();
  });
  await ui.press("Control+k");
  await expect(page.getByRole("searchbox", { name: "first" })).toBeFocused();
});

for (const [handler, isOpen] of [
  ["note.focus()", false],
  ["event.preventDefault(); note.focus()", false],
  ["event.preventDefault()", true],
]) {
  test(`a command whose handler is "${handler}" ${isOpen ? "keeps the palette open" : "keeps that focus"}`, async ({
    ui,
    page,
  }) => {
    const script = `kit.register(Stimulus); command.addEventListener("click", (event) => { ${handler} })`;
    await ui.open(
      { modal: true, commands: html`<button type="button" id="command">New note</button>` },
      { script, after: html`<input id="note">` },
    );
    await ui.part("modalTrigger").click();
    await ui.search("new");
    await ui.press("Enter");
    await ui.settled();
    await expect(isOpen ? ui.field : page.locator("#note")).toBeFocused();
    await expect.poll(() => ui.events("modal-closed")).toHaveLength(isOpen ? 0 : 1);
  });
}
