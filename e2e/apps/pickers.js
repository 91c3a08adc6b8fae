import { expect } from "../support/test.js";

/** Types each text into a picker, and picks the option that reads as `option`, or else as the text. */
export async function pick(field, ...choices) {
  const page = field.page();
  for (const [text, option = text] of choices.map((choice) => [choice].flat())) {
    await field.fill(text);
    await expect(page.locator("[data-highlighted]")).toHaveText(option);
    await page.evaluate(() => probe.settled());
    await field.press("Enter");
  }
  await field.press("Escape");
}

export const picker = (page, name) => page.getByRole("combobox", { name });
export const chips = (page) => page.locator(".live-search__chip bdi");
