import { defineConfig } from "@playwright/test";
import { findChromium, findFirefox, findOrcaBrowsers, findWebKit } from "./e2e/support/browsers.js";

const [chromium, firefox, orca] = [findChromium(), findFirefox(), findOrcaBrowsers()];

const OWN_PROJECTS = ["webkit/**", "screen_reader/**"];

// Whole apps, the tour of every state, earlier releases' markup and the sweeps over Turbo's timing are slow, and a
// second engine would prove no more. They run in one, and only when asked for.
const SLOW = [
  "e2e/{apps,beside_turbo,demo,random,released,theming}/*.spec.js",
  "e2e/element/turbo.spec.js",
  "{together,differential,pick_name_in_forms}.spec.js",
];

// The kit and Turbo decide these between them. Firefox, which is three times as slow to drive, is spared them.
const ONE_ENGINE = ["e2e/{cache,writes}/*.spec.js"];

// The specs that depend on Turbo's internals, and the builds of Turbo that `site.js` can serve besides the usual one.
const CORE = [
  "e2e/{beside_turbo,cache,history,page_refreshes,writes}/*.spec.js",
  "{sending,races,failures,answers,wiring,on_real_pages,marks}.spec.js",
];
const OTHER_TURBOS = ["turbo-8.0.13", "turbo-rails"];

const SCREEN_READER = { testDir: "e2e/screen_reader", workers: 1, timeout: 120_000 };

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
    chromium && { name: "chromium", use: chromium, testIgnore: [...OWN_PROJECTS, ...SLOW] },
    firefox && {
      name: "firefox",
      use: firefox,
      testIgnore: [...OWN_PROJECTS, ...SLOW, ...(chromium ? ONE_ENGINE : [])],
    },
    (chromium ?? firefox) && { name: "slow", use: chromium ?? firefox, testMatch: SLOW },
    ...OTHER_TURBOS.map((turbo) => chromium && { name: turbo, use: { ...chromium, turbo }, testMatch: CORE }),
    findWebKit() && { name: "webkit", testDir: "e2e/webkit" },
    orca.chromium && { name: "orca-chromium", use: orca.chromium, ...SCREEN_READER },
    orca.firefox && { name: "orca-firefox", use: orca.firefox, ...SCREEN_READER },
  ].filter(Boolean),
});
