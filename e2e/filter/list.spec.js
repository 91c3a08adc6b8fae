import { html, raw } from "hotwire-live-search/helpers";
import { exampleIn } from "../support/manual.js";
import { MORPHING } from "../support/pages.js";
import { chromiumOnly, expect, expectAccessible, test } from "../support/test.js";

const target = (name) => raw(`data-live-search-filter-target="${name}"`);
const ITEM = target("item");

const CITIES = html`
  <section id="europe" ${target("group")}><h2>Europe</h2><ul>
    <li ${ITEM} data-keywords="poland">Łódź</li>
    <li ${ITEM} class="flex"><b>Z</b>ürich</li>
    <li ${ITEM} hidden>Zagreb</li>
    <li ${ITEM} class="gone">Zaragoza</li>
  </ul></section>
  <section id="america" ${target("group")}><h2>America</h2><ul>
    <li ${ITEM}><span>São Paulo</span><span>Brazil</span></li>
  </ul></section>`;

function open(ui, { list = CITIES, controllers = "", ...setup } = {}) {
  const markup = () => html`<div data-controller="live-search-filter ${controllers}">
    <input type="search" aria-label="City" ${target("input")} data-css-highlight-nav-target="input">
    <div data-css-highlight-nav-target="list">${list}</div><p hidden ${target("empty")}>No city</p></div>`;
  return ui.open(
    {},
    { markup, turbo: false, css: ".flex { display: flex } .gone { display: none }", ...setup },
  );
}

const shown = (page) => page.locator('[data-live-search-filter-target="item"]:visible');

test("with no form and no Turbo, it keeps the items that have every word", { tag: "@main" }, async ({
  ui,
  page,
  site,
}) => {
  await open(ui);
  for (const [query, items] of [
    ["LODZ", ["Łódź"]],
    ["poland ło", ["Łódź"]],
    ["zu\u0308rich", ["Zürich"]],
    ["　ｂｒａ\u00a0sao ", ["São PauloBrazil"]],
    ["paulobra", []],
    [".*", []],
    ["", ["Łódź", "Zürich", "São PauloBrazil"]],
  ]) {
    await ui.type(query);
    expect(await shown(page).allTextContents(), query).toEqual(items);
  }
  expect(site.requests).toHaveLength(1);
});

test("it passes over punctuation, and neither guesses nor reorders", async ({ ui, page }) => {
  const rows = [
    ["Cayman Islands", "15"],
    ["Isle of Man", "1.5"],
    ["O'Brien", "+1 (415) 555-0132"],
    ["서울", "INV–2024–001"],
  ];
  const cells = (row) => row.map((cell) => html`<td>${cell}</td>`);
  await open(ui, { list: html`<table>${rows.map((row) => html`<tr ${ITEM}>${cells(row)}</tr>`)}</table>` });
  for (const [queries, names] of [
    [["man"], ["Cayman Islands", "Isle of Man"]],
    [["obrien", "4155550132", "+"], ["O'Brien"]],
    [["ㅅ", "서", "성", "서우", "서울", "inv2024", "inv-2024"], ["서울"]],
    [["1.5", "iom"], ["Isle of Man"]],
    [["caymna", "islands15", "nisl"], []],
  ]) {
    for (const query of queries) {
      await ui.type(query);
      expect(await shown(page).locator("td:first-child").allTextContents(), query).toEqual(names);
    }
  }
});

test("a group without a match is hidden, the empty state shows, and the count is said", {
  tag: "@main",
}, async ({ ui, page }) => {
  await open(ui);
  await ui.search("z");
  await expect(page.getByRole("status")).toHaveText("3 results");
  await ui.search("sao");
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["America"]);
  await expect(page.getByRole("status")).toHaveText("1 result");
  await expectAccessible(page);
  await ui.search("za");
  await expect(page.locator("p", { hasText: "No city" })).toBeVisible();
  await expect(page.getByRole("status")).toHaveText("No city");
  await ui.search("");
  await expect(page.locator("p", { hasText: "No city" })).toBeHidden();
  expect((await ui.events("live-search-filter:filtered")).at(-2)).toEqual({ query: "za", count: 0 });
});

