import { html } from "hotwire-live-search/helpers";
import { NONCE } from "../support/pages.js";
import { expect, test } from "../support/test.js";

test("Turbo's form and frame events fire, and a header added through them is sent", {
  tag: ["@main", "@turbo"],
}, async ({ ui, site, page }) => {
  await ui.open();
  await page.evaluate(() => {
    probe.events.length = 0;
    addEventListener("turbo:before-fetch-request", async (event) => {
      event.preventDefault();
      event.detail.fetchOptions.headers.Authorization = await Promise.resolve("Bearer token");
      event.detail.resume();
    });
  });
  await ui.search("oslo");
  await ui.shows("oslo");
  expect(site.searches[0].headers.authorization).toBe("Bearer token");
  const fired = await page.evaluate(() =>
    probe.events.map(({ type }) => type).filter((type) => type.startsWith("turbo:")),
  );
  const expected =
    "before-fetch-request submit-start before-fetch-response submit-end before-frame-render frame-render frame-load";
  expect(fired.sort()).toEqual(
    expected
      .split(" ")
      .map((name) => `turbo:${name}`)
      .sort(),
  );
});

test("scripts in the results run, and permanent elements stay", { tag: "@turbo" }, async ({ ui, page }) => {
  const rows = () =>
    html`<input id="note" aria-label="Note" data-turbo-permanent><script nonce="${NONCE}">window.runs = (window.runs ?? 0) + 1</script>`;
  await ui.open({}, { rows });
  await page.getByLabel("Note").fill("kept");
  await ui.search("oslo");
  await expect(page.getByLabel("Note")).toHaveValue("kept");
  expect(await page.evaluate(() => runs)).toBe(2);
});

test("neither autofocus in the results nor an invalid control takes the focus", { tag: "@turbo" }, async ({
  ui,
}) => {
  const filters = html`<input name="city" aria-label="City" required>`;
  await ui.open(
    { filters },
    { rows: ({ query }) => html`${query && html`<input aria-label="Thief" autofocus>`}` },
  );
  await ui.search("oslo");
  await ui.shows("oslo");
  await expect(ui.field).toBeFocused();
});

test("searches stay in the frame with Turbo Drive off", { tag: "@turbo" }, async ({ ui, site }) => {
  const form = html`<form action="/search" data-controller="live-search" data-turbo-frame="results"><input type="search" name="q" data-live-search-target="input"></form>`;
  await ui.open(
    {},
    {
      script: "Turbo.session.drive = false; kit.register(Stimulus)",
      markup: (_, frame) => html`${form}${frame}`,
    },
  );
  await ui.search("oslo");
  await ui.agreesOn("oslo");
  expect(site.requests).toHaveLength(2);
});

test("a button with a formaction of its own is left alone", async ({ ui, page }) => {
  await ui.open({ filters: html`<button formaction="/export" data-turbo="false">Export</button>` });
  await ui.search("oslo");
  await page.getByText("Export").click();
  await expect(page).toHaveURL(/\/export\?q=oslo$/);
});
