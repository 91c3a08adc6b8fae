import { readFileSync } from "node:fs";
import { html, liveSearch, raw } from "hotwire-live-search/helpers";
import { test } from "../support/element_page.js";
import { exampleIn } from "../support/manual.js";
import { MORPHING } from "../support/pages.js";
import { expect, expectAccessible } from "../support/test.js";

const commands = html`<a href="/settings" data-keywords="preferences">Open settings</a>
  <a href="/orders">Open orders</a>
  <button type="button" id="theme" data-keywords="nonesuch">Switch theme</button>`;
const ALL = ["Open settings", "Open orders", "Switch theme"];

for (const mode of ["modal", "dropdown"]) {
  test(`${mode}: commands show at once, are filtered without a request, and stand above the results`, {
    tag: "@main",
  }, async ({ ui, site, page }) => {
    await ui.open({ [mode]: true, commands, clearButton: true });
    await ui.act("open");
    await expect(ui.options).toHaveText(ALL);
    await expectAccessible(page);
    const held = site.hold("open");
    await ui.type("open");
    await expect(ui.options).toHaveText(ALL.slice(0, 2));
    await held.release();
    await expect(ui.options).toHaveText([...ALL.slice(0, 2), "open 1", "open 2", "open 3"]);
    await expect(page.getByRole("status")).toHaveText("5 results");
    await ui.press(...Array(mode === "modal" ? 2 : 3).fill("ArrowDown"));
    await expect(ui.highlighted).toHaveText("open 1");
    await expectAccessible(page);
    await ui.part("clearButton").click();
    await expect(ui.options).toHaveText(ALL);
    expect(site.queries).toEqual(["open"]);
  });
}

test("Enter on a command does not wait for the server", async ({ ui, site, page }) => {
  await ui.open({ modal: true, commands });
  await ui.act("open");
  const held = site.hold("pref");
  await ui.type("pref");
  await held.arrived;
  await ui.press("Enter");
  await expect(page.locator("h1")).toHaveText("/settings");
});

for (const [outcome, answer] of Object.entries({
  answer: (held) => held.release(),
  failure: async (held) => (await held.arrived).send("Sorry", 500),
})) {
  test(`the server's ${outcome} does not move the highlight`, async ({ ui, site }) => {
    await ui.open({ modal: true, commands });
    await ui.act("open");
    await ui.search("ope");
    const held = site.hold("open");
    await ui.page.keyboard.type("n");
    await held.arrived;
    await ui.press("ArrowDown");
    await answer(held);
    await ui.settled();
    await expect(ui.highlighted).toHaveText("Open orders");
  });
}

test("the highlight starts on the first command that a shorter query brings back", async ({ ui }) => {
  await ui.open({ modal: true, commands, debounce: 0 });
  await ui.act("open");
  await ui.search("openx");
  await expect(ui.highlighted).toHaveText("openx 1");
  await ui.press("Backspace");
  await ui.settled();
  await expect(ui.highlighted).toHaveText("Open settings");
});

test("the empty state shows only when neither has a match", async ({ ui, page }) => {
  await ui.open({ modal: true, commands });
  await ui.act("open");
  await ui.search("none");
  await expect(ui.options).toHaveText(["Switch theme"]);
  await expect(ui.part("emptyState")).toBeHidden();
  await ui.search("oslo");
  await expect(ui.part("emptyState")).toBeHidden();
  await ui.search("none at all");
  await expect(ui.part("emptyState")).toBeVisible();
  await expectAccessible(page);
});

test("a palette of commands alone needs no endpoint, and no Turbo", { tag: "@main" }, async ({
  ui,
  site,
  page,
}) => {
  await ui.open(
    { modal: true },
    { path: "/", turbo: false, markup: () => liveSearch({ modal: true, commands }) },
  );
  await page
    .locator("#theme")
    .evaluate((button) => button.addEventListener("click", () => document.body.classList.toggle("dark")));
  await ui.act("open");
  await ui.submit("zzz");
  await expect(ui.part("emptyState")).toBeVisible();
  await expect(page.getByRole("status")).toHaveText("No results found");
  await ui.submit("theme");
  await expect(page.locator("body")).toHaveClass("dark");
  await expect(page.locator("dialog")).toBeHidden();
  expect(site.requests).toHaveLength(1);
});

