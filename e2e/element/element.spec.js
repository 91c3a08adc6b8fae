import { html, liveSearch, raw } from "hotwire-live-search/helpers";
import { test } from "../support/element_page.js";
import { SCOPES } from "../support/pages.js";
import { tag } from "../support/tag.js";
import { expect, expectAccessible } from "../support/test.js";

const BASE = { url: "/search", turboFrame: "results" };
const FALLBACK = html`<form action="/search" id="plain"><input name="q" aria-label="Plain"></form>`;
const written = (attributes, children) =>
  html`<live-search url="/search" turbo-frame="results" ${raw(attributes)}>${children}</live-search>`;

test("it searches, is accessible, and follows Back and Forward", { tag: "@main" }, async ({
  host,
  ui,
  page,
}) => {
  await host.open({ clearButton: true });
  await ui.search("oslo");
  await ui.agreesOn("oslo");
  await expectAccessible(page);
  await ui.submit("oslo");
  await ui.submit("bergen");
  await ui.travel(-1);
  await ui.agreesOn("oslo");
  await ui.travel(1);
  await ui.agreesOn("bergen");
});

test("a palette opens by its shortcut, and remembers the search", { tag: "@main" }, async ({ host, ui }) => {
  await host.open({ modal: true, recentSearches: true });
  await ui.press("Control+k");
  await ui.search("oslo");
  await ui.press("Enter");
  await expect.poll(() => ui.address()).toBe("/item/oslo%201");
  expect(JSON.stringify(await ui.stored())).toContain("oslo");
});

test("importing it twice does no harm", async ({ host, ui, site, page }) => {
  site.assets["/copy.js"] = "dist/element.js";
  await host.open();
  await page.evaluate(() => import("/copy.js").then(() => {}));
  await ui.search("oslo");
  expect(site.queries).toEqual(["oslo"]);
});

test.describe("attributes", () => {
  const hostile = `"><img src=x onerror=alert(1)>&amp;`;
  for (const [name, options] of Object.entries({
    "lists, objects and numbers": {
      scope: SCOPES,
      scopeDefault: "towns",
      params: { tag: ["a", 2] },
      labels: { clear: "Tøm", results: { other: "{count} treff" } },
      refreshOn: ["a:b", "c"],
      data: { userId: 7 },
      attributes: { title: "Find" },
      minLength: 0,
      cache: false,
      clearButton: true,
    },
    "text that looks like JSON": { value: "false", placeholder: "12", shortcut: "1", emptyState: "null" },
    "text that looks like markup": { value: hostile, placeholder: hostile, emptyState: hostile },
    "a palette": { modal: true, shortcut: false, voiceSearch: true, trigger: hostile, size: "lg" },
  })) {
    test(`give the helper's markup: ${name}`, async ({ host }) => {
      await host.openWith(tag({ ...BASE, ...options }), { script: "" });
      const [actual, expected] = await host.element.evaluate(
        (element, markup) => {
          const { body } = new DOMParser().parseFromString(markup, "text/html");
          body.querySelector("noscript")?.remove();
          const copy = element.firstChild.cloneNode(true);
          copy.removeAttribute("data-built-from");
          return [copy.outerHTML, body.innerHTML];
        },
        String(liveSearch({ ...BASE, ...options })),
      );
      expect(actual).toBe(expected);
    });
  }

  test("booleans are read as HTML, Rails and Django write them", async ({ host, ui }) => {
    await host.openWith(written('min_length="3" shortcut="False"'));
    await expect(ui.root).toHaveAttribute("data-live-search-min-length-value", "3");
    await expect(ui.part("shortcutHint")).toHaveCount(0);
    const counts = { "": 1, false: 0, true: 1, False: 0, True: 1, search_button: 1 };
    for (const [text, count] of Object.entries(counts)) {
      await host.set({ search_button: text });
      await expect(ui.part("searchButton"), `search_button="${text}"`).toHaveCount(count);
    }
  });

  test("those that are not options stay on the element alone", async ({ host, ui, page }) => {
    const others = `id="find" class="narrow" lang="nb" dir="rtl" title="Find" tabindex="-1" role="group"
      aria-label="Find" data-turbo-permanent data-controller="mine" x-data @keyup="a" hx-boost="false" hidden`;
    await host.openWith(written(others), { css: ".narrow { width: 200px }" });
    await expect(ui.field).toBeHidden();
    await host.set({ hidden: null });
    await expect(page.locator("#find, .narrow, [data-turbo-permanent]")).toHaveCount(1);
    await expect(page.locator(".live-search__bar")).toHaveCSS("width", "200px");

    const field = await ui.field.elementHandle();
    await host.element.evaluate((element) => element.style.setProperty("width", "300px"));
    await host.set({ class: "other" });
    await expect(page.locator(".live-search__bar")).toHaveCSS("width", "300px");
    expect(await field.evaluate(({ isConnected }) => isConnected)).toBe(true);
  });

  test("a change takes effect, and keeps text, caret, focus and scope", {
    tag: ["@main", "@firefox"],
  }, async ({ host, ui, page }) => {
    await host.open({ scope: SCOPES, history: "off" }, { path: "/" });
    await page.getByLabel("Search in").selectOption("towns");
    await ui.search("oslo");
    await ui.press("ArrowLeft");
    await host.set({ placeholder: "Towns", params: '{"lang":"nb"}' });
    await expect(ui.field).toHaveAttribute("placeholder", "Towns");
    await expect(ui.field).toBeFocused();
    expect(await ui.caret()).toBe(3);
    await expect(ui.answer).toHaveAttribute("data-params", "lang=nb&scope=towns&q=oslo");
  });

  test("a changed value shows until someone types", async ({ host, ui }) => {
    await host.open({ value: "oslo", history: "off" }, { path: "/" });
    await host.set({ value: "bergen" });
    await expect(ui.field).toHaveValue("bergen");
    await ui.shows("bergen");
    await ui.search("bodø");
    await host.set({ value: "molde" });
    await expect(ui.field).toHaveValue("bodø");
  });

  test("a change leaves a palette open, with what it shows when idle", async ({ host, ui }) => {
    await host.open({ modal: true, results: html`<a href="/home">Home</a>` });
    await ui.press("Control+k");
    await ui.search("os");
    await host.set({ placeholder: "Towns" });
    await ui.page.keyboard.type("lo");
    await ui.shows("oslo");
    await ui.search("");
    await expect(ui.link("Home")).toBeVisible();
  });

  test("a script may insert the element first and give it attributes next", async ({ host, ui, page }) => {
    await host.openWith("");
    await page.evaluate(() => {
      const element = document.querySelector("main").appendChild(document.createElement("live-search"));
      element.setAttribute("url", "/search");
      element.setAttribute("turbo-frame", "results");
    });
    await ui.search("oslo");
    await ui.agreesOn("oslo");
  });

  test("autofocus reaches the field, after a visit too", async ({ host, ui, page }) => {
    await host.open({ autofocus: true });
    await expect(ui.field).toBeFocused();
    await ui.link("Elsewhere").click();
    await expect(ui.field).toHaveCount(0);
    await page.evaluate(() => Turbo.visit("/"));
    await expect(ui.field).toBeFocused();
  });
});

