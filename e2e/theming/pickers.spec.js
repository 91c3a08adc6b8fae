import { html, raw } from "hotwire-live-search/helpers";
import { citySelect, test, WRITINGS } from "../picker/trip_page.js";
import { ELEMENT_SCRIPT } from "../support/tag.js";
import { expect } from "../support/test.js";

const CSS = `.line, .group { display: flex; width: 600px } .group { flex-wrap: wrap } .greedy { width: 100% }`;
const WORDS = "A long text beside the picker, which takes all the room that it can. ".repeat(4);

const PLACES = [
  (picker) => html`<div class="line">${picker}<button>Go</button></div>`,
  (picker) => html`<div class="line">${picker}<p>${WORDS}</p></div>`,
  (picker) => html`<div class="group"><span>@</span>${picker}<button>Go</button></div>`,
  (picker) => html`<table><tr><td>${picker}<td class="greedy">${WORDS}</table>`,
];

for (const [writing, write] of Object.entries(WRITINGS)) {
  test(`the ${writing}'s picker keeps its width in a flex row, an input group and a table`, {
    tag: "@main",
  }, async ({ trip, page }) => {
    const select = (multiple) => raw(`<select aria-label="City" ${multiple}><option>Oslo</option></select>`);
    const markup = () =>
      PLACES.flatMap((place) => ["", "multiple"].map((kind) => place(write(select(kind)))));
    await trip.ui.open({}, { css: CSS, head: ELEMENT_SCRIPT, markup });
    const widths = await page
      .locator(".live-search__bar")
      .evaluateAll((bars) => bars.map((bar) => bar.offsetWidth));
    expect(widths.map((width) => Math.min(width, 160))).toEqual(Array(8).fill(160));
  });

  test(`the ${writing}'s picker follows hidden, and looks invalid once the browser has refused the form`, async ({
    trip,
    page,
  }) => {
    const select = () => citySelect([], { attributes: raw("required hidden") });
    await trip.open([], {}, { writing, select, css: ":root { --live-search-danger: rgb(200 0 0) }" });
    const bar = page.locator(".live-search__bar");
    await expect(bar).toBeHidden();
    await trip.select.evaluate((select) => select.toggleAttribute("hidden"));
    await expect(bar).toBeVisible();

    await expect(bar).not.toHaveCSS("border-top-color", "rgb(200, 0, 0)");
    await trip.save.click();
    await expect(bar).toHaveCSS("border-top-color", "rgb(200, 0, 0)");
    await trip.pick("oslo");
    await expect(bar).not.toHaveCSS("border-top-color", "rgb(200, 0, 0)");
    await trip.select.evaluate((select) => select.toggleAttribute("hidden"));
    await expect(bar).toBeHidden();
  });
}
