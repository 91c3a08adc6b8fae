import { html } from "hotwire-live-search/helpers";
import { expect, test } from "../support/test.js";

async function cancelVisitDuringItsBody({ page, site }) {
  site.hold(({ url }) => url.pathname === "/slow", { afterHeaders: true });
  await page.evaluate(() => {
    Turbo.visit("/slow");
    return new Promise((resolve) => addEventListener("turbo:before-fetch-response", () => resolve()));
  });
  await page.evaluate(() => Turbo.visit("/elsewhere"));
  await expect(page.getByRole("heading")).toHaveText("/elsewhere");
}

async function cancelFrameLoadDuringItsBody({ page, site }) {
  site.hold(({ url }) => url.pathname === "/slow", { afterHeaders: true });
  await page.evaluate(async () => {
    results.src = "/slow";
    await new Promise((resolve) => addEventListener("turbo:before-fetch-response", resolve));
    results.src = "/search?q=next";
  });
  await expect(page.locator("[data-answer]")).toHaveAttribute("data-answer", "next");
}

// Once a Turbo upgrade makes this fail, `cancelled_visits.js` can go.
test("without the kit, Turbo leaves a cancelled visit's rejection unhandled", async ({ ui, complaints }) => {
  await ui.open({}, { script: "" });
  await cancelVisitDuringItsBody(ui);
  await expect.poll(() => complaints).toEqual([expect.stringMatching(/^AbortError/)]);
  complaints.pop();
});

test("without the kit, Turbo does the same for a frame's load, and the random test's pages handle it", async ({
  ui,
  site,
  complaints,
}) => {
  await ui.open({}, { script: "" });
  await cancelFrameLoadDuringItsBody(ui);
  await expect.poll(() => complaints).toEqual([expect.stringMatching(/^AbortError/)]);
  complaints.pop();

  site.assets["/cancelled_visits.js"] = "e2e/random/cancelled_visits.js";
  await ui.open({}, { script: "", head: html`<script src="/cancelled_visits.js"></script>` });
  await cancelFrameLoadDuringItsBody(ui);
  await ui.settled();
  expect(complaints).toEqual([]);
});

test("the random test's pages handle that rejection and no other", async ({ ui, site, complaints }) => {
  site.assets["/cancelled_visits.js"] = "e2e/random/cancelled_visits.js";
  await ui.open({}, { head: html`<script src="/cancelled_visits.js"></script>` });
  await cancelVisitDuringItsBody(ui);
  await ui.page.evaluate(() => void Promise.reject(new DOMException("Another cause", "AbortError")));
  await expect.poll(() => complaints).toEqual([expect.stringContaining("Another cause")]);
  complaints.pop();
});