test.describe("slots", () => {
  test("a child is moved with its state, listeners and focus, again on a change", { tag: "@main" }, async ({
    host,
    ui,
    page,
  }) => {
    const children = html`<p slot="empty_state">Nothing</p><p slot="empty-state">here</p>
      <input slot="filters" name="note" aria-label="Note">`;
    await host.openWith(written("", children), { late: true });
    const note = page.getByLabel("Note");
    await note.evaluate((input) => {
      input.value = "kept";
      input.addEventListener("click", () => input.classList.add("clicked"));
    });
    await host.load();
    await note.focus();
    await host.set({ size: "lg" });

    await expect(note).toBeFocused();
    await note.click();
    await expect(note).toHaveClass("clicked");
    await ui.search("none");
    await expect(ui.answer).toHaveAttribute("data-params", "q=none&note=kept");
    await expect(ui.part("emptyState").locator("p")).toHaveText(["Nothing", "here"]);
  });

  test("a filter takes the place of the URL's parameter", async ({ host, ui }) => {
    const filters = html`<label><input type="checkbox" name="open" value="1"> Open</label>`;
    await host.open({ url: "/search?open=1&lang=nb", filters });
    await ui.search("oslo");
    await expect(ui.answer).toHaveAttribute("data-params", "lang=nb&q=oslo");
  });

  test("a child with no place waits unseen for one", async ({ host, ui, page }) => {
    await host.open({ dropdown: true, trigger: html`Browse` });
    await expect(page.getByText("Browse")).toBeHidden();
    await host.set({ dropdown: null, modal: "" });
    await expect(ui.part("modalTrigger")).toContainText("Browse");
  });

  test("the slots of a web component inside a child are left alone", async ({ host, page }) => {
    await host.open({ filters: html`<x-menu><b slot="trigger">Menu</b></x-menu>` });
    await host.set({ size: "sm" });
    await expect(page.locator("form x-menu > b")).toBeVisible();
  });

  test("children may arrive after the script, as on a streamed page", async ({ host, ui, page }) => {
    const children = html`${FALLBACK}<script src="/speech.js"></script><p slot="empty-state">Nothing</p>`;
    await host.openWith(written("", children), {
      late: true,
      head: html`<script src="/element.js"></script>`,
    });
    await ui.search("none");
    await expect(ui.part("emptyState")).toHaveText("Nothing");
    await expect(page.locator("#plain")).toHaveCount(0);
  });
});

