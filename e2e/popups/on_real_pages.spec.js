import { html } from "hotwire-live-search/helpers";
import { widget } from "../support/pages.js";
import { chromiumOnly, expect, test } from "../support/test.js";

for (const options of [
  { dropdown: true },
  { modal: true },
  { dropdown: true, morph: true },
  { dropdown: true, commands: html`<a href="/">Home</a>` },
]) {
  test(`a new query starts at the top of a scrolled ${Object.keys(options).join(" with ")}`, {
    tag: options.modal ? ["@firefox", "@turbo"] : [],
  }, async ({ ui }) => {
    await ui.open(options, { rowCount: 60 });
    await ui.act("open");
    // The second is fresh, and the third comes from the cache.
    for (const query of ["os", "oslo", "os"]) {
      await ui.search(query);
      await expect(ui.options.first()).toBeInViewport();
      await ui.options.last().scrollIntoViewIfNeeded();
      await expect(ui.options.first()).not.toBeInViewport();
    }
  });

  test(`an arrow pressed before new rows are painted scrolls a ${Object.keys(options).join(" with ")}`, async ({
    ui,
    page,
  }) => {
    await ui.open(options, { rowCount: 60 });
    await ui.act("open");
    await page.evaluate(() => {
      const arrow = new KeyboardEvent("keydown", { key: "ArrowUp", bubbles: true, cancelable: true });
      addEventListener("live-search:results", () =>
        queueMicrotask(() => document.activeElement.dispatchEvent(arrow)),
      );
    });
    await ui.search("oslo");
    await expect(ui.options.last()).toHaveAttribute("data-highlighted");
    await expect(ui.options.last()).toBeInViewport();
  });
}

for (const [name, options] of Object.entries({ field: {}, dropdown: { dropdown: true } })) {
  test(`in a Bootstrap modal, only an Escape that the ${name} has no use for closes it`, async ({
    ui,
    site,
    page,
  }) => {
    site.assets["/bootstrap.js"] = "node_modules/bootstrap/dist/js/bootstrap.bundle.min.js";
    const markup = (request, frame) =>
      html`<div class="modal" tabindex="-1"><div class="modal-dialog">${widget(request, { options })}${!options.dropdown && frame}</div></div>`;
    await ui.open(options, { markup, head: html`<script src="/bootstrap.js"></script>` });
    await page.evaluate(() => new bootstrap.Modal(".modal").show());
    await ui.search("oslo");
    await ui.press(...Array(options.dropdown ? 2 : 1).fill("Escape"));
    await ui.settled();
    await expect(ui.field).toHaveValue("");
    await expect(ui.field).toBeVisible();
    await ui.press("Escape");
    await expect(ui.field).toBeHidden();
  });
}

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  for (const [name, options, text] of [
    ["dropdown", { dropdown: true }, "oslo"],
    ["list of recent searches", { recentSearches: true }, ""],
  ]) {
    test(`a ${name} outlasts the keyboard, until a tap outside`, async ({ ui, page }) => {
      chromiumOnly("Needs touch emulation");
      await ui.open(options);
      await ui.store(["rome"]);
      await ui.field.tap();
      if (text) await ui.search(text);
      await ui.field.blur();
      await ui.settled();
      await expect(ui.options.first()).toBeVisible();
      await page.locator("h1").tap();
      await expect(ui.options).toHaveCount(0);
    });
  }
});
