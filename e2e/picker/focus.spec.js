import { html, raw } from "hotwire-live-search/helpers";
import { at, sendStream } from "../support/pages.js";
import { ELEMENT_SCRIPT } from "../support/tag.js";
import { expect } from "../support/test.js";
import { citySelect, options, test } from "./trip_page.js";

// Turbo gives the focus back to a plain select that has an id, so a picker must get it back too.
test("a stream that replaces the picker leaves the focus in it", {
  tag: ["@main", "@firefox", "@attribute"],
}, async ({ trip, ui, site, page }) => {
  const row = (id) =>
    html`<div id="row" data-city="${id}"><label for="city">City</label>${trip.write(citySelect([id]))}</div>`;
  await trip.open([1], {}, { form: () => row(1) });
  site.always(at("/city"), async (request) =>
    sendStream(request, ["replace", "row", row((await request.form()).get("city"))]),
  );
  await page.locator("form").evaluate((form) => {
    form.action = "/city";
    form.addEventListener("change", () => form.requestSubmit());
  });

  await trip.pick("oslo");
  await expect(page.locator("#row")).toHaveAttribute("data-city", "4");
  await expect(trip.field).toBeFocused();
  await page.keyboard.type("berg");
  await ui.press("Enter");
  await expect(page.locator("#row")).toHaveAttribute("data-city", "1");
  await trip.holds(1);
});

for (const state of ["disabled", "hidden"]) {
  test(`a ${state} select that a script makes usable and focuses at once passes the focus on`, {
    tag: "@attribute",
  }, async ({ trip, ui, page }) => {
    await trip.open([1], {}, { attributes: raw(state) });
    await trip.select.evaluate((select, state) => {
      select[state] = false;
      select.focus();
    }, state);
    await expect(trip.field).toBeFocused();
    await page.keyboard.type("oslo");
    await ui.press("Enter");
    await trip.holds(4);
  });
}

for (const [role, name] of [
  ["combobox", "Stop 2"],
  ["button", "Save 2"],
]) {
  test(`after a write from a row of results, the focus stays on that row's ${role}`, {
    tag: "@attribute",
  }, async ({ trip, ui, site, page }) => {
    const row = (number) => html`<li><a href="/stops/${number}">Open</a>
      <form method="post" action="/stops/${number}" data-turbo-frame="results">
        ${trip.write(html`<select name="city" aria-label="Stop ${number}">${options([1, 4])}</select>`)}
        <input type="submit" value="Save ${number}"><input name="note" aria-label="Note">
      </form></li>`;
    const rows = () => html`<ul>${[1, 2, 3].map(row)}</ul>`;
    site.always(at("/stops/2"), (request) => {
      site.version++;
      request.send("", 303, { Location: "/search?q=oslo" });
    });
    await ui.open({}, { path: "/search?q=oslo", head: ELEMENT_SCRIPT, rows });

    await page.getByRole(role, { name }).press("Enter");
    await expect(ui.answer).toHaveAttribute("data-version", "2");
    await ui.settled();
    await expect(page.getByRole(role, { name })).toBeFocused();
  });
}
