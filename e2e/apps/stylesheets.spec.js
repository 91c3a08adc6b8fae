import { html, liveSearch } from "hotwire-live-search/helpers";
import { SPEECH } from "../support/microphone.js";
import { SCOPES } from "../support/pages.js";
import { expect, expectAccessible, test } from "../support/test.js";

const RESETS = {
  "Tailwind's preflight": "node_modules/tailwindcss/preflight.css",
  Bootstrap: "node_modules/bootstrap/dist/css/bootstrap.min.css",
};

const FULL = {
  scope: SCOPES,
  searchButton: true,
  clearButton: true,
  voiceSearch: true,
  value: "oslo",
  history: "off",
};
const others = ["sm", "base", "lg"].map((size) =>
  liveSearch({
    url: "/other",
    turboFrame: "results",
    size,
    class: "sized",
    labels: { search: size },
    ...FULL,
  }),
);

const heights = (page) =>
  page
    .locator(".live-search :is(.live-search__bar, button, input, select, svg):visible")
    .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().height));

for (const [name, file] of Object.entries(RESETS)) {
  test(`after ${name}, heights are the same, a class sets the width, and the palette works`, async ({
    ui,
    site,
    page,
  }) => {
    const setup = { css: ".sized { width: 420px }", before: html`${others}`, head: SPEECH };
    await ui.open({ modal: true }, setup);
    const plain = await heights(page);

    site.assets["/reset.css"] = file;
    await ui.open(
      { modal: true },
      { ...setup, head: html`${SPEECH}<link rel="stylesheet" href="/reset.css">` },
    );
    await expect(page.locator("body")).toHaveCSS("margin-top", "0px");
    expect(await heights(page)).toEqual(plain);
    expect(
      await page
        .locator(".sized .live-search__bar")
        .evaluateAll((bars) => bars.map((bar) => [bar.offsetWidth, bar.offsetHeight])),
    ).toEqual([
      [420, 32],
      [420, 40],
      [420, 44],
    ]);

    await ui.press("Meta+k");
    await page.keyboard.insertText("oslo");
    await expect(ui.highlighted).toHaveText("oslo 1");
    const { x, width } = await ui.part("dialog").boundingBox();
    expect(x + width / 2).toBeCloseTo(page.viewportSize().width / 2, -1);
    await expectAccessible(page);
  });
}
