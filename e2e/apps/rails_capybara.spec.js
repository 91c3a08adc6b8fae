import { spawnSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { findOnPath } from "../support/browsers.js";
import { findCapybaraBrowser, GEMFILE } from "./rails/find.js";

const FOLDER = "./e2e/apps/rails/test/system";
const MINITEST = ["ruby", "-e", `Dir["${FOLDER}/*_test.rb"].each { |file| require file }`];

for (const [framework, driver, command, summary] of [
  ["Minitest", "selenium", MINITEST, /^4 runs, \d+ assertions, 0 failures, 0 errors, 0 skips$/m],
  ["Minitest", "cuprite", MINITEST, /^4 runs, \d+ assertions, 0 failures, 0 errors, 0 skips$/m],
  ["RSpec", "cuprite", ["rspec", `${FOLDER}/picking_spec.rb`], /^1 example, 0 failures$/m],
]) {
  test(`the system tests pass in ${framework} under ${driver}`, () => {
    const browser = findCapybaraBrowser();
    test.skip(!browser, "Rails or Capybara is not installed");
    test.setTimeout(240_000);
    const settings = {
      CHROMIUM: browser,
      CHROMEDRIVER: findOnPath("chromedriver"),
      DRIVER: `with_${driver}`,
    };
    const { status, stdout, stderr } = spawnSync("bundle", ["exec", ...command], {
      env: { ...process.env, ...settings, BUNDLE_GEMFILE: GEMFILE },
      encoding: "utf8",
      timeout: 230_000,
    });
    expect(stdout, stderr).toMatch(summary);
    expect(status).toBe(0);
  });
}
