import { startServer } from "../../support/process.js";
import { test as base } from "../../support/test.js";
import { findPython } from "./find.js";

/** A worker starts the app once. Its books never change. */
export const test = base.extend({
  djangoOrigin: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const python = findPython();
      if (!python) return use(undefined);
      // -B keeps bytecode out of the repository.
      const { origin, stop } = await startServer(python, ["-B", "e2e/apps/django/server.py"]);
      await use(origin);
      stop();
    },
    { scope: "worker" },
  ],

  open: async ({ page, djangoOrigin }, use) => {
    test.skip(!djangoOrigin, "Django is not installed");
    await page.addInitScript({ path: "e2e/support/probe.js" });
    await page.addInitScript(() => addEventListener("turbo:load", () => (window.started = true)));
    await use(async (path) => {
      await page.goto(djangoOrigin + path);
      await page.evaluate(() => probe.settled());
    });
  },
});
