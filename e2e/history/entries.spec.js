import { html, liveSearch } from "hotwire-live-search/helpers";
import { SCOPES } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const filters = html`<label><input type="checkbox" name="open" value="1"> Open</label>`;

test("Back after two submitted searches restores the first, in place", {
  tag: ["@main", "@firefox", "@turbo"],
}, async ({ ui, site }) => {
  await ui.open();
  await ui.submit("oslo");
  await ui.submit("rome");
  await ui.travel(-1);
  await ui.agreesOn("oslo");
  await expect(ui.field).toBeFocused();
  await ui.travel(1);
  await ui.agreesOn("rome");
  expect(site.requests.filter(({ isSearch }) => !isSearch)).toHaveLength(1);
});

test("a run of typing makes one entry, which Enter ends; clearing and filters make entries of their own", {
  tag: "@main",
}, async ({ ui, page }) => {
  await ui.open({ scope: SCOPES, filters, clearButton: true });
  await ui.search("o", "os", "oslo");
  await ui.submit("oslo");
  await ui.search("ro", "rome");
  for (const act of [
    () => page.getByLabel("Search in").selectOption("towns"),
    () => page.getByLabel("Open").check(),
    () => ui.part("clearButton").click(),
  ]) {
    await act();
    await ui.settled();
  }

  for (const [query, scope, checked] of [
    ["rome", "towns", true],
    ["rome", "towns", false],
    ["rome", "all", false],
    ["oslo", "all", false],
    ["", "all", false],
  ]) {
    await ui.travel(-1);
    await ui.agreesOn(query);
    await expect(page.getByLabel("Search in")).toHaveValue(scope);
    await expect(page.getByLabel("Open")).toBeChecked({ checked });
  }
  expect(await ui.address()).toBe("/search");
  await ui.travel(1);
  await ui.agreesOn("oslo");
});

test("Back and Forward restore every kind of control", { tag: "@main" }, async ({ ui, page }) => {
  const filters = html`<input type="radio" name="size" value="s"><input type="radio" name="size" value="l">
    <input type="hidden" name="open" value="0"><input type="checkbox" name="open" value="1">
    <select name="tag[]" multiple><option>a</option><option>b</option><option>c</option></select>
    <input type="date" name="from"><input type="number" name="most"><textarea name="note"></textarea>`;
  const params = () => ui.part("form").evaluate((form) => String(new URLSearchParams(new FormData(form))));
  await ui.open({ filters });
  const states = [await params()];
  for (const change of [
    () => page.locator('[value="l"]').check(),
    () => page.getByRole("checkbox").check(),
    () => page.locator("select").selectOption(["a", "c"]),
    () => page.locator('[name="from"]').fill("2026-01-31"),
    () => page.locator('[name="most"]').fill("7"),
    () => page.locator("textarea").fill("two words"),
  ]) {
    await change();
    await ui.settled();
    await ui.act("search");
    await ui.settled();
    states.push(await params());
  }
  expect(new Set(states).size).toBe(7);

  for (const [steps, expected] of [
    [-1, states.toReversed().slice(1)],
    [1, states.slice(1)],
  ]) {
    for (const state of expected) {
      await ui.travel(steps);
      expect(await params()).toBe(state);
      if (state !== states[0]) await expect(ui.answer).toHaveAttribute("data-params", state);
    }
  }
});

test("typing in a filter is a run of its own", async ({ ui, page }) => {
  await ui.open({ filters: html`<input type="date" name="from"><input type="number" name="most">` });
  const entries = await ui.entryCount();
  for (const [name, keys] of [
    ["from", "01012024"],
    ["most", "20"],
    ["q", "os"],
  ]) {
    await page.locator(`[name="${name}"]`).focus();
    for (const key of keys) {
      await ui.press(key);
      await ui.settled();
    }
  }
  expect([await ui.address(), await ui.entryCount()]).toEqual([
    "/search?q=os&from=2024-01-01&most=20",
    entries + 3,
  ]);
});

test("on a shared link, the same search and a refresh add no entry, and a hidden input follows the link", async ({
  ui,
  site,
}) => {
  await ui.open({ params: { sort: "asc" } }, { path: "/search?sort=desc&q=oslo" });
  const entries = await ui.entryCount();
  await ui.submit("oslo");
  await ui.act("refresh");
  await ui.settled();
  expect(await ui.entryCount()).toBe(entries);
  await ui.search("rome");
  expect(String(site.searches.at(-1).params)).toBe("sort=desc&q=rome");
});

test("paging replaces the URL, and a new search starts on its first page", {
  tag: ["@main", "@turbo"],
}, async ({ ui }) => {
  await ui.open();
  await ui.submit("oslo");
  const entries = await ui.entryCount();
  await ui.link("Next").click();
  await expect(ui.link("oslo 4")).toBeVisible();
  expect([await ui.address(), await ui.entryCount()]).toEqual(["/search?q=oslo&page=2", entries]);
  await ui.submit("rome");
  expect(await ui.address()).toBe("/search?q=rome");
  await ui.travel(-1);
  await expect(ui.link("oslo 4")).toBeVisible();
});

