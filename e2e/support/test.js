import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test as base, expect } from "@playwright/test";
import { SearchPage } from "./search_page.js";
import { serverFixtures } from "./site.js";

export { expect };

// The browser's own note of a failed request, which no script can prevent.
const NETWORK_NOTE = /^Failed to load resource/;

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
const AXE_OPTIONS = {
  preload: false,
  // Spares axe from describing every element that passes.
  resultTypes: ["violations"],
  rules: { "target-size": { enabled: true } },
};

export const test = base.extend({
  ...serverFixtures,

  ui: ({ page, site }, use) => use(new SearchPage(page, site)),

  /**
   * Errors, unhandled rejections and CSP violations. Any that a test has not taken out fail it. This fixture asks for
   * `servers`, so that they stop only after the check.
   */
  complaints: [
    async ({ servers: _, context }, use) => {
      const complaints = [];
      context.on("weberror", (error) => complaints.push(error.error().stack || String(error.error())));
      context.on("console", (message) => {
        if (message.type() === "error" && !NETWORK_NOTE.test(message.text())) complaints.push(message.text());
      });
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

/**
 * For `afterEach`, in a file whose loads fail. Turbo rethrows such a failure and the kit mutes it, but Firefox reports a
 * rejection even when a listener has prevented that. Chromium's run checks the muting.
 */
export function excuseMutedFailures({ complaints, browserName }) {
  if (browserName !== "firefox") return;
  const isMuted = (text) => /^(TypeError: NetworkError|TimeoutError|QuotaExceededError)/.test(text);
  complaints.push(...complaints.splice(0).filter((text) => !isMuted(text)));
}

export function chromiumOnly(reason) {
  test.skip(test.info().project.use.browserName !== "chromium", reason);
}

/** `selector` limits the check to a part of the page. */
export async function expectAccessible(page, selector) {
  await page.evaluate(() => {
    const passing = document
      .getAnimations()
      .filter(({ effect }) => effect.getTiming().iterations !== Infinity);
    for (const animation of passing) animation.finish();
  });
  // Loading axe takes longer than most checks do, so a document gets it only once.
  if (await page.evaluate(() => !window.axe)) await page.evaluate(readFileSync(AXE, "utf8"));
  const violations = await page.evaluate(
    async ([selector, options]) => (await axe.run(selector ?? document, options)).violations,
    [selector, AXE_OPTIONS],
  );
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
  ).toEqual([]);
}

/** Real composition events, through the DevTools protocol. */
export async function ime(page) {
  chromiumOnly("Needs the DevTools protocol");
  const session = await page.context().newCDPSession(page);
  return {
    compose: (text) =>
      session.send("Input.imeSetComposition", {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    commit: (text) => session.send("Input.insertText", { text }),
  };
}
