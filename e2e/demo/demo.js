import { startDemo } from "../support/process.js";
import { test as base, expect } from "../support/test.js";

export { chromiumOnly, expect, expectAccessible } from "../support/test.js";

/** The real demo, started once for each worker. */
export const demoFixture = [
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async ({}, use) => {
    const demo = await startDemo();
    await use(demo);
    demo.stop();
  },
  { scope: "worker", timeout: 60_000 },
];

export const test = base.extend({
  demo: demoFixture,
  baseURL: ({ demo }, use) => use(demo.origin),
});

/** Goes to a page, and waits until the controllers have connected. */
export async function visit(page, path) {
  await page.goto(path);
  await page.locator('[data-theme-target="switch"][aria-pressed]').waitFor();
}

/** Narrows the window for the rest of the test. */
export async function expectToFitPhone(page) {
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
}
