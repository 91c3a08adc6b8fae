import { html, raw } from "hotwire-live-search/helpers";
import { at, MORPHING, SCOPES } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const head = raw('<meta name="turbo-prefetch" content="false">');

/** Links as a server writes them: the current parameters with a change, and without the defaults. */
function links({ params }) {
  const link = (text, changes, more = "") => {
    const all = { ...Object.fromEntries(params), page: "", ...changes };
    const kept = Object.entries(all).filter(([, value]) => value && value !== "all");
    return html`<a href="/search?${new URLSearchParams(kept)}" data-turbo-frame="results" ${raw(more)}>${text}</a>`;
  };
  return [
    link("By name", { sort: "name" }),
    link("By date", { sort: "date" }),
    link("Streamed", { sort: "name" }, "data-turbo-stream"),
    link("As cards", { view: "cards" }),
    link("Try this", { q: "example" }),
    link("Next", { page: "2" }),
  ];
}

function open(ui, options) {
  const filters = html`<input type="hidden" name="sort" value="id">`;
  return ui.open({ scope: SCOPES, filters, ...options }, { rows: links, head });
}

async function expectAnswer({ ui }, expected) {
  const params = async () =>
    Object.fromEntries(new URLSearchParams(await ui.answer.getAttribute("data-params")));
  await expect.poll(params).toEqual(expected);
  await ui.agreesOn(expected.q ?? "");
  await expect(ui.part("errorState")).toBeHidden();
}

const ENTERED = { q: "ar", scope: "towns" };

for (const [link, expected] of Object.entries({
  "By name": { ...ENTERED, sort: "name" },
  Streamed: { ...ENTERED, sort: "name" },
  "As cards": { ...ENTERED, sort: "id", view: "cards" },
  Next: { ...ENTERED, sort: "id" },
  "Try this": { q: "example", sort: "id" },
})) {
  test(`"${link}" during a slow search, and after a failed one, gives ${new URLSearchParams(expected)}`, {
    tag: link === "By name" ? ["@main", "@turbo"] : [],
  }, async ({ ui, site, page }) => {
    for (const respond of [() => {}, ({ send }) => send("", 500)]) {
      await open(ui);
      await ui.search("a");
      const repair = site.always("ar", respond);
      await ui.type("ar");
      const count = site.searches.length;
      await page.locator("select").selectOption("towns");
      await expect
        .poll(() => site.searches.slice(count).some(({ params }) => params.get("scope") === "towns"))
        .toBe(true);
      repair();
      await ui.link(link).click();
      await expectAnswer({ ui }, expected);
    }
  });
}

test("typing while a sort is loading keeps the sort, and a second sort keeps the text", async ({
  ui,
  site,
}) => {
  await open(ui);
  const sort = site.hold(({ params }) => params.get("sort") === "name");
  await ui.link("By name").click();
  await sort.arrived;
  const search = site.hold("ar");
  await ui.type("ar");
  expect((await search.arrived).params.get("sort")).toBe("name");
  await ui.link("By date").click();
  await expectAnswer({ ui }, { q: "ar", scope: "all", sort: "date" });
});

test("a sort link leaves a query that is too short in the field, and does not send it", async ({
  ui,
  site,
}) => {
  await open(ui, { minLength: 2 });
  await ui.search("a");
  await ui.link("By name").click();
  await ui.settled();
  await expect(ui.part("message")).toBeVisible();
  expect(site.queries).toEqual([]);
  await ui.search("ar");
  await expectAnswer({ ui }, { q: "ar", scope: "all", sort: "name" });
});

test("a hidden page input does not carry its page into a new search", async ({ ui, page }) => {
  const filters = (value) => html`<input type="hidden" name="page" value="${value}">`;
  await ui.open({ filters: filters(1) });
  await ui.search("oslo");
  await ui.link("Next").click();
  await expect(ui.link("oslo 4")).toBeVisible();
  await ui.search("rome");
  await expectAnswer({ ui }, { q: "rome", page: "1" });

  // This server writes the current page into the input, and a script turns the page through it.
  await ui.open({ filters: filters(2) }, { path: "/search?q=oslo&page=2" });
  await ui.submit("rome");
  await expectAnswer({ ui }, { q: "rome", page: "1" });
  await page.locator("[name=page]").evaluate((input) => {
    input.value = 3;
    input.form.requestSubmit();
  });
  await expectAnswer({ ui }, { q: "rome", page: "3" });
});

for (const action of ["", "advance"]) {
  test(`a paging link's fragment reaches the address, with the action "${action}"`, async ({ ui, page }) => {
    const rows = () =>
      html`<a href="/search?q=oslo&page=2#results" data-turbo-frame="results" data-turbo-action="${action}">Next</a>`;
    await ui.open({}, { path: "/search?q=oslo", rows });
    await ui.link("Next").click();
    await expect(ui.answer).toHaveAttribute("data-params", "q=oslo&page=2");
    await ui.settled();
    await expect(page).toHaveURL(/\/search\?q=oslo&page=2#results$/);
  });
}

for (const [path, src] of [
  ["/search", null],
  ["/", null],
  ["/search?q=oslo", /\/search\?q=oslo$/],
]) {
  test(`a morph of ${path} does not leave the src of an edit form on the frame`, { tag: "@turbo" }, async ({
    ui,
    site,
  }) => {
    site.always(at("/edit"), ({ send }) => send('<turbo-frame id="results">Form</turbo-frame>'));
    await ui.open(
      {},
      { path, head: MORPHING, rows: () => html`<a href="/edit" data-turbo-frame="results">Edit</a>` },
    );
    await ui.link("Edit").click();
    await expect(ui.frame).toHaveText("Form");
    await ui.refreshPage();
    await ui.settled();
    await expect(ui.link("Edit")).toBeVisible();
    expect(await ui.frame.getAttribute("src")).toEqual(src && expect.stringMatching(src));
    expect(site.queries).toEqual([]);
  });
}
