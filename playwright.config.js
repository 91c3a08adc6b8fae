import { defineConfig } from "@playwright/test";
import { findChromium, findFirefox, findWebKit } from "./e2e/support/browsers.js";

const [chromium, firefox] = [findChromium(), findFirefox()];

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: "dot",
  // Generous, because they only bound a failure: a passing test waits for its condition and no longer.
  timeout: 60_000,
  expect: { timeout: 15_000 },
  projects: [
    chromium && { name: "chromium", use: chromium, testIgnore: "webkit/**" },
    // Installing the package once is enough.
    firefox && {
      name: "firefox",
      use: firefox,
      testIgnore: ["webkit/**", chromium && "package.spec.js"].filter(Boolean),
    },
    findWebKit() && { name: "webkit", testDir: "e2e/webkit" },
  ].filter(Boolean),
});
