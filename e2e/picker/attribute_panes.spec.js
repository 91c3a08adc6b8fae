import { html } from "hotwire-live-search/helpers";
import { expect, test } from "../support/test.js";
import { citySelect, withAttribute } from "./trip_page.js";

const CSS = `.pane { height: 150px; width: 320px; overflow: auto } .pane .pane { width: auto } .gap { height: 1500px } .short { height: 60px }
  .badge { position: absolute; top: 0 } .positioned { position: relative } .moved { translate: 10px 10px } select { width: 250px; padding: 8px }
  header { position: sticky; top: 0; z-index: 1; height: 50px; background: white } .raised select { position: relative }`;

const SELECT = html`<label for="city">City</label>${withAttribute(citySelect([1, 4], { multiple: true }))}`;
const CONTENT = html`<div class="gap"></div>${SELECT}<div class="gap"></div>`;
const pane = (content, classes = "") => html`<div id="pane" class="pane ${classes}">${content}</div>`;

const PANES = {
  "a pane that is not positioned": pane(CONTENT),
  "a pane that cannot be positioned": pane(html`<b class="badge">New</b>${CONTENT}`),
  "a positioned pane": pane(CONTENT, "positioned"),
  "a pane around another": pane(
    html`<div class="gap"></div><div class="pane short">${SELECT}<div class="gap"></div></div><div class="gap"></div>`,
    "positioned",
  ),
  "a pane in a transformed box": html`<div class="moved">${pane(CONTENT)}</div>`,
  "a pane in a dialog": html`<dialog><button>Close</button>${pane(CONTENT)}<div class="short"></div></dialog>`,
  "a pane with a sticky header": pane(
    html`<header></header><div class="gap"></div><div class="raised">${SELECT}</div><div class="gap"></div>`,
  ),
};

for (const [name, markup] of Object.entries(PANES)) {
  test(`in ${name}, the field shows and takes clicks only where the select does`, async ({ ui, page }) => {
    await ui.open({}, { css: CSS, script: "", markup: () => html`<div class="short"></div>${markup}` });
    await page.evaluate(() => document.querySelector("dialog")?.showModal());
    const [select, scroller] = [page.locator("select"), page.locator("#pane")];
    const measure = () =>
      scroller.evaluate((pane) => [
        document.documentElement.scrollHeight,
        pane.scrollHeight,
        document.querySelector(".badge")?.getBoundingClientRect().top,
      ]);
    /** Scrolls until the select's top is this far below the pane's, and tells at which heights the selector is hit. */
    const hitsAt = async (offset, selector) => {
      await select.evaluate((select, offset) => {
        pane.scrollTop += select.getBoundingClientRect().top - pane.getBoundingClientRect().top - offset;
      }, offset);
      await ui.settled();
      return select.evaluate((select, selector) => {
        const { left, top, height } = select.getBoundingClientRect();
        const isHit = (y) => !!document.elementFromPoint(left + 30, y)?.closest(selector);
        return [top + 4, top + height - 4].map(isHit);
      }, selector);
    };
    const hits = async (selector) => {
      const all = [];
      for (const offset of [-50, -18, 32, 132, 160, 60]) all.push(await hitsAt(offset, selector));
      return all;
    };
    const [before, plainHits] = [await measure(), await hits("select")];
    expect(plainHits).toEqual(
      expect.arrayContaining([
        [false, false],
        [false, true],
        [true, false],
        [true, true],
      ]),
    );

    await scroller.evaluate((pane) => pane.scrollTo(0, 0));
    await page.evaluate(async () => (await import("hotwire-live-search")).register(Stimulus));
    await ui.settled();
    expect(await measure()).toEqual(before);
    expect(await hits("live-search-field")).toEqual(plainHits);
    expect(await measure()).toEqual(before);

    const scrolled = () =>
      page.locator(".pane").evaluateAll((panes) => panes.reduce((sum, pane) => sum + pane.scrollTop, 0));
    const [{ x, y }, from] = [await select.boundingBox(), await scrolled()];
    await page.mouse.move(x + 200, y + 10);
    await page.mouse.wheel(0, 40);
    await expect.poll(scrolled).toBeGreaterThan(from);

    await hitsAt(600, "select");
    await page.getByRole("combobox").focus();
    await expect(select).toBeInViewport({ ratio: 0.4 });
    await page.keyboard.insertText("york");
    await ui.options.first().click();
    await expect(page.locator(".live-search__chip")).toHaveCount(3);
  });
}

test("far down the page, a click reaches the field in a card that clips, and Tab one that its pane hides", {
  tag: ["@main", "@firefox"],
}, async ({ ui, page }) => {
  const card = html`<div class="card">${withAttribute(html`<select aria-label="Land"><option>Norway</option></select>`)}</div>`;
  const markup = () => html`<div class="gap"></div><div class="gap"></div>${card}${pane(CONTENT)}`;
  await ui.open({}, { css: `${CSS} .card { overflow: hidden }`, markup });
  await page.getByRole("combobox", { name: "Land" }).click();
  await expect(ui.options).toHaveText(["Norway"]);
  await ui.press("Escape", "Tab");
  // Firefox stops at the pane first.
  if (await page.locator("#pane:focus").count()) await ui.press("Tab");
  await ui.settled();
  await expect(page.getByRole("combobox", { name: "City" })).toBeFocused();
  await expect(page.locator("#city")).toBeInViewport();
});
