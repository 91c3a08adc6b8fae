import { readFileSync } from "node:fs";
import { html, raw } from "hotwire-live-search/helpers";
import { citySelect, withAttribute } from "../picker/trip_page.js";
import { at, NONCE } from "../support/pages.js";
import { tag } from "../support/tag.js";
import { expect, test } from "../support/test.js";

const IMPORTS = {
  "@hotwired/stimulus": "/stimulus.js",
  "hotwire-live-search": "/main.js",
  "hotwire-live-search/element": "/element.js",
};
const SCRIPTS = { "/main.js": "dist/index.js", "/element.js": "dist/element.js" };
const sendScript = ({ url, send }) =>
  send(readFileSync(SCRIPTS[url.pathname]), 200, { "Content-Type": "text/javascript" });
const isScript = ({ url }) => url.pathname in SCRIPTS;

function servePages(site, pages) {
  site.assets["/lazy.js"] = "dist/lazy.js";
  for (const [path, content] of Object.entries(pages))
    site.always(at(path), ({ send }) =>
      send(html`<!doctype html><title>Lazy</title><meta name="csp-nonce" content="${NONCE}">
        <link rel="stylesheet" href="/kit.css"><script src="/probe.js"></script>
        <script type="importmap" nonce="${NONCE}">${raw(JSON.stringify({ imports: IMPORTS }))}</script>
        <script type="module" src="/start.js"></script><main>${content}</main>`),
    );
  const start = `import "/turbo.js"; import { Application } from "@hotwired/stimulus"; import { register } from "/lazy.js";
    register(Application.start()); window.started = true;`;
  site.always(at("/start.js"), ({ send }) => send(start, 200, { "Content-Type": "text/javascript" }));
}

const picker = html`<form><label for="city">City</label>${withAttribute(citySelect([]))}</form>`;

test("the lazy entry loads nothing until a page has the kit's markup", { tag: "@main" }, async ({
  ui,
  site,
  page,
}) => {
  const dropdown = tag({ url: "/search", turboFrame: "results", dropdown: true, debounce: 20 });
  servePages(site, { "/public": html`<a href="/private">Sign in</a>`, "/private": dropdown });
  site.always(isScript, sendScript);
  await ui.open({ dropdown: true }, { path: "/public" });
  expect(site.requests.filter(isScript)).toEqual([]);

  await ui.link("Sign in").click();
  await expect(page.getByRole("combobox")).toBeVisible();
  await ui.search("oslo");
  await expect(ui.options).toHaveText(["oslo 1", "oslo 2", "oslo 3"]);
  expect(site.requests.filter(isScript)).toHaveLength(2);
});

test("a picker that arrives in the middle of typing leaves the text to the select", {
  tag: "@firefox",
}, async ({ ui, site, page }) => {
  servePages(site, { "/form": picker });
  const main = new Promise((resolve) => site.once(at("/main.js"), resolve));
  site.always(isScript, sendScript);
  await page.goto(`${site.origin}/form`, { waitUntil: "domcontentloaded" });
  await main;
  // The kit's timer stands still, so that a slow machine makes no pause in the typing.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.locator("#city").focus();
  await page.keyboard.type("New ");
  sendScript(await main);
  await page.evaluate(() => Promise.all([import("/main.js"), import("/element.js")]).then(() => {}));
  await page.keyboard.type("Y");
  await expect(page.locator("#city")).toBeFocused();
  await expect(page.locator("live-search-field")).toHaveCount(0);

  // The select keeps its own time, so on a slow machine it may have started a new word.
  await page.locator("#city").selectOption("New York");
  await page.clock.resume();
  const field = page.locator("live-search-field input");
  await expect(field).toBeFocused();
  await expect(field).toHaveValue("New York");
  await ui.press("ArrowDown");
  await expect(ui.highlighted).toHaveText("New York");
});
