import { readFileSync } from "node:fs";
import { html, raw } from "hotwire-live-search/helpers";
import { microphone, SPEECH } from "../support/microphone.js";
import { expect, expectAccessible, test } from "../support/test.js";

// The files beside this one are what release 0.1.0 wrote and stored. Never write them again from a later build.
const frozen = (name) => readFileSync(new URL(`${name}.txt`, import.meta.url), "utf8").trim();

const MODES = { inline: {}, dropdown: { dropdown: true }, palette: { modal: true } };

function open(ui, mode) {
  const options = MODES[mode] ?? {};
  const frame = !options.modal && !options.dropdown && raw(frozen("frame.html"));
  return ui.open(options, {
    head: SPEECH,
    frameOnly: true,
    markup: () => html`${raw(frozen(`${mode}.html`))}${frame}`,
  });
}

for (const mode of Object.keys(MODES)) {
  test(`the released ${mode} markup searches, filters, fails, retries and opens a result`, async ({
    ui,
    site,
    page,
  }) => {
    await open(ui, mode);
    await ui.press("Meta+k");
    await expect(page.locator(".live-search__field").first()).toHaveCSS("display", "flex");
    await ui.search("o");
    await expect(ui.part("message")).toHaveText("Type at least 2 characters");
    await ui.search("none");
    await expect(ui.part("emptyState")).toBeVisible();
    await page.getByLabel("Search in").selectOption("towns");
    await ui.part("clearButton").click();
    await microphone(page).start();
    await microphone(page).hear("Rome.");
    await expect(ui.answer).toHaveAttribute("data-params", "locale=nb&scope=towns&q=Rome");

    site.once("oslo", (request) => request.send("", 500));
    await ui.search("oslo");
    await ui.part("retryButton").click();
    await ui.shows("oslo");
    await expect(ui.part("status")).toHaveText("3 results");
    expect(await ui.address()).toBe(mode === "inline" ? "/search?locale=nb&scope=towns&q=oslo" : "/");
    await expectAccessible(page);

    if (mode === "inline") await ui.link("oslo 3").press("Enter");
    else await ui.press("ArrowUp", "Enter");
    await expect(page.locator("h1")).toHaveText("/item/oslo 3");
  });

  test(`the released ${mode} markup opens searches stored in format 1, whole`, async ({ ui, page }) => {
    const stored = frozen("stored_searches");
    await open(ui, mode);
    await page.evaluate((text) => localStorage.setItem("rui_recent_searches", text), stored);
    await ui.press("Meta+k");
    await expect(ui.options).toHaveText(JSON.parse(stored));
    await ui.submit("rome");
    expect(await ui.stored()).toEqual(["rome", ...JSON.parse(stored)]);
  });
}

test("the released stream markup renders a stream", async ({ ui, site }) => {
  await open(ui, "stream");
  site.once("oslo", (request) =>
    request.send(
      '<turbo-stream action="update" target="results"><template><p data-answer="oslo"></p></template></turbo-stream>',
      200,
      { "Content-Type": "text/vnd.turbo-stream.html" },
    ),
  );
  await ui.search("oslo");
  await ui.agreesOn("oslo");
});

test("the stylesheet keeps every released class and custom property", () => {
  const names = readFileSync("dist/style.css", "utf8").match(/(--|\.)live-search[a-z_-]*/g);
  expect(names).toEqual(expect.arrayContaining(frozen("style_names").split("\n")));
});
