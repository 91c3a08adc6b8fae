import { writeFileSync } from "node:fs";
import { html } from "hotwire-live-search/helpers";
import { test as base, expect } from "../support/test.js";
import { Desktop } from "./desktop.js";
import { Orca } from "./orca.js";

export { expect };

/** Orca does not start while the same user runs another, and the projects of two browsers would overlap. */
export const ONE_AT_A_TIME = { lock: "orca" };

const WAY_IN = html`<button id="entrance">Entrance</button><button id="start">Start</button>`;

export const test = base.extend({
  desktop: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const desktop = new Desktop();
      try {
        await desktop.start();
        await use(desktop);
      } finally {
        await desktop.stop();
      }
    },
    { scope: "worker" },
  ],

  launchOptions: [
    ({ launchOptions, desktop }, use) =>
      use({ ...launchOptions, env: { ...desktop.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" } }),
    { scope: "worker" },
  ],

  /** A new one for each test, as its browse or focus mode would carry over. */
  orca: async ({ desktop }, use, testInfo) => {
    const orca = new Orca(desktop);
    try {
      await orca.start();
      await use(orca);
    } finally {
      await orca.stop();
      if (testInfo.status !== "passed") writeFileSync(testInfo.outputPath("orca.log"), orca.log);
      writeFileSync(testInfo.outputPath("speech.txt"), orca.phrases.join("\n"));
    }
  },

  /** Takes what `ui.open` takes. Leaves the user on a button, in browse mode, one Tab before the widget. */
  visit: ({ orca, ui, page }, use) =>
    use(async (options, setup) => {
      await ui.open(options, { ...setup, before: [WAY_IN, setup?.before] });
      await orca.says("Finished loading");
      // Takes the focus from the address bar. Orca may enter a page in silence, so the move that it must speak is a
      // second one.
      await page.bringToFront();
      await page.locator("#entrance").focus();
      await orca.reaches("Entrance");
      await orca.press("Tab");
      await orca.says("Start push button");
    }),
});