test("the element takes its commands as a slot", async ({ host, ui }) => {
  await host.open({ modal: true, commands, url: undefined, turboFrame: undefined });
  await ui.act("open");
  await ui.search("ord");
  await expect(ui.highlighted).toHaveText("Open orders");
});

test("commands work in hand-written markup, as the manual gives it", async ({ ui }) => {
  const list = /<div aria-label="Commands".*?<\/div>/s.exec(readFileSync("docs/popups.md", "utf8"))[0];
  const markup = String(exampleIn("docs/back-ends.md", "Palette"))
    .replace("live-search ", "live-search live-search-filter ")
    .replace("<input", '<input data-live-search-filter-target="input"')
    .replace("<turbo-frame", `${list}<turbo-frame`);
  await ui.open({ modal: true }, { markup: () => raw(markup) });
  await ui.act("open");
  await ui.search("set");
  await expect(ui.options).toHaveText(["Settings", "set 1", "set 2", "set 3"]);
  await ui.search("x");
  await expect(ui.highlighted).toHaveText("x 1");
});

test("a button_to that is written as an <input> is a command too", async ({ ui, site }) => {
  const signOut = html`<form method="post" action="/session"><input type="submit" value="Sign out"></form>`;
  await ui.open({ modal: true, commands: html`${commands}${signOut}` });
  await ui.act("open");
  await ui.search("open");
  await expect(ui.page.getByRole("option", { name: "Sign out" })).toBeHidden();
  await ui.submit("sign");
  await expect.poll(() => site.requests.filter(({ method }) => method === "POST").length).toBe(1);
});

const SECTIONS = html`<h3>Pages</h3>
  <ul><li><a href="/account" data-keywords="billing">Account</a></li><li><a href="/past">Past billing</a></li><li><a href="/billing">Billing</a></li></ul>
  <h3>Actions</h3>
  <ul><li><button type="button" disabled>Switch team</button></li><li><div role="option">Switch theme</div></li></ul>`;

test("a palette opens on its first command, and then highlights the best match that is not disabled", {
  tag: ["@main", "@firefox"],
}, async ({ ui, page }) => {
  await ui.open({ modal: true, commands: SECTIONS });
  await ui.act("open");
  await expect(ui.highlighted).toHaveText("Account");
  for (const [query, command, headings] of [
    ["billing", "Billing", ["Pages"]],
    ["illing", "Past billing", ["Pages"]],
    ["switch", "Switch theme", ["Actions"]],
  ]) {
    await ui.search(query);
    await expect(ui.highlighted).toHaveText(command);
    await expect(page.locator("h3:visible")).toHaveText(headings);
  }
  await ui.press("ArrowUp");
  await expect(ui.highlighted).toHaveText("switch 3");
});

for (const mode of ["modal", "dropdown"]) {
  test(`${mode}: with submitUrl, only a command whose name begins with the query is highlighted`, async ({
    ui,
    page,
  }) => {
    await ui.open({ [mode]: true, commands: SECTIONS, submitUrl: "/all" });
    await ui.act("open");
    await ui.search("theme");
    await expect(ui.highlighted).toHaveCount(0);
    await ui.search("switch th");
    await expect(ui.highlighted).toHaveText("Switch theme");
    await ui.search("bill");
    await ui.press("Enter");
    await expect(page.locator("h1")).toHaveText("/billing");
  });
}

const MIXED = html`<h3>Account</h3>
  <a href="/renew">Renew subscription</a><a href="/feed" data-keywords="new">Feed</a><button>Log out</button>
  <h3>Work</h3>
  <ul><li><a href="/news">Company news</a></li><li><a href="/project">New project</a></li></ul>
  <a href="/secret" hidden>Projcet</a>`;

/** The commands and headings that show, from the top of the screen down. */
function asShown(ui) {
  return ui.part("commands").evaluate((list) =>
    [...list.querySelectorAll("h3,a,button")]
      .filter((element) => element.checkVisibility())
      .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
      .map(({ textContent }) => textContent),
  );
}

