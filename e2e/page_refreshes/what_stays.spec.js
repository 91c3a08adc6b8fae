import { html, searchResults } from "hotwire-live-search/helpers";
import { at, MORPHING, widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";
import { translate } from "../support/translate.js";

// A refresh changes only what the server has changed since its last answer.

/** Rows without ids, each with a box, a draft, a disclosure and a form whose token is new in every answer. */
function table(names) {
  let token = 0;
  const row = (
    name,
  ) => html`<tr class="row"><td><input type="checkbox" name="ids[]" value="${name}" form="bulk" aria-label="Tick ${name}"></td>
    <td><input name="note" aria-label="Note ${name}"><details><summary>More on ${name}</summary>Text</details></td>
    <td><form method="post" action="/delete/${name}"><input type="hidden" name="authenticity_token" value="${name}${token}"></form></td></tr>`;
  return () => {
    token++;
    return html`<table><tbody>${names.map(row)}</tbody></table><form id="bulk" method="post" action="/bulk"><button>Archive</button></form>`;
  };
}

async function work(page) {
  await page.getByLabel("Tick Delhi").check();
  await page.getByText("More on Delhi").click();
  await page.getByLabel("Note Delhi").fill("Draft");
  await page.keyboard.press("ArrowLeft");
  await page.locator("tr", { hasText: "Delhi" }).evaluate((row) => row.classList.add("picked"));
}

async function expectWorkKept(page) {
  await expect(page.locator("tr:has(:checked)")).toHaveText([/Delhi/]);
  await expect(page.locator("tr:has([open])")).toHaveText([/Delhi/]);
  await expect(page.locator("tr.row.picked")).toHaveText([/Delhi/]);
  await expect(page.getByLabel("Note Delhi")).toBeFocused();
  expect(await page.getByLabel("Note Delhi").evaluate((note) => [note.value, note.selectionStart])).toEqual([
    "Draft",
    4,
  ]);
}

for (const [history, requests] of Object.entries({ push: 1, off: 2 })) {
  test(`with history ${history}, a page refresh takes ${requests}, drops the deleted row and keeps the user's work`, async ({
    ui,
    site,
    page,
  }) => {
    const names = ["Bern", "Cairo", "Delhi", "Kyiv"];
    await ui.open({ history }, { head: MORPHING, rows: table(names) });
    await ui.search("oslo");
    await work(page);
    names.shift();
    site.version = 2;
    site.requests.length = 0;
    await ui.refreshPage();
    await ui.settled();
    await expect(page.locator("tr")).toHaveText([/Cairo/, /Delhi/, /Kyiv/]);
    await expect(ui.answer).toHaveAttribute("data-version", "2");
    await ui.shows("oslo");
    await expectWorkKept(page);
    await expect(page.locator("tr[id]")).toHaveCount(0);
    expect(site.requests).toHaveLength(requests);
  });
}

test("ticks that were sent do not come back with the answer", async ({ ui, site, page }) => {
  site.always(at("/bulk"), (request) => {
    site.version++;
    request.send("", 303, { Location: request.headers.referer });
  });
  await ui.open({}, { head: MORPHING, rows: table(["Delhi"]) });
  await ui.search("oslo");
  await page.getByLabel("Tick Delhi").check();
  await page.getByText("Archive").click();
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  await expect(page.getByLabel("Tick Delhi")).not.toBeChecked();
});

for (const differs of ["a token", "a row"]) {
  test(`the check of a remembered answer keeps the user's work where ${differs} differs, and uses the new token`, async ({
    ui,
    site,
    page,
  }) => {
    const names = ["Bern", "Cairo", "Delhi"];
    await ui.open({}, { rows: table(names) });
    await ui.search("oslo", "rome");
    const held = site.hold("oslo");
    await ui.type("oslo");
    await held.arrived;
    await work(page);
    if (differs === "a row") names.shift();
    await held.release();
    await expect(page.locator('[action$="Delhi"] input')).toHaveValue("Delhi4");
    await expect(page.locator("tr")).toHaveCount(names.length);
    await expectWorkKept(page);
    expect(await ui.events("results")).toHaveLength(differs === "a row" ? 4 : 3);
  });
}

test("Back to a remembered answer that was never checked keeps the ticks through its check", async ({
  ui,
  site,
  page,
}) => {
  await ui.open({}, { rows: table(["Bern", "Delhi"]) });
  await ui.search("oslo", "rome");
  const unanswered = site.hold("oslo");
  await ui.type("oslo");
  await unanswered.arrived;
  await page.getByLabel("Tick Delhi").check();
  await page.evaluate(() => Turbo.visit("/elsewhere"));
  await expect(page.getByRole("heading")).toHaveText("/elsewhere");
  site.version = 2;
  await page.goBack();
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  await ui.shows("oslo");
  await expect(page.locator("tr:has(:checked)")).toHaveText([/Delhi/]);
});

test("a region keeps the classes and attributes that the page added, also after Back, and takes those that the server changed", {
  tag: ["@main", "@turbo"],
}, async ({ ui, page }) => {
  const markup = (request, frame) => html`${widget(request, {})}${frame}
    <aside id="facets" class="facets" data-live-search-region>
      <section class="group shut for-${request.query}" data-count="${request.query.length}" aria-expanded="false"><h2>Cities</h2>${request.query}</section>
      <details${request.query === "rome" && html` open`}><summary>More</summary></details>
    </aside>`;
  const group = page.locator("#facets section");
  await ui.open({}, { markup });
  await group.evaluate((group) => {
    group.classList.replace("shut", "open");
    group.parentElement.classList.add("wide");
    Object.assign(group.dataset, { count: "mine", seen: "yes" });
    group.ariaExpanded = "true";
  });
  await ui.search("oslo");
  await page.evaluate(() => Turbo.visit("/elsewhere"));
  await expect(page.locator("h1")).toHaveText("/elsewhere");
  await ui.travel(-1);
  for (const query of ["rome", "york!"]) {
    await ui.search(query);
    await expect(group).toHaveClass(`group for-${query} open`);
    await expect(page.locator("#facets")).toHaveClass("facets wide");
    expect(
      await group.evaluate(({ dataset, ariaExpanded }) => [dataset.count, dataset.seen, ariaExpanded]),
    ).toEqual([String(query.length), "yes", "true"]);
    await expect(page.locator("details[open]")).toHaveCount(query === "rome" ? 1 : 0);
  }
});

test("the empty state follows the rows that streams add and remove", { tag: ["@main", "@firefox"] }, async ({
  ui,
  site,
  page,
}) => {
  const stream = (markup) => page.evaluate((markup) => Turbo.renderStreamMessage(markup), markup);
  site.always("none", ({ send }) =>
    send(searchResults({ id: "results", count: 0 }, html`<ul id="rows"></ul>`)),
  );
  await ui.open();
  await ui.search("none");
  await stream(
    '<turbo-stream action="append" target="rows"><template><li id="a">A</li><li id="b">B</li></template></turbo-stream>',
  );
  await expect(ui.part("emptyState")).toBeHidden();
  await expect(ui.part("status")).toHaveText("2 results");
  await stream('<turbo-stream action="remove" target="a"></turbo-stream>');
  await ui.settled();
  await expect(ui.part("emptyState")).toBeHidden();
  await stream('<turbo-stream action="remove" target="b"></turbo-stream>');
  await expect(ui.part("emptyState")).toBeVisible();
});

test("on a translated page, a draft stays with a row that is known only by its text", async ({
  ui,
  site,
  page,
}) => {
  const names = ["Bern", "Cairo", "Delhi"];
  const row = (name) => html`<li>${name} <input name="note" aria-label="Note ${name}"></li>`;
  await ui.open({}, { rows: () => html`<ul>${names.map(row)}</ul>` });
  await ui.search("oslo");
  await page.getByLabel("Note Delhi").fill("Draft");
  for (const version of [2, 3]) {
    await translate(ui.frame);
    names.shift();
    site.version = version;
    await ui.act("refresh");
    await expect(ui.answer).toHaveAttribute("data-version", String(version));
    await expect(page.getByLabel("Note Delhi")).toHaveValue("Draft");
  }
});
