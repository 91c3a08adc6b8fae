import { html, liveSearch, raw } from "hotwire-live-search/helpers";
import { widget } from "../support/pages.js";
import { chromiumOnly, expect, test } from "../support/test.js";

const SELECT = html`<select aria-label="City"><option value=""></option><option>Oslo</option></select>`;

// Each writes a widget, and opens its list.
const LISTS = {
  dropdown: [(request) => widget(request, { options: { dropdown: true } }), (ui) => ui.search("oslo")],
  "list of recent searches": [
    (request, frame) => html`${widget(request, { options: { recentSearches: true } })}${frame}`,
    (ui) => ui.store(["rome"]).then(() => ui.field.focus()),
  ],
  picker: [() => liveSearch({ pick: SELECT }), (ui) => ui.page.getByRole("combobox").click()],
};

function edges(page) {
  return page.evaluate(() =>
    [".live-search__bar", ":popover-open"].map((selector) => {
      const box = document.querySelector(selector).getBoundingClientRect().toJSON();
      return Object.fromEntries(Object.entries(box).map(([name, length]) => [name, Math.round(length)]));
    }),
  );
}

for (const [name, [write, show]] of Object.entries(LISTS)) {
  async function open(ui, css, setup) {
    await ui.open(
      {},
      {
        css,
        frameOnly: true,
        markup: (...given) => html`<div id="pane"><div id="place">${write(...given)}</div></div>`,
        ...setup,
      },
    );
    await show(ui);
    await expect(ui.options.first()).toBeVisible();
  }

  test(`a ${name} follows its field in a scrolling pane, and is gone while the field is`, {
    tag: "@main",
  }, async ({ ui, page }) => {
    await open(ui, "#pane { height: 80px; overflow: auto } #place { margin-block: 20px 600px }");
    const scrollTo = (top) => page.locator("#pane").evaluate((pane, top) => pane.scrollTo(0, top), top);
    await scrollTo(70);
    await expect(ui.options).toHaveCount(0);
    await scrollTo(10);
    await expect(ui.options.first()).toBeVisible();
    const [field, list] = await edges(page);
    expect(list.top).toBe(field.bottom + 6);
  });

  test(`a ${name} follows a field that a stream pushes down, or that scrolls in a shadow root's pane`, async ({
    ui,
    page,
  }) => {
    const gap = () => edges(page).then(([field, list]) => list.top - field.bottom);
    const scrollTo = (top) => page.evaluate((top) => pane.shadowRoot.firstChild.scrollTo(0, top), top);
    const script = `const scroller = pane.attachShadow({ mode: "open" }).appendChild(document.createElement("div"));
      scroller.style.cssText = "height: 200px; overflow: auto";
      scroller.append(document.createElement("slot"));
      kit.register(Stimulus)`;
    await open(ui, "#place { margin-block: 40px 600px }", { script });
    for (let pushes = 0; pushes < 2; pushes++) {
      await page.evaluate(() =>
        Turbo.renderStreamMessage(
          '<turbo-stream action="before" target="pane"><template><p>Saved</p></template></turbo-stream>',
        ),
      );
      await ui.settled();
      await expect.poll(gap).toBe(6);
    }
    // At 60 the pane cuts off half of the field.
    for (const top of [20, 60, 50]) {
      await scrollTo(top);
      await expect.poll(gap).toBe(6);
    }
  });

  test(`a ${name} that the app has widened lines up right to left, and shows a whole option in a low window`, async ({
    ui,
    page,
  }) => {
    await page.setViewportSize({ width: 800, height: 150 });
    const css =
      "h1 { display: none } #place { margin: 55px 100px; width: 240px } [popover] { min-width: 400px }";
    await open(ui, css, { root: raw('lang="ar" dir="rtl"') });
    const [field, list] = await edges(page);
    expect([list.right, list.width]).toEqual([field.right, 400]);

    for (const margin of [55, 45]) {
      await page
        .locator("#place")
        .evaluate((place, margin) => place.style.setProperty("margin-top", `${margin}px`), margin);
      await ui.press("ArrowDown");
      await expect(ui.highlighted).toBeInViewport({ ratio: 0.99 });
    }
  });

  test(`right to left and zoomed, a ${name} that is wider than its field lines up with its start`, async ({
    ui,
    page,
  }) => {
    await open(ui, "#pane { zoom: 1.5; padding: 40px } #place { width: 120px }", {
      root: raw('lang="ar" dir="rtl"'),
    });
    const [field, list] = await edges(page);
    expect([list.right, list.top, list.width]).toEqual([field.right, field.bottom + 6, 320]);
  });

  test(`at 360px a ${name} is no wider than the field in its card`, async ({ ui, page }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await open(ui, "#pane { padding: 28px }");
    const [field, list] = await edges(page);
    expect([list.left, list.right]).toEqual([field.left, field.right]);
  });
}

for (const mode of ["dropdown", "modal"]) {
  test(`a ${mode} keeps to the part of the window that a keyboard or a pinch leaves in view`, async ({
    ui,
    page,
  }) => {
    chromiumOnly("Overrides the visual viewport");
    await ui.open({ [mode]: true }, { rowCount: 40, css: ".live-search { margin-top: 300px }" });
    await ui.act("open");
    await ui.search("oslo");
    await page.evaluate(() => {
      Object.defineProperties(visualViewport, { offsetTop: { value: 320 }, height: { value: 300 } });
      visualViewport.dispatchEvent(new Event("scroll"));
    });
    const { y, height } = await ui.part(mode === "modal" ? "dialog" : "resultsContainer").boundingBox();
    expect(y).toBeGreaterThan(320);
    expect(y + height).toBeLessThan(620);
    expect(height).toBeGreaterThan(160);
  });
}

test("a palette shows a whole option in a low window", { tag: "@firefox" }, async ({ ui, page }) => {
  await page.setViewportSize({ width: 800, height: 150 });
  await ui.open({ modal: true });
  await ui.act("open");
  await ui.search("oslo");
  await expect(ui.highlighted).toBeInViewport({ ratio: 0.99 });
});
