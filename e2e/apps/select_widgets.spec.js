import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { html } from "hotwire-live-search/helpers";
import { expect, test } from "../support/test.js";

const MANUAL = readFileSync("docs/back-ends.md", "utf8");

// Select2 4.0 calls these, which jQuery 4 has removed.
const JQUERY_3 = `
  import jQuery from "jquery";
  jQuery.isArray ??= Array.isArray;
  jQuery.isFunction ??= (value) => typeof value === "function";
  jQuery.trim ??= (text) => String(text ?? "").trim();`;

const WIDGETS = [
  {
    heading: "Tom Select",
    identifier: "tom-select",
    stylesheet: "node_modules/tom-select/dist/css/tom-select.css",
    box: ".ts-control",
    option: ".ts-dropdown .option",
    chosen: ".ts-control .item",
  },
  {
    heading: "Select2",
    identifier: "select2",
    stylesheet: "node_modules/select2/dist/css/select2.css",
    prelude: JQUERY_3,
    box: ".select2-selection",
    option: ".select2-results__option",
    chosen: ".select2-selection--single .select2-selection__rendered, .select2-selection__choice",
  },
];

/** Opens a search with a select that the manual's own code block controls. */
async function openWith(ui, { heading, identifier, stylesheet, prelude = "" }, { multiple, path }) {
  const code = new RegExp(`### ${heading}\\n.*?\`\`\`js\\n(.*?)\`\`\``, "s").exec(MANUAL)[1];
  const outfile = test.info().outputPath("controller.js");
  await build({
    stdin: { contents: prelude + code, resolveDir: "." },
    external: ["@hotwired/stimulus"],
    bundle: true,
    format: "esm",
    outfile,
  });
  Object.assign(ui.site.assets, { "/controller.js": outfile, "/select.css": stylesheet });

  const filters = html`<select name="city" aria-label="City" data-controller="${identifier}" ${multiple && "multiple"}>
    ${!multiple && html`<option value="any">Any</option>`}
    <option>Oslo</option><option>Paris</option><option>Rome</option>
  </select>`;
  await ui.open(
    { filters },
    {
      path,
      head: html`<link rel="stylesheet" href="/select.css">`,
      css: "select, .ts-wrapper { width: 20em }",
      script: `kit.register(Stimulus); Stimulus.register("${identifier}", (await import("/controller.js")).default)`,
    },
  );
}

for (const widget of WIDGETS) {
  async function choose({ page }, city) {
    await page.locator(widget.box).click({ position: { x: 250, y: 12 } });
    await page.locator(widget.option, { hasText: city }).click();
    await page.locator("h1").click();
  }

  /** The widget, the results and the URL all stand for these cities. */
  async function agreesOn(ui, cities) {
    const citiesIn = (params) => new URLSearchParams(params).getAll("city");
    await expect.poll(async () => citiesIn(await ui.answer.getAttribute("data-params"))).toEqual(cities);
    await ui.settled();
    await expect(ui.page.locator(widget.box)).toHaveCount(1);
    await expect(ui.page.locator(widget.chosen)).toHaveText(cities.map((city) => new RegExp(city, "i")));
    expect(citiesIn(await ui.page.evaluate(() => location.search))).toEqual(cities);
  }

  for (const [kind, multiple, start, first, second] of [
    ["select", false, ["any"], ["Oslo"], ["Rome"]],
    ["multiple select", true, [], ["Oslo"], ["Oslo", "Rome"]],
  ]) {
    test(`${widget.heading} on a ${kind} searches, and follows Back and Forward`, async ({ ui, page }) => {
      await openWith(ui, widget, { multiple, path: multiple ? "/search" : "/search?city=any" });
      await choose(ui, "Oslo");
      await agreesOn(ui, first);
      await choose(ui, "Rome");
      await agreesOn(ui, second);
      expect(ui.site.searches).toHaveLength(2);

      await ui.link("all 1").click();
      await expect(page.locator("h1")).toHaveText("/item/all 1");
      for (const [steps, cities] of [
        [-1, second],
        [-1, first],
        [-1, start],
        [1, first],
      ]) {
        await ui.travel(steps);
        await agreesOn(ui, cities);
      }
      await choose(ui, "Paris");
      await agreesOn(ui, multiple ? ["Oslo", "Paris"] : ["Paris"]);
    });
  }
}
