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

// These are left out of a plain `npm test` only to keep that short. Unlike the slow ones, they may run in Firefox too.
const LONG = [
  "e2e/picker/{agreement,attribute*,dependent,independence,json,keys,matching,options,pasting,saving}.spec.js",
  "e2e/{cache,languages,page_refreshes,writes}/*.spec.js",
];

// The kit and Turbo decide these between them. Firefox, which is three times as slow to drive, is spared them.
const ONE_ENGINE = [
  "e2e/{cache,languages,writes}/*.spec.js",
  "e2e/picker/{independence,json,matching,pasting}.spec.js",
];

// The specs that depend on Turbo's internals, which also run on the oldest Turbo that is supported.
const CORE = [
  "e2e/{beside_turbo,cache,history,page_refreshes,writes}/*.spec.js",
  "{sending,races,links,failures,failed_src,answers,wiring,on_real_pages,marks}.spec.js",
];

// turbo-rails bundles the same Turbo as the other projects have. A search, Back, a morph and a write prove that build.
const ON_TURBO_RAILS = [
  /a search fires its events once each/,
  /Back from a result restores query/,
  /a refresh keeps text that is too short/,
  /in the frame that leads to another search/,
  /a 500 spares the frame around the form/,
];

// These play the picker as a tag, and again as an attribute on a bare select.
const ANY_WRITING = [
  "e2e/picker/{use,options,several_values,new_values,dependent,early_enter,focus,keys,saving,pasting,json,matching}.spec.js",
];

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
    chromium && { name: "chromium", use: chromium, testIgnore: [...OWN_PROJECTS, ...SLOW, ...LONG] },
    firefox && {
      name: "firefox",
      use: firefox,
      testIgnore: [...OWN_PROJECTS, ...SLOW, ...(chromium ? ONE_ENGINE : [])],
    },
    (chromium ?? firefox) && { name: "slow", use: chromium ?? firefox, testMatch: [...SLOW, ...LONG] },
    chromium && { name: "attribute", use: { ...chromium, writing: "attribute" }, testMatch: ANY_WRITING },
    chromium && { name: "turbo-8.0.13", use: { ...chromium, turbo: "turbo-8.0.13" }, testMatch: CORE },
    chromium && {
      name: "turbo-rails",
      use: { ...chromium, turbo: "turbo-rails" },
      testMatch: CORE,
      grep: ON_TURBO_RAILS,
    },
    chromium &&
      firefox && {
        name: "firefox-hosts",
        use: firefox,
        testMatch: "theming/hosts.spec.js",
        grep: /no box moves/,
      },
    findWebKit() && { name: "webkit", testDir: "e2e/webkit" },
    orca.chromium && { name: "orca-chromium", use: orca.chromium, ...SCREEN_READER },
    orca.firefox && { name: "orca-firefox", use: orca.firefox, ...SCREEN_READER },
  ].filter(Boolean),
});
