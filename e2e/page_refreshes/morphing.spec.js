import { html, searchResults } from "hotwire-live-search/helpers";
import { MORPHING, SCOPES, widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const isPageLoad = ({ isSearch }) => !isSearch;

for (const history of ["push", "off"]) {
  test(`a morphing refresh keeps text, caret and scope, and reruns the search (history ${history})`, {
    tag: history === "push" ? ["@main", "@firefox", "@turbo"] : "@turbo",
  }, async ({ ui, site, page }) => {
    await ui.open({ history, scope: SCOPES, clearButton: true, value: undefined }, { head: MORPHING });
    await page.getByLabel("Search in").selectOption("towns");
    await ui.search("oslo");
    await ui.press("ArrowLeft");
    site.version = 2;
    site.setup.before = html`<div>A notice that shifts everything down</div>`;
    await ui.refreshPage();
    await ui.settled();

    await expect(page.locator("body")).toHaveAttribute("data-version", "2");
    await expect(ui.answer).toHaveAttribute("data-version", "2");
    await expect(ui.answer).toHaveAttribute("data-params", "scope=towns&q=oslo");
    await expect(ui.field).toBeFocused();
    await expect(ui.field).toHaveValue("oslo");
    await expect(ui.part("clearButton")).toBeVisible();
    expect(await ui.caret()).toBe(3);
    expect(await ui.everShown()).toEqual(["", "oslo"]);
  });
}

for (const [name, controllers] of [
  ["", []],
  [", also across a reconnect", ["", "live-search"]],
]) {
  test(`a search made while the refresh is on its way keeps its text and its URL${name}`, async ({
    ui,
    site,
  }) => {
    await ui.open({}, { head: MORPHING });
    const held = site.hold(isPageLoad);
    const refreshed = ui.refreshPage();
    await held.arrived;
    await ui.type("oslo");
    await ui.shows("oslo");
    for (const value of controllers) {
      await ui.root.evaluate((root, value) => root.setAttribute("data-controller", value), value);
    }
    await held.release();
    await refreshed;
    await ui.agreesOn("oslo");
    // A reconnect forgets that the search was to get an entry of its own.
    if (controllers.length > 0) return;
    await ui.travel(-1);
    await ui.agreesOn("");
  });
}

for (const path of ["/search", "/"]) {
  test(`on ${path}, a refresh brings new results where nobody has searched, and keeps text that is too short`, {
    tag: path === "/search" ? ["@main", "@turbo"] : [],
  }, async ({ ui, site }) => {
    await ui.open({ minLength: 3 }, { head: MORPHING, path });
    site.version = 2;
    await ui.refreshPage();
    await ui.settled();
    await expect(ui.answer).toHaveAttribute("data-version", "2");
    expect(site.searches).toEqual([]);

    await ui.search("os");
    await ui.refreshPage();
    await ui.settled();
    await expect(ui.field).toHaveValue("os");
    await expect(ui.part("message")).toBeVisible();
  });
}

test("a permanent widget keeps its search through a refresh that replaces the page", {
  tag: "@turbo",
}, async ({ ui, site }) => {
  await ui.open({ id: "search", history: "off", attributes: { "data-turbo-permanent": true } });
  await ui.search("oslo");
  site.version = 2;
  await ui.refreshPage();
  await ui.settled();
  await expect(ui.field).toHaveValue("oslo");
  await ui.shows("oslo");
});

test("a form inside the frame that it updates can be typed in throughout", { tag: "@firefox" }, async ({
  ui,
  site,
}) => {
  const markup = (request) =>
    searchResults({ id: "results" }, [widget(request, {}), html`<p data-answer="${request.query}"></p>`]);
  await ui.open({}, { markup });
  await ui.search("os");
  await ui.agreesOn("os");
  await expect(ui.field).toBeFocused();

  const held = site.hold("osl");
  await ui.press("l");
  await held.arrived;
  await ui.press("Space");
  await held.release();
  await ui.shows("osl");
  await ui.page.keyboard.type("o");
  await ui.agreesOn("osl o");
  await ui.travel(-1);
  await ui.agreesOn("");
});

test("a refresh that a reconnect cuts short is made again, also after a page morph", async ({ ui, site }) => {
  await ui.open({}, { head: MORPHING });
  site.once(
    ({ isSearch }) => isSearch,
    (request) => request.send("Sorry", 500),
  );
  await ui.act("refresh");
  await expect(ui.part("errorState")).toBeVisible();
  await ui.refreshPage();
  await ui.settled();
  site.version = 2;
  const held = site.hold(({ isSearch }) => isSearch);
  await ui.act("refresh");
  await held.arrived;
  await ui.root.evaluate(async (root) => {
    const { controller } = root.dataset;
    root.dataset.controller = "";
    await probe.nextFrame();
    root.dataset.controller = controller;
  });
  await expect(ui.answer).toHaveAttribute("data-version", "2");
});

for (const [kind, id] of Object.entries({ with: (name) => html` id="${name}"`, without: () => "" })) {
  test(`with morph, a row ${kind} an id keeps what was ticked and typed in it`, { tag: "@main" }, async ({
    ui,
    page,
  }) => {
    const row = (name) =>
      html`<li${id(name)}>${name} <input type="checkbox" aria-label="Tick ${name}"><input aria-label="Note ${name}"></li>`;
    const rows = ({ query }) =>
      html`<details id="kept"><summary>${query}</summary></details><ul>${["oslo", "rome", "riga"].filter((name) => name.includes(query)).map(row)}</ul>`;
    await ui.open({ morph: true }, { rows });
    await page.getByLabel("Tick rome").check();
    await page.getByLabel("Note rome").fill("Soon");
    const kept = await page.locator("#kept").elementHandle();
    await ui.search("r");
    expect(await kept.evaluate((element) => [element.isConnected, element.textContent])).toEqual([true, "r"]);
    await expect(page.getByLabel("Tick rome")).toBeChecked();
    await expect(page.getByLabel("Note rome")).toHaveValue("Soon");
    await expect(page.getByLabel("Tick riga")).not.toBeChecked();
    await expect(page.getByLabel("Note riga")).toHaveValue("");
  });
}
