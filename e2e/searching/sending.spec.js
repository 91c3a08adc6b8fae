import { html, raw } from "hotwire-live-search/helpers";
import { SCOPES } from "../support/pages.js";
import { chromiumOnly, expect, test } from "../support/test.js";

// Longer than any test, so whatever is sent under it was sent without waiting.
const NEVER = 600_000;

test("typing changes the results without a page load", { tag: "@main" }, async ({ ui, site }) => {
  await ui.open();
  await ui.field.pressSequentially("oslo");
  await ui.agreesOn("oslo");
  await expect(ui.field).toBeFocused();
  expect(site.requests.filter(({ isSearch }) => !isSearch)).toHaveLength(1);
});

test("a burst of typing waits for the debounce and sends one request", { tag: "@main" }, async ({
  ui,
  site,
}) => {
  await ui.open();
  await ui.field.evaluate((field) => {
    field.focus();
    for (const letter of "oslo") document.execCommand("insertText", false, letter);
  });
  await ui.settled();
  expect(site.queries).toEqual(["oslo"]);
});

test("a search fires its events once each, in order", { tag: ["@main", "@turbo"] }, async ({ ui, page }) => {
  await ui.open();
  await ui.search("oslo");
  const events = await page.evaluate(() => probe.events.filter(({ type }) => /-search$|results/.test(type)));
  expect(events).toEqual([
    { type: "live-search:before-search", detail: { query: "oslo", source: "input" } },
    { type: "live-search:after-search", detail: { query: "oslo", source: "input" } },
    { type: "live-search:results", detail: { query: "oslo", count: 3, cached: false } },
  ]);
});

test("cancelling before-search sends and shows nothing", { tag: "@turbo" }, async ({ ui, site, page }) => {
  await ui.open();
  await ui.search("oslo", "rome");
  await page.evaluate(() => addEventListener("live-search:before-search", (event) => event.preventDefault()));
  await ui.search("oslo");
  await ui.submit("paris");
  expect(site.queries).toEqual(["oslo", "rome"]);
  await ui.shows("rome");
});

const atOnce = {
  Enter: ["submit", (ui) => ui.press("Enter")],
  "the search button": ["submit", (ui) => ui.part("searchButton").click()],
  "the search action": ["submit", (ui) => ui.act("search")],
  "a changed scope": ["filter", (ui) => ui.page.getByLabel("Search in").selectOption("towns")],
  "a changed filter": ["filter", (ui) => ui.page.getByLabel("Open").check()],
};
for (const [name, [source, act]] of Object.entries(atOnce)) {
  test(`${name} inside the debounce sends one request, at once`, async ({ ui, site }) => {
    const filters = html`<label><input type="checkbox" name="open" value="1"> Open</label>`;
    await ui.open({ debounce: NEVER, searchButton: true, scope: SCOPES, filters });
    await ui.type("oslo");
    await act(ui);
    await ui.agreesOn("oslo");
    expect(site.queries).toEqual(["oslo"]);
    expect(await ui.events("before-search")).toEqual([{ query: "oslo", source }]);
  });
}

test("a paste from the clipboard goes at once", { tag: "@firefox" }, async ({ ui, page }) => {
  await ui.open({ debounce: NEVER }, { before: html`<input aria-label="Notes" value="oslo">` });
  await page.getByLabel("Notes").selectText();
  await ui.press("ControlOrMeta+c");
  await ui.field.focus();
  await ui.press("ControlOrMeta+v");
  await ui.agreesOn("oslo");
  expect(await ui.events("before-search")).toEqual([{ query: "oslo", source: "paste" }]);
});

test("typing that leaves the request unchanged neither sends nor cancels", async ({ ui, site }) => {
  await ui.open();
  const held = site.hold("oslo");
  await ui.type("oslo");
  await held.arrived;
  await ui.press("Space");
  await held.release();
  await ui.settled();
  await ui.shows("oslo");
  await ui.field.blur();
  await ui.settled();
  expect(site.queries).toEqual(["oslo"]);
  await expect(ui.field).toHaveValue("oslo ");
});

test("returning to the current results sends nothing, unless another search had begun", async ({
  ui,
  site,
}) => {
  await ui.open({ debounce: NEVER });
  await ui.submit("oslo");
  await ui.type("osl");
  await ui.search("oslo");
  expect(site.queries).toEqual(["oslo"]);

  const held = site.hold("rome");
  await ui.insert("rome", "insertFromPaste");
  await held.arrived;
  site.version = 2;
  await ui.insert("oslo", "insertFromPaste");
  await expect(ui.answer).toHaveAttribute("data-version", "2");
});

test("parameters, the URL's own query string and the scope are sent", { tag: "@main" }, async ({
  ui,
  site,
}) => {
  await ui.open({
    url: "/search?locale=nb&q[name]=old",
    paramName: "q[name]",
    params: { "tag[]": ["a", "b"] },
    scope: SCOPES,
    scopeDefault: "towns",
    scopeParam: "in",
  });
  await ui.search("oslo");
  expect(decodeURIComponent(site.searches[0].params)).toBe("locale=nb&tag[]=a&tag[]=b&in=towns&q[name]=oslo");
});

