import { startServer } from "../../support/process.js";
import { test as base } from "../../support/test.js";
import { Blog } from "./blog.js";
import { GEMFILE, hasRails } from "./find.js";

/** A worker starts the app once, and each of its tests gets fresh data. */
export const test = base.extend({
  railsOrigin: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      if (!hasRails()) return use(undefined);
      const args = ["exec", "puma", "--bind", "tcp://127.0.0.1:0", "e2e/apps/rails/config.ru"];
      const { origin, stop } = await startServer("bundle", args, { env: { BUNDLE_GEMFILE: GEMFILE } });
      await use(origin);
      stop();
    },
    { scope: "worker", timeout: 120_000 },
  ],

  blog: async ({ page, railsOrigin }, use) => {
    test.skip(!railsOrigin, "Rails is not installed");
    const blog = new Blog(page, railsOrigin);
    await blog.changeData("POST", "");
    await page.addInitScript({ path: "e2e/support/probe.js" });
    await page.addInitScript(() => addEventListener("turbo:load", () => (window.started = true)));
    await use(blog);
  },
});
