import { spawnSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { findCapybaraBrowser, hasRails } from "./rails/find.js";

test("a Rails system test fills in the attribute's and the tag's pickers with Capybara", () => {
  const browser = hasRails() && findCapybaraBrowser();
  test.skip(!browser, "Rails or Capybara is not installed");
  test.setTimeout(240_000);
  const { status, stdout, stderr } = spawnSync("ruby", ["e2e/apps/rails/test/system/articles_test.rb"], {
    env: { ...process.env, CHROMIUM: browser },
    encoding: "utf8",
    timeout: 230_000,
  });
  expect(stdout, stderr).toMatch(/^2 runs, \d+ assertions, 0 failures, 0 errors, 0 skips$/m);
  expect(status).toBe(0);
});