test.describe("the fallback", () => {
  test("works without the script", { tag: "@main" }, async ({ host, ui, page }) => {
    await host.open({}, { fallback: FALLBACK, late: true });
    await page.getByLabel("Plain").fill("oslo");
    await ui.press("Enter");
    await ui.shows("oslo");
  });

  for (const mode of ["inline", "dropdown", "modal"]) {
    test(`hands over its text, caret and focus (${mode})`, async ({ host, ui, page }) => {
      await host.open(mode === "inline" ? {} : { [mode]: true }, { fallback: FALLBACK, late: true });
      await page.getByLabel("Plain").fill("olo");
      await ui.press("ArrowLeft", "ArrowLeft");
      await host.load();
      await expect(page.locator("#plain")).toHaveCount(0);
      await ui.shows("olo");
      await ui.press("s");
      await ui.shows("oslo");
    });
  }

  test("hands over the server's text without a search, and takes no focus", async ({ host, ui, site }) => {
    const fallback = html`<form><input name="q" value="oslo"></form>`;
    await host.open({ value: undefined }, { fallback, path: "/search?q=oslo&page=2" });
    await ui.agreesOn("oslo");
    await expect(ui.field).not.toBeFocused();
    expect(site.searches).toEqual([]);
  });

  for (const [attributes, child, message] of [
    ['size="xl"', "", /"size" must be one of "sm", "base", "lg"; got "xl"/],
    ['debounce="soon"', "", /"debounce" must be a whole number/],
    ['scope="[{value: 1}]"', "", /"scope" must be a list/],
    ["clear-buton", "", /unknown option "clear-buton"/],
    ["", '<p slot="emty-state"></p>', /unknown option "emty-state"/],
  ]) {
    test(`stays, with one message, for ${attributes}${child}`, async ({ host, page, complaints }) => {
      await host.openWith(written(attributes, [raw(child), FALLBACK]));
      await host.set({ class: "other" });
      await expect(page.getByLabel("Plain")).toBeVisible();
      expect(complaints.splice(0)).toEqual([expect.stringMatching(message)]);
    });
  }

  test("gives way once the mistake is mended, and a later one leaves the widget", async ({
    host,
    ui,
    complaints,
  }) => {
    await host.open({ size: "xl" }, { fallback: FALLBACK });
    await host.set({ size: "lg" });
    await host.set({ url: "javascript:alert(1)" });
    await ui.search("oslo");
    await ui.agreesOn("oslo");
    expect(complaints.splice(0)).toEqual([
      expect.stringContaining('"size"'),
      expect.stringContaining('"url"'),
    ]);
  });
});

test.describe("the page does not shift", () => {
  const top = async (ui) => (await ui.link("Elsewhere").boundingBox()).y;
  const filters = html`<label><input type="checkbox" name="open"> Open</label>`;
  const cases = [{}, { dropdown: true }, { modal: true }].flatMap((mode) => [
    ...["sm", "base", "lg"].map((size) => [{ ...mode, size, emptyState: html`Nothing` }]),
    [{ ...mode, filters }],
    [mode, { css: "main { --live-search-height: 60px }" }],
    [mode, { fallback: FALLBACK }],
  ]);

  for (const [options, setup] of cases) {
    test(JSON.stringify([options, setup]), async ({ host, ui, page }) => {
      await host.open(options, { ...setup, late: true });
      const before = await top(ui);
      await host.load();
      await expect(page.locator(".live-search")).toBeVisible();
      expect(await top(ui)).toBe(before);
    });
  }
});

test("every global attribute is accepted, and those that describe a field go to the field", async ({
  host,
  ui,
  page,
}) => {
  const forField = {
    accesskey: "s",
    inputmode: "numeric",
    enterkeyhint: "go",
    spellcheck: "true",
    autocapitalize: "words",
  };
  await host.open();
  await host.set(forField);
  for (const pair of Object.entries(forField)) await expect(ui.field).toHaveAttribute(...pair);
  const others =
    "autocorrect contenteditable draggable exportparts is itemprop lang nonce part role tabindex title translate writingsuggestions xml:lang";
  await host.set(Object.fromEntries(others.split(" ").map((name) => [name, "false"])));
  await host.set({ size: "lg" });
  await expect(page.locator(".live-search--lg")).toBeVisible();
});
