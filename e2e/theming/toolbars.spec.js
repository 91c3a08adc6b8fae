import { html } from "hotwire-live-search/helpers";
import { widget } from "../support/pages.js";
import { ELEMENT_SCRIPT, serveElement, tag } from "../support/tag.js";
import { expect, test } from "../support/test.js";

const OPTIONS = { url: "/search", turboFrame: "results", minLength: 2, debounce: 20 };

const TOOLBARS = {
  "the helper's markup": (request) =>
    html`<div class="toolbar">${widget(request, { options: OPTIONS })}<button>New</button></div>`,
  "the tag in a wrapper": () =>
    html`<div class="toolbar"><div>${tag(OPTIONS)}</div><button>New</button></div>`,
  "a form that is the toolbar":
    () => html`<form class="toolbar" action="/search" data-turbo-frame="results" data-controller="live-search" data-live-search-min-length-value="2">
    <input type="search" name="q" data-live-search-target="input"><button type="button">New</button></form>`,
};

for (const [name, toolbar] of Object.entries(TOOLBARS)) {
  test(`with ${name}, neither the hint, the error nor the empty state moves a toolbar`, async ({
    ui,
    site,
    page,
  }) => {
    serveElement(site);
    site.always("fail", (request) => request.send("", 500));
    const css = ".toolbar { display: flex; align-items: center; gap: 8px }";
    await ui.open(
      {},
      { css, head: ELEMENT_SCRIPT, markup: (request, frame) => html`${toolbar(request)}${frame}` },
    );
    const boxes = () =>
      Promise.all(
        [ui.field, page.getByText("New"), page.locator(".toolbar")].map((part) => part.boundingBox()),
      );
    const before = await boxes();
    for (const query of name.startsWith("a form") ? ["o", "fail"] : ["o", "fail", "none"]) {
      await ui.search(query);
      expect(await boxes()).toEqual(before);
      const { y } = await page.locator("[data-live-search-floating]:visible").boundingBox();
      expect(y).toBeGreaterThanOrEqual(before[0].y + before[0].height);
    }
  });
}

test("elsewhere they take their room, and emptyState false leaves the empty state out", async ({
  ui,
  site,
}) => {
  serveElement(site);
  await ui.open(
    {},
    {
      head: ELEMENT_SCRIPT,
      markup: (_, frame) => html`${tag({ ...OPTIONS, emptyState: false, value: "false" })}${frame}`,
    },
  );
  await expect(ui.field).toHaveValue("false");
  await ui.search("o");
  await expect(ui.part("message")).toHaveCSS("position", "static");
  await ui.search("none");
  await expect(ui.part("emptyState")).toHaveCount(0);
  await expect(ui.part("status")).toHaveText("No results");
});
