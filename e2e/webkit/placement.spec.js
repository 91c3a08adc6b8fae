import { html, liveSearch } from "hotwire-live-search/helpers";
import { citySelect, withAttribute } from "../picker/trip_page.js";
import { test, visit } from "./driver.js";

test.describe.configure({ mode: "default" });

const CSS = `#place { position: absolute; top: 450px; width: 300px } select { width: 300px; height: 40px }`;
const WIDGETS = {
  picker: html`<label>${withAttribute(citySelect([4], { attributes: html`aria-label="City"` }))}</label>`,
  dropdown: liveSearch({ url: "/search", turboFrame: "results", dropdown: true, debounce: 0 }),
};

// No driver can raise a keyboard, so this gives the page the measures that it has after one has panned it.
function pan(measuresFromView) {
  Object.defineProperties(visualViewport, { offsetTop: { value: 300 }, height: { value: 370 } });
  const measure = Element.prototype.getBoundingClientRect;
  Element.prototype.getBoundingClientRect = function () {
    const { x, y, width, height } = measure.call(this);
    return new DOMRect(x, y - (measuresFromView ? 300 : 0), width, height);
  };
  window.listTop = () => Math.round(measure.call(document.querySelector(":popover-open")).top);
}

for (const [name, widget] of Object.entries(WIDGETS)) {
  test(`a ${name} hangs under its field in a panned page, wherever the engine measures from`, async ({
    driver,
    site,
  }) => {
    site.setup = { css: CSS, frameOnly: true, markup: () => html`<div id="place">${widget}</div>` };
    for (const measuresFromView of [true, false]) {
      const ui = await visit(driver, `${site.origin}/`);
      await driver.executeScript(pan, measuresFromView);
      await driver.executeScript('document.querySelector("input").focus()');
      await ui.type("o");
      await ui.expect("listTop()").toBe(496);
    }
  });
}

test("a field lies on its select in an inline label, and a remote select has room to type", async ({
  driver,
  site,
}) => {
  const remote = withAttribute(html`<select><option value=""></option></select>`, { url: "/cities" });
  site.setup = { markup: () => html`<p>Send it to <label>the city of ${remote}</label></p>` };
  const ui = await visit(driver, `${site.origin}/`);
  const box = (tag) => `JSON.stringify(document.querySelector("${tag}").getBoundingClientRect())`;
  await ui.expect(box("live-search-field")).toBe(await driver.executeScript(`return ${box("select")}`));
  await ui.expect('document.querySelector("select").offsetWidth').toBeGreaterThan(170);
});
