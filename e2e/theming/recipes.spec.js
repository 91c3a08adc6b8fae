import { html, raw } from "hotwire-live-search/helpers";
import { FETCHED, test } from "../picker/trip_page.js";
import { exampleIn } from "../support/manual.js";
import { expect, expectAccessible } from "../support/test.js";

function withBootstrap(site, theme) {
  site.assets["/bootstrap.css"] = "node_modules/bootstrap/dist/css/bootstrap.min.css";
  return {
    writing: "attribute",
    attributes: raw('class="form-select"'),
    root: html`lang="en" data-bs-theme="${theme}"`,
    head: html`<link rel="stylesheet" href="/bootstrap.css">`,
    // The site's Content-Security-Policy would block Bootstrap's arrow, which is a data URL.
    css: `${exampleIn("docs/theming.md", "Bootstrap", "css")} select.form-select { background-image: none }`,
  };
}

for (const theme of ["light", "dark"]) {
  test(`with the manual's Bootstrap recipe, the Add row has enough contrast in the ${theme} theme`, {
    tag: "@main",
  }, async ({ trip, ui, site, page }) => {
    await trip.open([], { createName: "new" }, withBootstrap(site, theme));
    await trip.type("osl");
    for (const row of ["Oslo", "Add osl"]) {
      await expect(ui.highlighted).toHaveText(row);
      await expectAccessible(page, "live-search-field");
      await ui.press("ArrowDown");
    }
  });
}

test("in a narrow list, the error and its retry button start at the same edge", async ({
  trip,
  ui,
  site,
}) => {
  const setup = withBootstrap(site, "light");
  const labels = { error: "Suche fehlgeschlagen", retry: "Erneut versuchen" };
  trip.answer = (request) => void request.send("", 500);
  await trip.open([], { ...FETCHED, labels }, { ...setup, css: `${setup.css} form { width: 280px }` });
  await trip.type("osl");
  await expect(ui.part("retryButton")).toBeVisible();
  const [message, button] = await Promise.all(
    Object.values(labels).map((text) =>
      ui
        .part("errorState")
        .getByText(text)
        .evaluate((element) => {
          const range = new Range();
          range.selectNodeContents(element);
          return range.getBoundingClientRect().toJSON();
        }),
    ),
  );
  expect(button.top).toBeGreaterThanOrEqual(message.bottom);
  expect(button.left).toBe(message.left);
});
