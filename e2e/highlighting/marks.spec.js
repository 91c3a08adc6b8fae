import { raw } from "hotwire-live-search/helpers";
import { expect, test } from "../support/test.js";

const marked = (page) => page.evaluate(() => [...(CSS.highlights.get("live-search") ?? [])].map(String));

test("highlight marks the query's words literally, blind to case and accents, without touching the DOM", {
  tag: ["@main", "@firefox"],
}, async ({ ui, page }) => {
  const row = "<p>Łódź, SÃO Paulo (a.b) axb</p>";
  await ui.open({ highlight: true }, { rows: () => raw(row) });
  await ui.search("lodz sao (a.b");
  expect(await marked(page)).toEqual(["Łódź", "SÃO", "(a.b"]);
  expect(await ui.frame.innerHTML()).toContain(row);
  await ui.setValue("highlight", false);
  expect(await marked(page)).toEqual([]);
});

test("typing over a long list leaves out only the marks off the screen, until it stops", async ({
  ui,
  page,
}) => {
  await ui.open({ highlight: true, debounce: 600_000 }, { path: "/search?q=oslo", rowCount: 200 });
  const [markedRows, rowsInView] = await ui.field.evaluate((field) => {
    field.value = "oslo x";
    field.dispatchEvent(new InputEvent("input", { inputType: "insertText", bubbles: true }));
    const links = [...document.querySelectorAll("#results li a")];
    return [
      [...CSS.highlights.get("live-search")].map(({ startContainer }) => startContainer.data),
      links.filter((link) => link.getBoundingClientRect().top <= innerHeight).map(({ text }) => text),
    ];
  });
  expect(markedRows).toEqual(rowsInView);
  expect(markedRows).toContain("oslo 1");
  expect(markedRows).not.toContain("oslo 200");
  await expect.poll(() => marked(page)).toHaveLength(200);
});

test("highlight marks the results of a shared link and of a further page", { tag: "@turbo" }, async ({
  ui,
  page,
}) => {
  await ui.open({ highlight: true }, { path: "/search?q=oslo" });
  expect(await marked(page)).toEqual(["oslo", "oslo", "oslo"]);
  await ui.link("Next").click();
  await expect(ui.link("oslo 4")).toBeVisible();
  expect(await marked(page)).toEqual(["oslo", "oslo", "oslo"]);
});

test("headings of columns and groups, paging, controls and what opts out are not marked", async ({
  ui,
  page,
}) => {
  const rows = () =>
    raw(`<h2>na group</h2><table><thead><tr><th>na column</th></tr></thead>
      <tr><th>na row</th><td>na cell <button>na button</button><select><option>na option</select></td></tr></table>
      <article><h3>na title</h3><ul><li data-live-search-highlight="false"><b>na opted out</b></li></ul></article><nav>na paging</nav>`);
  await ui.open({ highlight: true }, { rows });
  await ui.search("na");
  const texts = await page.evaluate(() =>
    [...CSS.highlights.get("live-search")].map(({ startContainer }) => startContainer.data.trim()),
  );
  expect(texts).toEqual(["na row", "na cell", "na title"]);
});

test("commands and a picker's options are marked as results are", { tag: "@main" }, async ({ ui, page }) => {
  const commands = raw('<section><h3>Open</h3><a href="/">Open orders</a><button>Reopen</button></section>');
  await ui.open({ modal: true, highlight: true, commands }, { rowCount: 1 });
  await ui.act("open");
  await ui.search("open");
  expect((await marked(page)).sort()).toEqual(["Open", "open", "open"]);

  const pick = raw('<select aria-label="City"><option>Oslo<option>Łódź</select>');
  await ui.open({ pick, url: undefined, turboFrame: undefined, highlight: true, createName: "new" });
  await page.getByRole("combobox").fill("lo");
  await expect(ui.options).toHaveText(["Łódź", "Oslo", "Add lo"]);
  expect(await marked(page)).toEqual(["Łó", "lo"]);
});