test("what the app hides stays hidden, whenever it does so", async ({ ui, page }) => {
  await open(ui);
  await ui.search("sao");
  await page.getByText("Łódź").evaluate((item) => (item.hidden = true));
  await page.locator("#america").evaluate((group) => group.classList.add("gone"));
  await expect(page.locator("p", { hasText: "No city" })).toBeVisible();
  await ui.search("");
  await expect(shown(page)).toHaveText(["Zürich"]);
});

test("items that arrive, change or are shown later are filtered", { tag: "@main" }, async ({ ui, page }) => {
  await open(ui);
  await ui.search("za");
  await page.evaluate((item) => {
    document
      .querySelector("#america ul")
      .insertAdjacentHTML("beforeend", `<li ${item}>Zacatecas</li><li ${item}>Lima</li>`);
  }, String(ITEM));
  await expect(shown(page)).toHaveText(["Zacatecas"]);
  await page.getByText("Lima").evaluate((item) => item.firstChild.appendData(" Plaza"));
  await page.getByText("Zagreb").evaluate((item) => item.removeAttribute("hidden"));
  await expect(shown(page)).toHaveText(["Zagreb", "Zacatecas", "Lima Plaza"]);
  await expect(page.getByRole("status")).toHaveText("3 results");
});

test("the arrows of css-highlight-nav go through what is left", { tag: ["@main", "@firefox"] }, async ({
  ui,
  page,
}) => {
  const list = ["oslo", "rome", "lisbon"].map((name) => html`<a href="#${name}" ${ITEM}>${name}</a>`);
  await open(ui, { list, controllers: "css-highlight-nav" });
  await ui.search("l");
  await ui.press("ArrowDown", "ArrowDown");
  await expect(ui.highlighted).toHaveText("lisbon");
  await expectAccessible(page);
  await ui.press("Enter");
  await expect(page).toHaveURL(/#lisbon$/);
});

test("it holds through a page morph and Back, and lets go when it is removed", { tag: "@main" }, async ({
  ui,
  page,
}) => {
  await open(ui, { turbo: true, head: MORPHING });
  await ui.search("lodz");
  await ui.refreshPage();
  await expect(shown(page)).toHaveText(["Łódź"]);
  await ui.link("Elsewhere").click();
  await expect(page.locator("h1")).toHaveText("/elsewhere");
  await ui.travel(-1);
  await expect(ui.field).toHaveValue("lodz");
  await expect(shown(page)).toHaveText(["Łódź"]);
  await ui.root.evaluate((root) => root.removeAttribute("data-controller"));
  await expect(shown(page)).toHaveCount(3);
});

test("the manual's example works", { tag: "@main" }, async ({ ui, page }) => {
  await open(ui, { markup: () => exampleIn("docs/filter.md", "Filter a list on the page") });
  await ui.type("poland");
  await expect(shown(page)).toHaveText(["Łódź"]);
});

test("in a long list, an arrow key straight after a letter finds the first match", async ({ ui }) => {
  const list = Array.from(
    { length: 800 },
    (_, number) => html`<a href="#${number}" ${ITEM}>Row ${number}</a>`,
  );
  await open(ui, { list, controllers: "css-highlight-nav" });
  await ui.field.evaluate(async (field) => {
    field.value = "77";
    field.dispatchEvent(new Event("input", { bubbles: true }));
    await Promise.resolve();
    field.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", bubbles: true, cancelable: true }));
  });
  await ui.settled();
  await expect(ui.highlighted).toHaveText("Row 77");
  await ui.search("nowhere", "zzz");
  await expect(ui.field).toHaveAttribute("aria-expanded", "false");
});

test("it matches only what can be read in a row, and says the empty state outside any row's dialog", async ({
  ui,
  page,
}) => {
  const list = html`<div ${ITEM}>Oslo <select><option>open<option>closed</select> <span hidden>secret</span><span class="gone">classed</span>
    <dialog>dialog</dialog><template>template</template><details><summary>more</summary>folded</details></div>`;
  await open(ui, { list });
  const finds = async (query, count) => {
    await ui.search(query);
    await expect(shown(page), query).toHaveCount(count);
  };
  for (const query of ["closed", "secret", "classed", "dialog", "template", "folded"]) await finds(query, 0);
  await expect(page.getByRole("status")).toHaveText("No city");
  await finds("oslo open more", 1);
  await finds("oslo", 1);
  await page.locator("select").selectOption("closed");
  await page.getByText("more").click();
  await finds("closed folded", 1);
  await finds("open", 0);
});

for (const [name, submits] of Object.entries({ "": 0, q: 1 })) {
  test(`Enter in a field ${name ? "with" : "without"} a name submits the form around it ${submits} times`, async ({
    ui,
    site,
  }) => {
    const markup = () =>
      html`<form action="/sent" data-controller="live-search-filter"><input type="search" name="${name}" ${target("input")}>${CITIES}<button>Save</button></form>`;
    await ui.open({}, { markup });
    await ui.submit("lodz");
    expect(site.requests.filter(({ url }) => url.pathname === "/sent")).toHaveLength(submits);
  });
}

test("after Back without Turbo, the list follows whatever text the browser has restored", async ({
  ui,
  page,
}) => {
  chromiumOnly("Firefox restores no text here");
  await open(ui);
  await ui.search("lodz");
  await ui.link("Elsewhere").click();
  await page.goBack();
  await expect(ui.field).toHaveValue("lodz");
  await expect(shown(page)).toHaveText(["Łódź"]);
});

test("a change to one row touches no other", async ({ ui, page }) => {
  await open(ui, {
    list: ["Oslo", "Rome", "Riga", "Bern"].map((name) => html`<p id="${name}" ${ITEM}>${name}</p>`),
  });
  await ui.search("r");
  const touched = await page.evaluate(async () => {
    const touched = [];
    new MutationObserver((changes) => touched.push(...changes.map(({ target }) => target.id))).observe(
      document,
      { subtree: true, attributeFilter: ["hidden"] },
    );
    Rome.classList.add("gone");
    Oslo.classList.add("flex");
    await probe.settled();
    return touched;
  });
  expect(touched).toEqual([]);
  expect((await ui.events("live-search-filter:filtered")).at(-1)).toEqual({ query: "r", count: 2 });
});

test("the arrows reach rows with display: contents", async ({ ui }) => {
  const list = ["Oslo", "Rome"].map((name) => html`<div role="option" ${ITEM}><span>${name}</span></div>`);
  await open(ui, { list, controllers: "css-highlight-nav", css: "[role=option] { display: contents }" });
  await ui.search("rom");
  await ui.press("ArrowDown");
  await expect(ui.highlighted).toHaveText("Rome");
});

// Each time, the browser goes through the whole list, so once for each row would take quadratic time.
test("the browser does not work out styles once for each row", async ({ ui, page }) => {
  chromiumOnly("Needs the DevTools protocol");
  await open(ui, { list: "", controllers: "css-highlight-nav", css: "[role=option] { color: navy }" });
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");

  await page.locator("[data-css-highlight-nav-target=list]").evaluate(
    (list, row) => {
      list.innerHTML = row.repeat(500);
    },
    String(html`<div ${ITEM}><a href="#">Oslo <small>Norway</small></a></div>`),
  );
  await expect(page.locator("[role=option]")).toHaveCount(500);
  await ui.type("x");
  await ui.type("o");
  await expect(shown(page)).toHaveCount(500);

  const { metrics } = await session.send("Performance.getMetrics");
  expect(metrics.find(({ name }) => name === "RecalcStyleCount").value).toBeLessThan(100);
});