for (const frameOnly of [false, true]) {
  test(`Back from a result restores query, results and scroll${frameOnly ? " (frame-only answers)" : ""}`, async ({
    ui,
    site,
    page,
  }) => {
    await ui.open({ scope: SCOPES }, { rowCount: 200, frameOnly });
    await page.getByLabel("Search in").selectOption("towns");
    await ui.search("oslo");
    await ui.link("oslo 150").scrollIntoViewIfNeeded();
    await ui.settled();
    const scroll = await page.evaluate(() => scrollY);
    await ui.link("oslo 150").click();
    await expect(page.locator("h1")).toHaveText("/item/oslo 150");
    await ui.settled();

    const before = site.searches.length;
    await ui.travel(-1);
    await ui.agreesOn("oslo");
    await expect(page.getByLabel("Search in")).toHaveValue("towns");
    expect(scroll).toBeGreaterThan(1000);
    expect(await page.evaluate(() => scrollY)).toBe(scroll);
    expect(site.searches).toHaveLength(before);
    await expect(page).toHaveTitle("Fixture");
    await ui.travel(-1);
    await ui.agreesOn("");
  });
}

test("a frame-only answer never comes back from the HTTP cache as the page", { tag: "@turbo" }, async ({
  ui,
  site,
  page,
}) => {
  await ui.open();
  site.once("oslo", (request) =>
    request.send('<turbo-frame id="results"></turbo-frame>', 200, { "Cache-Control": "max-age=600" }),
  );
  await ui.search("oslo");
  await page.goto(`${site.origin}/elsewhere`);
  await page.goto(`${site.origin}/search?q=oslo`);
  await ui.agreesOn("oslo");
});

test("a snapshot with text that was never sent is brought back into agreement", { tag: "@turbo" }, async ({
  ui,
  page,
}) => {
  await ui.open({ debounce: 600_000 });
  await ui.submit("oslo");
  await ui.type("unsent");
  await ui.link("Elsewhere").click();
  await expect(page.locator("h1")).toHaveText("/elsewhere");
  await ui.travel(-1);
  await ui.agreesOn("oslo");
});

test("a shared link and a reload fill the controls that the server left empty", {
  tag: ["@main", "@firefox"],
}, async ({ ui, site, page }) => {
  await ui.open(
    { value: undefined, scope: SCOPES, filters, clearButton: true },
    { path: "/search?q=oslo&scope=towns&open=1" },
  );
  for (const _ of ["link", "reload"]) {
    await ui.agreesOn("oslo");
    await expect(page.getByLabel("Search in")).toHaveValue("towns");
    await expect(page.getByLabel("Open")).toBeChecked();
    await expect(ui.part("clearButton")).toBeVisible();
    await page.reload();
  }
  expect(site.searches).toEqual([]);
});

test("Back after a reload still restores the earlier search", { tag: "@turbo" }, async ({ ui, page }) => {
  await ui.open();
  await ui.submit("oslo");
  await ui.submit("rome");
  await page.reload();
  await ui.settled();
  await page.evaluate(() => history.back());
  await ui.shows("oslo");
  await ui.agreesOn("oslo");
});

test('history "replace" follows the search without adding entries', async ({ ui }) => {
  await ui.open({ history: "replace" });
  const entries = await ui.entryCount();
  await ui.submit("oslo");
  await ui.submit("rome");
  await ui.agreesOn("rome");
  expect(await ui.entryCount()).toBe(entries);
});

for (const [name, options, path] of [
  ['history "off"', { history: "off" }, "/search"],
  ['history "auto" with an action on another path', {}, "/"],
]) {
  test(`${name} leaves the URL alone`, async ({ ui }) => {
    await ui.open(options, { path });
    await ui.submit("oslo");
    await ui.shows("oslo");
    expect(await ui.address()).toBe(path);
  });
}

test('history "push" with an action on another path keeps the page\'s path, parameters and anchor', async ({
  ui,
  page,
  site,
}) => {
  await ui.open({ history: "push" }, { path: "/?tab=2#top" });
  await ui.submit("oslo");
  await expect(page).toHaveURL(`${site.origin}/?q=oslo&tab=2#top`);
});

test("the URL follows even without Turbo's history internals", { tag: "@turbo" }, async ({ ui, page }) => {
  await ui.open();
  await page.evaluate(() => {
    const { session, ...rest } = Turbo;
    window.Turbo = { ...rest, session: { view: session.view } };
  });
  await ui.submit("oslo");
  await ui.agreesOn("oslo");
  expect(await page.evaluate(() => history.state)).not.toBeNull();
});

test("two widgets on a page keep to their own frames", async ({ ui, page, site }) => {
  const second = html`${liveSearch({ url: "/other", turboFrame: "other", debounce: 0 })}<turbo-frame id="other"></turbo-frame>`;
  site.always(
    ({ url }) => url.pathname === "/other",
    (request) => request.send(html`<turbo-frame id="other">Other ${request.query}</turbo-frame>`),
  );
  await ui.open({}, { after: second });
  await ui.submit("oslo");
  await page.getByRole("searchbox").last().fill("rome");
  await expect(page.locator("#other")).toHaveText("Other rome");
  await ui.agreesOn("oslo");
  await ui.travel(-1);
  await ui.agreesOn("");
  await expect(page.locator("#other")).toHaveText("Other rome");
});

for (const [history, address] of Object.entries({ auto: "/search", push: "/search?q=oslo" })) {
  test(`in Hotwire Native, with a stand-in for its adapter, history ${history} leads to ${address}`, async ({
    ui,
  }) => {
    await ui.open(
      { history },
      {
        script:
          "Turbo.registerAdapter({ visitProposedToLocation() {}, linkPrefetchingIsEnabledForLocation() {} }); kit.register(Stimulus)",
      },
    );
    await ui.search("oslo");
    await ui.shows("oslo");
    expect(await ui.address()).toBe(address);
  });
}
