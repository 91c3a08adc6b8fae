import { html, raw } from "hotwire-live-search/helpers";
import { results, sendStream, widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const RESET = html`<a href="/search" data-turbo-frame="results">Reset</a>`;
const EXAMPLE = html`<a href="/search?q=example" data-turbo-frame="results">Try this</a>`;

const fail = (request) => request.send("Sorry", 500);

/** The ways in which the form comes to differ from the results. */
const DIFFERENCES = {
  async "during the debounce"({ ui }) {
    await ui.setValue("debounce", 600_000);
    await ui.type("oslo");
    await ui.setValue("debounce", 20);
  },
  async "during a slow search"({ ui, site }) {
    const held = site.hold("slow");
    await ui.type("slow");
    await held.arrived;
  },
  async "after a failed search"({ ui, site }) {
    site.once("broken", fail);
    await ui.search("broken");
    await expect(ui.part("errorState")).toBeVisible();
  },
  async "under minLength"({ ui }) {
    await ui.search("o");
    await expect(ui.part("message")).toBeVisible();
  },
};

for (const [when, differ] of Object.entries(DIFFERENCES)) {
  test(`Reset, and a link to another search, win ${when}`, async ({ ui, site }) => {
    await ui.open({ minLength: 2 }, { before: RESET, rows: () => EXAMPLE });
    for (const [link, query] of [
      ["Reset", ""],
      ["Try this", "example"],
      ["Reset", ""],
    ]) {
      await differ({ ui, site });
      const sent = site.queries.length;
      await ui.link(link).click();
      await ui.agreesOn(query);
      expect(site.queries.slice(sent).filter((other) => other !== query)).toEqual([]);
      await expect(ui.part("errorState")).toBeHidden();
      await expect(ui.part("message")).toBeHidden();
    }
  });
}

test("after a reconnect during a search, Next still gives way to the form, and a link to another search wins", {
  tag: "@turbo",
}, async ({ ui, site, page }) => {
  const rows = () => html`${EXAMPLE}<a href="/search?q=oslo&page=2" data-turbo-frame="results">Next</a>`;
  await ui.open({}, { path: "/search?q=oslo", rows });
  for (const [link, typed, query] of [
    ["Next", "rome", "rome"],
    ["Try this", "bern", "example"],
  ]) {
    const first = site.hold(typed);
    await ui.type(typed);
    await first.arrived;
    const second = site.hold(typed);
    await page.locator('[data-controller~="live-search"]').evaluate(async (root) => {
      const { controller } = root.dataset;
      root.dataset.controller = "";
      await new Promise(requestAnimationFrame);
      root.dataset.controller = controller;
    });
    await second.arrived;
    await ui.link(link).click();
    await ui.agreesOn(query);
  }
});

test("Next gives way to text that was typed before the script ran", async ({ ui, site, page }) => {
  const rows = () => html`<a href="/search?q=oslo&page=2" data-turbo-frame="results">Next</a>`;
  await ui.open(
    {},
    { path: "/search?q=oslo", rows, script: "window.connect = () => kit.register(Stimulus)" },
  );
  const held = site.hold("rome");
  await ui.type("rome");
  await page.evaluate(() => connect());
  await held.arrived;
  await ui.link("Next").click();
  await ui.agreesOn("rome");
});

test("Reset wins where it is the frame's own src, and so do a GET form and a stream link", {
  tag: ["@main", "@firefox", "@turbo"],
}, async ({ ui, site, page }) => {
  const markup = (request) => html`${widget(request, {})}${RESET}
    <form action="/search" data-turbo-frame="results"><button name="q" value="saved">Saved search</button></form>
    <a href="/search?q=streamed" data-turbo-stream>Streamed</a>
    <turbo-frame id="results" src="/search"></turbo-frame>`;
  site.always("streamed", (request) => sendStream(request, ["replace", "results", results(request, site)]));
  await ui.open({}, { markup, frameOnly: true, head: raw('<meta name="turbo-prefetch" content="false">') });
  for (const [name, query] of Object.entries({ "Saved search": "saved", Reset: "", Streamed: "streamed" })) {
    await DIFFERENCES["during a slow search"]({ ui, site });
    await page.getByText(name, { exact: true }).click();
    await ui.agreesOn(query);
  }
});

test("the retry of a link that failed follows the link, also under minLength and from the cache", async ({
  ui,
  site,
}) => {
  await ui.open({ minLength: 2 }, { before: EXAMPLE });
  await ui.search("example", "oslo", "o");
  const repair = site.always("example", fail);
  await ui.link("Try this").click();
  await expect(ui.part("errorState")).toBeVisible();
  repair();
  await ui.part("retryButton").click();
  await ui.agreesOn("example");
  await ui.link("Next").click();
  await expect(ui.link("example 4")).toBeVisible();
});

test("typing after the click wins over the link", { tag: "@main" }, async ({ ui, site }) => {
  await ui.open({}, { before: EXAMPLE });
  const held = site.hold("example");
  await ui.link("Try this").press("Enter");
  await held.arrived;
  await ui.type("rome");
  await held.dropped;
  await ui.agreesOn("rome");
});
