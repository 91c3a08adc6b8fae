import { test as base, expect, expectAccessible } from "./test.js";

const test = base.extend({
  /** Holds checks that run after the test's other fixtures have ended, while its page is still open. */
  afterwards: async ({ page }, use) => {
    const checks = [];
    await use(checks);
    for (const check of checks) await check(page);
  },
});

test("the server outlives the test, so a late prefetch is no complaint", async ({ afterwards, ui }) => {
  await ui.open();
  afterwards.push(async (page) => {
    expect(await page.evaluate(async () => (await fetch("/elsewhere")).status)).toBe(200);
  });
});

test("each accessibility check reads the page anew, and only the part that it is given", {
  tag: "@firefox",
}, async ({ ui, page }) => {
  await ui.open();
  await expectAccessible(page);
  await page.locator("h1").evaluate((heading) => heading.after(document.createElement("button")));
  await expect(expectAccessible(page)).rejects.toThrow("button-name");
  await expectAccessible(page, ".live-search");
});