test("below minLength nothing is sent, the request in flight ends, and a hint shows", {
  tag: "@main",
}, async ({ ui, site }) => {
  await ui.open({ minLength: 3 });
  const held = site.hold("osl");
  await ui.type("osl");
  await held.arrived;
  await ui.press("Backspace", "Enter");
  await held.dropped;
  await expect(ui.part("message")).toHaveText("Type at least 3 characters");
  await expect(ui.part("status")).toHaveText("Type at least 3 characters");
  await ui.search("");
  await expect(ui.part("message")).toBeHidden();
  await ui.agreesOn("");
  expect(site.queries).toEqual(["osl", ""]);
});

for (const [name, act] of Object.entries({
  "the clear button": (ui) => ui.part("clearButton").click(),
  Escape: (ui) => ui.press("Escape"),
  "the clear action": (ui) => ui.act("clear"),
})) {
  test(`${name} empties the field, searches and keeps the focus`, { tag: "@main" }, async ({ ui }) => {
    await ui.open({ clearButton: true, debounce: NEVER });
    await expect(ui.part("clearButton")).toBeHidden();
    await ui.submit("oslo");
    await act(ui);
    await ui.agreesOn("");
    await expect(ui.field).toBeFocused();
    await expect(ui.part("clearButton")).toBeHidden();
    expect(await ui.events("cleared")).toHaveLength(1);
    expect((await ui.events("before-search")).at(-1)).toEqual({ query: "", source: "clear" });
  });
}

test("a disabled widget searches by no route, until it is enabled", async ({ ui, site, page }) => {
  await ui.open({ disabled: true, shortcut: "k", refreshOn: "changed", scope: SCOPES, searchButton: true });
  await expect(page.locator(":enabled:visible")).toHaveCount(0);
  await ui.insert("oslo", "insertFromPaste");
  for (const action of ["search", "refresh", "open"]) await ui.act(action);
  await page.evaluate(() => document.dispatchEvent(new Event("changed")));
  await ui.settled();
  expect(site.requests).toHaveLength(1);

  await ui.setValue("disabled", false);
  await ui.agreesOn("oslo");
  await expect(page.locator(":disabled")).toHaveCount(0);
});

test("disabling a widget ends its request", async ({ ui, site }) => {
  await ui.open();
  const held = site.hold("oslo");
  await ui.type("oslo");
  await held.arrived;
  await ui.setValue("disabled", true);
  await held.dropped;
  await expect(ui.root).not.toHaveAttribute("data-loading");
});

test("changed values take effect at once", async ({ ui }) => {
  await ui.open({ minLength: 5, debounce: NEVER });
  await ui.type("oslo");
  await ui.setValue("min-length", 6);
  await expect(ui.part("message")).toHaveText("Type at least 6 characters");
  await ui.setValue("debounce", 0);
  await ui.setValue("min-length", 2);
  await ui.agreesOn("oslo");
  await ui.setValue("max-length", 3);
  await expect(ui.part("errorState")).toContainText("at most 3");
});

test("refreshOn reruns the search on its page, and adds no history", { tag: "@main" }, async ({
  ui,
  site,
  page,
}) => {
  await ui.open({ refreshOn: ["post:created", "post:deleted"] });
  await ui.search("oslo");
  await ui.link("Next").click();
  await ui.settled();
  const entries = await ui.entryCount();
  site.version = 2;
  await page.evaluate(() => document.dispatchEvent(new Event("post:deleted")));
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  await expect(ui.answer).toHaveAttribute("data-params", "q=oslo&page=2");
  expect(await ui.entryCount()).toBe(entries);
});

test("autofocus puts the focus in the field", async ({ ui }) => {
  await ui.open({ autofocus: true });
  await expect(ui.field).toBeFocused();
});

test("three hand-written lines are a whole widget", { tag: "@main" }, async ({ ui, site }) => {
  const form = raw(`<form action="/search" data-controller="live-search" data-turbo-frame="results">
    <input type="search" name="q" aria-label="Search" data-live-search-target="input">
  </form>`);
  await ui.open({}, { markup: (_, frame) => html`${form}${frame}` });
  await ui.search("oslo");
  await ui.agreesOn("oslo");
  await expect(ui.page.getByRole("status")).toHaveText("3 results");
  site.once("rome", (request) => request.send("", 500));
  await ui.search("rome");
  await expect(ui.part("message")).toHaveText("Search failed");
  await ui.submit("rome");
  await ui.agreesOn("rome");
});

test("text typed before the script ran is searched", async ({ ui, page }) => {
  await ui.open({}, { script: "window.connect = () => kit.register(Stimulus)" });
  await ui.type("oslo");
  await page.evaluate(() => connect());
  await ui.agreesOn("oslo");
});

for (const mode of ["inline", "dropdown", "modal"]) {
  test(`the ${mode} form searches with JavaScript off`, async ({ browser, site }) => {
    chromiumOnly("Firefox ignores the setting");
    site.setup = { options: { scope: SCOPES, ...(mode !== "inline" && { [mode]: true }) } };
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(site.origin);
    await page.getByRole(mode === "dropdown" ? "combobox" : "searchbox", { name: /^Search$/ }).fill("oslo");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/\/search\?scope=all&q=oslo$/);
    await page.close();
  });
}