function marked(page) {
  return page.evaluate(() =>
    [...(CSS.highlights.get("live-search") ?? [])]
      .filter((range) => range.getClientRects().length)
      .map(String),
  );
}

test("the best command shows first, with its group whole, and no element is moved", { tag: "@main" }, async ({
  ui,
  page,
}) => {
  await ui.open({ modal: true, commands: MIXED, highlight: true }, { rowCount: 1, head: MORPHING });
  await ui.act("open");
  const [atFirst, inMarkup] = [await asShown(ui), await ui.part("commands").textContent()];
  const ranked = ["Work", "New project", "Company news", "Account", "Renew subscription", "Feed"];
  await ui.search("new");
  expect(await asShown(ui)).toEqual(ranked);
  expect(await ui.part("commands").textContent()).toBe(inMarkup);
  await expectAccessible(page);
  await ui.refreshPage();
  await expect.poll(() => asShown(ui)).toEqual(ranked);
  for (const command of ["New project", "Company news", "Renew subscription", "Feed", "new 1"]) {
    await expect(ui.highlighted).toHaveText(command);
    await ui.press("ArrowDown");
  }

  for (const [query, shown, marks] of [
    ["logout", ["Account", "Log out"], ["Log out"]],
    ["rs", ["Account", "Renew subscription"], ["R", "s"]],
    ["work comp", ["Work", "Company news"], ["Comp"]],
    ["commands", [], []],
    ["", atFirst, []],
  ]) {
    await ui.search(query);
    expect(await asShown(ui), query).toEqual(shown);
    expect((await marked(page)).filter((text) => !query.split(" ").includes(text))).toEqual(marks);
  }
});

test("a guessed command is called a near match, and Enter runs it only after an arrow", async ({
  ui,
  page,
}) => {
  const options = { modal: true, commands: MIXED, highlight: true, labels: { nearMatches: "Did you mean" } };
  await ui.open({ modal: true }, { markup: () => liveSearch(options) });
  await ui.act("open");
  await ui.submit("projcet");
  await expect(ui.options).toHaveText(["New project"]);
  await expect(ui.highlighted).toHaveCount(0);
  await expect(page.getByText("Did you mean", { exact: true })).toBeVisible();
  await expect(page.getByRole("status")).toHaveText("1 result. Did you mean");
  expect(await marked(page)).toEqual(["project"]);
  await expectAccessible(page);
  await ui.search("project");
  await expect(page.getByText("Did you mean")).toHaveCount(0);
  await ui.search("porject");
  await ui.press("ArrowDown", "Enter");
  await expect(page.locator("h1")).toHaveText("/project");
});

test("beside a server, commands are guessed only while it finds nothing", async ({ ui, page }) => {
  const note = page.getByText("No exact match. These are close", { exact: true });
  await ui.open({ modal: true, commands: html`<a href="/notes">Notes</a>` }, { rowCount: 1 });
  await ui.act("open");
  for (let round = 0; round < 2; round++) {
    await ui.search("none");
    await expect(ui.options).toHaveText(["Notes"]);
    await expect(note).toBeVisible();
    await expect(ui.part("emptyState")).toBeHidden();
    await expect(page.getByRole("status")).toHaveText("1 result. No exact match. These are close");
    await ui.search("nots");
    await expect(ui.options).toHaveText(["nots 1"]);
    await expect(note).toBeHidden();
    await expect(page.getByRole("status")).toHaveText("1 result");
  }
});

test("the highlight stays on its command when another is inserted", async ({ ui }) => {
  await ui.open({ modal: true, commands });
  await ui.act("open");
  await ui.search("ope", "open");
  await ui.press("ArrowDown");
  await ui
    .part("commands")
    .evaluate((list) => list.insertAdjacentHTML("afterbegin", '<a href="/new">Open a ticket</a>'));
  await expect(ui.options.first()).toHaveText("Open a ticket");
  await expect(ui.highlighted).toHaveText("Open orders");
});
