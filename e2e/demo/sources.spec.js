import { execFileSync } from "node:child_process";
import { hasRails } from "../apps/rails/find.js";
import { expect, test } from "./demo.js";

// Rails' own tag helper and ERB. Only `turbo_frame_tag` is stood in for, as its gem needs a whole app.
const RENDER_ERB = `
  require "action_view"
  require "active_support/all"
  view = ActionView::Base.with_empty_template_cache.empty
  def view.turbo_frame_tag(id, **options) = tag.turbo_frame(id: id, **options)
  print JSON.parse($stdin.read).map { |source| view.render(inline: source).to_str }.to_json`;

function renderErb(sources) {
  return JSON.parse(execFileSync("ruby", ["-Eutf-8", "-e", RENDER_ERB], { input: JSON.stringify(sources) }));
}

/** The text of one source and the server's markup, for every sample that has such a widget. */
async function readSamples([selector, widget]) {
  const load = async (url) => new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
  const topics = await Promise.all(
    [...document.querySelectorAll(".overview a")].map(({ href }) => load(href)),
  );
  return topics
    .flatMap((topic) => [...topic.querySelectorAll(`.sample:has(${widget})`)])
    .map((sample) => ({
      source: sample.querySelector(`${selector} code`).textContent,
      markup: [...sample.querySelectorAll(widget)].map(({ outerHTML }) => outerHTML).join(""),
    }));
}

/** All that a picker reads from each select in the markup. */
function describeSelects(markup) {
  const attributesOf = (element) =>
    Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));
  const selects = new DOMParser().parseFromString(markup, "text/html").querySelectorAll("select");
  return [...selects].map((select) => ({
    ...attributesOf(select),
    multiple: select.multiple,
    required: select.required,
    options: [...select.options].map(({ text, value, selected, disabled, dataset, parentElement }) => ({
      text,
      value,
      selected,
      disabled,
      ...dataset,
      group: parentElement.label,
    })),
  }));
}

/** Lets the element build each tag. Returns both widgets, less what is meant to differ. */
async function buildWidgets(samples) {
  const tidy = (widget) => {
    widget.querySelector("noscript")?.remove();
    for (const wrapper of widget.querySelectorAll("[slot]")) wrapper.replaceWith(...wrapper.childNodes);
    widget.removeAttribute("data-built-from");
    return widget.outerHTML.replace(/\s*([<>])\s*/g, "$1");
  };
  const pairs = [];
  for (const { source, markup } of samples) {
    document.body.innerHTML = source;
    await new Promise(queueMicrotask);
    const element = document.querySelector("live-search");
    const widget = element.querySelector(".live-search");
    widget.classList.add(...element.classList);
    for (const name of ["lang", "dir"].filter((name) => element[name])) widget[name] = element[name];
    const frameId = widget.querySelector("form")?.dataset.turboFrame;
    const frames = frameId ? document.querySelectorAll(`turbo-frame#${frameId}`).length : 1;
    const served = new DOMParser().parseFromString(markup, "text/html").body.firstChild;
    pairs.push({ source, frames, built: tidy(widget), served: tidy(served) });
  }
  return pairs;
}

for (const [name, selector, render] of [
  ["tag", ".sample__tag", (sources) => sources],
  ["ERB", ".sample__erb", renderErb],
]) {
  test(`the ${name} under each sample gives that sample's widget`, async ({ page, site }) => {
    test.skip(name === "ERB" && !hasRails(), "Rails is not installed");
    await page.goto("/gallery");
    const samples = await page.evaluate(readSamples, [selector, ".live-search"]);
    expect(samples.length).toBeGreaterThan(30);
    const sources = render(samples.map(({ source }) => source));

    // A page without controllers, which would add to the markup.
    site.assets["/element.js"] = "dist/element.js";
    site.setup = { script: 'import "/element.js"', turbo: false };
    await page.goto(`${site.origin}/blank`);
    const tags = samples.map(({ markup }, index) => ({ markup, source: sources[index] }));
    for (const { source, frames, built, served } of await page.evaluate(buildWidgets, tags)) {
      expect(built, source).toBe(served);
      expect(frames, source).toBe(1);
    }
  });

  test(`the ${name} under each sample of the attribute gives that sample's selects`, async ({ page }) => {
    test.skip(name === "ERB" && !hasRails(), "Rails is not installed");
    await page.goto("/gallery");
    const samples = await page.evaluate(readSamples, [selector, ".form > * > select[data-controller]"]);
    expect(samples.length).toBeGreaterThan(5);
    const sources = render(samples.map(({ source }) => source));
    for (const [index, { markup, source }] of samples.entries()) {
      if (name === "ERB") expect(source).not.toContain("<select");
      const served = await page.evaluate(describeSelects, markup);
      expect(await page.evaluate(describeSelects, sources[index]), source).toEqual(served);
    }
  });
}
