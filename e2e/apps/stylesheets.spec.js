import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import forms from "@tailwindcss/forms";
import { html, liveSearch } from "hotwire-live-search/helpers";
import { compile } from "tailwindcss";
import { SPEECH } from "../support/microphone.js";
import { SCOPES } from "../support/pages.js";
import { expect, expectAccessible, test } from "../support/test.js";
import { bulma, daisy, djangoAdmin, pico } from "../theming/hosts/stylesheets.js";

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

// The site's policy refuses the data: URLs that these draw with.
const withoutPictures = (css) => css.replace(/url\("data:[^"]*"\)/g, "linear-gradient(red, red)");

const FRAMEWORKS = {
  Pico: () => withoutPictures(pico()),
  daisyUI: async () => withoutPictures(await daisy("btn input select modal")),
  Bulma: () => withoutPictures(bulma()),
};

/** The size and the paint of each part of the kit that is in sight. */
const looks = (page) =>
  page
    .locator(".live-search :is(.live-search__bar, button, input, select, svg, dialog):visible")
    .evaluateAll((parts) =>
      parts.map((part) => {
        const { width, height } = part.getBoundingClientRect();
        const { color, backgroundColor, backgroundImage, paddingLeft } = getComputedStyle(part);
        // Other widths, and the palette's height, depend on the host's font.
        const size = [
          part.matches("svg, .live-search__button, dialog") && width,
          !part.matches("dialog") && height,
        ];
        return [
          part.getAttribute("class"),
          ...size,
          color,
          backgroundColor,
          backgroundImage,
          paddingLeft,
        ].join(" ");
      }),
    );

for (const [name, read] of Object.entries(FRAMEWORKS)) {
  test(`before and after ${name}, fields, buttons and the palette keep their look`, async ({ ui, page }) => {
    const picker = liveSearch({
      pick: html`<select aria-label="City" multiple><option selected>Oslo</option></select>`,
      clearButton: true,
    });
    const setup = { css: "html:root { font-size: 16px }", before: html`${others}${picker}`, head: SPEECH };
    const css = await read();
    await ui.open({ modal: true, clearButton: true }, setup);
    await ui.press("Meta+k");
    await page.keyboard.insertText("oslo");
    await expect(ui.highlighted).toHaveText("oslo 1");
    await ui.settled();
    const plain = await looks(page);

    for (const side of ["before", "after"]) {
      await page.evaluate(
        ([side, css]) => {
          window.host ??= Object.assign(document.createElement("style"), {
            nonce: "fixture",
            textContent: css,
          });
          document.querySelector('link[href="/kit.css"]')[side](host);
        },
        [side, css],
      );
      await expect(page.locator("body")).toHaveCSS("margin-top", "0px");
      await expect.poll(() => looks(page)).toEqual(plain);
      const { x, width, height } = await ui.part("dialog").boundingBox();
      const middle = await page.evaluate(() => document.body.offsetWidth / 2);
      expect(Math.abs(x + width / 2 - middle)).toBeLessThan(10);
      expect(height).toBeLessThan(320);
      expect((await ui.highlighted.boundingBox()).width).toBeGreaterThan(width - 40);
    }
  });
}

const HOSTS = {
  Bootstrap: () => readFileSync(RESETS.Bootstrap),
  "Tailwind's forms plugin": async () => {
    const compiler = await compile('@plugin "forms";', { loadModule: () => ({ module: forms, base: "." }) });
    // Without its layer, as Tailwind 3 writes it. The kit's rules would beat a layer anyway.
    return compiler.build([]).replace("@layer base", "@media all");
  },
  "Django admin's stylesheet": () => {
    const css = djangoAdmin();
    test.skip(!css, "Django is not installed");
    return css;
  },
  ...FRAMEWORKS,
  "an inset shadow on every input": () =>
    "input[type], input[type]:focus { box-shadow: inset 0 1px 2px red; border: 1px solid }",
};

for (const [name, read] of Object.entries(HOSTS)) {
  test(`under ${name}, no box shows inside a field or a picker`, async ({ ui, page }) => {
    const picker = liveSearch({
      pick: html`<select aria-label="City" multiple><option selected>Oslo</option></select>`,
    });
    await ui.open(FULL, { css: String(await read()), before: picker });
    for (const field of await page.locator(".live-search__input").all()) {
      for (const step of ["blur", "focus"]) {
        await field[step]();
        for (const pair of Object.entries({
          "box-shadow": "none",
          "border-top-width": "0px",
          "outline-style": "none",
          "background-color": "rgba(0, 0, 0, 0)",
        }))
          await expect(field).toHaveCSS(...pair);
      }
    }
    expect(
      await page.locator(".live-search__bar").evaluateAll((bars) => bars.map((bar) => bar.offsetHeight)),
    ).toEqual([40, 40]);
  });
}

test("LibSass, which sassc-rails runs over every stylesheet, changes no rule", async ({ page }) => {
  test.skip(!!spawnSync("sassc", ["--version"]).error, "sassc is not installed");
  const built = readFileSync("dist/style.css", "utf8");
  const compiled = execFileSync("sassc", ["--stdin", "--style", "compressed"], {
    input: built,
    encoding: "utf8",
  });
  const [before, after] = await page.evaluate(
    (sheets) =>
      sheets.map((css) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(css.replace("\ufeff", ""));
        return [...sheet.cssRules].map(({ cssText }) =>
          cssText
            .replace(/#[\da-f]+|rgba\(.*?\)/g, "colour")
            .replace(/\s*([,/])\s*/g, "$1")
            .replace(/\b0\./g, "."),
        );
      }),
    [built, compiled],
  );
  expect(after).toEqual(before);
});
