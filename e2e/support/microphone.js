import { expect } from "@playwright/test";
import { html } from "hotwire-live-search/helpers";

export const SPEECH = html`<script src="/speech.js"></script>`;

/** The voice button, and the stand-in recogniser behind it. */
export function microphone(page) {
  const button = page.getByLabel("Search by voice");
  return {
    button,
    async start() {
      await button.click();
      await expect(button).toHaveAttribute("aria-pressed", "true");
      await page.waitForFunction(() => speech.all.at(-1).started);
    },
    async hear(words, isFinal = true) {
      await page.evaluate((said) => speech.all.at(-1).hear(...said), [words, isFinal]);
    },
    fail: (error) => page.evaluate((error) => speech.all.at(-1).fail(error), error),
    async expectReleased() {
      await expect.poll(() => page.evaluate(() => speech.all.some(({ active }) => active))).toBe(false);
      await expect(page.locator('[aria-pressed="true"]')).toHaveCount(0);
    },
  };
}
