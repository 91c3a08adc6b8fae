import { fileURLToPath } from "node:url";
import { defineConfig } from "@playwright/test";
import { findChromium, findFirefox, findOrcaBrowsers, findWebKit } from "./e2e/support/browsers.js";
import { readSpecs, tagged } from "./e2e/support/tags.js";

const [chromium, firefox, orca] = [findChromium(), findFirefox(), findOrcaBrowsers()];
const specs = readSpecs(fileURLToPath(new URL("e2e", import.meta.url)));

/** e2e/run.js sets this to "main", "ci" or "all". Without it, Chromium runs every test, whatever its tags. */
const { SELECTION } = process.env;

/** Chooses the tests with this tag. The full sweep takes the whole of each file that has the tag. */
function only(tag) {
  if (SELECTION !== "all") return { grep: tagged(tag) };
  return { testMatch: specs.filter(({ tags }) => tags.includes(tag)).map(({ file }) => file) };
}

// The tests in these two folders are written for a driver of their own.
const SCREEN_READER = { testDir: "e2e/screen_reader", workers: 1, timeout: 120_000 };
const WEBKIT = { testDir: "e2e/webkit" };
const PAGES = { testIgnore: [SCREEN_READER, WEBKIT].map(({ testDir }) => `${testDir}/**`) };

const FIRST_ENGINE = { ...PAGES, ...(SELECTION === "main" && only("@main")) };

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  // One more than the two cores that the times are measured on, because a test spends part of its time waiting.
  workers: 3,
  forbidOnly: !!process.env.CI,
  reporter: "dot",
  grepInvert: SELECTION === "ci" ? tagged("@sweep") : undefined,
  // Generous, because they only bound a failure: a passing test waits for its condition and no longer.
  timeout: 60_000,
  expect: { timeout: 15_000 },
  projects: [
    // Orca's tests run one at a time, so they start first and the others run beside them.
    orca.chromium && { name: "orca-chromium", use: orca.chromium, ...SCREEN_READER },
    orca.firefox && { name: "orca-firefox", use: orca.firefox, ...SCREEN_READER, ...only("@firefox") },
    chromium && { name: "chromium", use: chromium, ...FIRST_ENGINE },
    chromium && {
      name: "attribute",
      use: { ...chromium, writing: "attribute" },
      ...PAGES,
      ...only("@attribute"),
    },
    chromium && {
      name: "turbo-8.0.13",
      use: { ...chromium, turbo: "turbo-8.0.13" },
      ...PAGES,
      ...only("@turbo"),
    },
    // turbo-rails bundles the same Turbo as the other projects have. In CI, the Rails app is enough to prove its build.
    chromium &&
      SELECTION !== "ci" && {
        name: "turbo-rails",
        use: { ...chromium, turbo: "turbo-rails" },
        ...PAGES,
        grep: tagged("@main", "@turbo"),
      },
    findWebKit() && { name: "webkit", ...WEBKIT },
    firefox && {
      name: "firefox",
      use: firefox,
      ...(chromium ? { ...PAGES, ...only("@firefox") } : FIRST_ENGINE),
    },
  ].filter(Boolean),
});
