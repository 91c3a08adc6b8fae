import { readdirSync } from "node:fs";
import { chromiumOnly, expect, expectAccessible, expectToFitPhone, test, visit } from "./demo.js";

// These need more than typing, and are in `samples.spec.js` and `pickers.spec.js`, as are all pickers.
const TESTED_APART = [
  "commands",
  "list-filter",
  "load-more",
  "picker",
  "picker-json",
  "picker-records",
  "regions",
  "suggestions",
];

const TOPICS = readdirSync("demo/gallery/previews")
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replace(".ts", "").replaceAll("_", "-"))
  .filter((topic) => !TESTED_APART.includes(topic));

// What to type, and the event and text that must follow. Most samples search the same posts.
const POSTS = ["frames", "live-search:results", /Turbo Frames from the ground up/];
const SPECIAL = {
  errors: ["frames", "live-search:error", /Try again/],
  translation: ["EG", "live-search:results", /مصر/],
  "empty-state": ["zzz", "live-search:results", /No results found|No posts match/],
};

// The other topics show options that have tests of their own, on a page that is built in the same way.
const REPRESENTATIVE = ["basic", "errors", "hand-written", "palette"];

for (const topic of TOPICS) {
  test(`every sample of ${topic} works, and the page is accessible and fits 320px`, {
    tag: REPRESENTATIVE.includes(topic) ? [] : "@sweep",
  }, async ({ page }) => {
    test.slow();
    const [text, event, outcome] = SPECIAL[topic] ?? POSTS;
    await visit(page, `/gallery/${topic}`);
    await expect(page.locator('.sidebar [aria-current="page"]')).toHaveText(
      await page.locator("h1").textContent(),
    );
    await expect(page.locator('.sidebar [aria-current="true"]')).toHaveText("Gallery");

    const samples = await page.locator(".sample:not(:has(input:disabled, select[data-controller]))").all();
    expect(samples.length).toBeGreaterThan(0);
    for (const sample of samples) {
      const trigger = sample.locator('[data-live-search-target="modalTrigger"]');
      const isPalette = await trigger.count();
      if (isPalette) await trigger.click();
      await sample.locator('[data-live-search-target="input"]').fill(text);
      await expect(sample.locator(".sample__log li").filter({ hasText: event }).first()).toContainText(text);
      await expect(sample.locator(".sample__live")).toContainText(outcome, { useInnerText: true });
      if (isPalette) await page.keyboard.press("Escape");
      await sample.locator("summary").press("Enter");
      await expect(sample.locator(".sample__html")).toContainText('data-controller="live-search');
    }
    await expectAccessible(page);
    await expectToFitPhone(page);
  });
}

test("the switch makes every page dark, and is remembered", async ({ page }) => {
  test.slow();
  await visit(page, "/gallery");
  await expectAccessible(page);
  await page.getByLabel("Dark theme").click();
  for (const path of [
    "/gallery",
    "/gallery/theming",
    "/gallery/blog-search",
    "/gallery/search/posts/1",
    "/",
    "/people",
    "/people/1/edit",
  ]) {
    await visit(page, path);
    await expect(page.getByLabel("Dark theme")).toHaveAttribute("aria-pressed", "true");
    await expect(page.locator(".live-search__trigger")).toHaveCSS("background-color", "rgb(22, 24, 29)");
    await expectAccessible(page);
  }
});

test("the gallery's ⌘K finds topics and options", async ({ page }) => {
  await visit(page, "/gallery");
  for (const [text, title] of [
    ["theming", "Theming"],
    ["minlength", "Debounce and length"],
  ]) {
    await page.keyboard.press("Meta+k");
    await page.keyboard.insertText(text);
    await expect(page.locator("[data-highlighted]")).toContainText(title);
    await page.keyboard.press("Enter");
    await expect(page.locator("h1")).toHaveText(title);
    await expect(page.locator("html:not([aria-busy]) [aria-pressed]")).toBeVisible();
  }
  await expect(page.locator("#option-minLength")).toBeInViewport();
});

test("the copy button copies the source, by keyboard", async ({ page, context }) => {
  chromiumOnly("Needs permission to read the clipboard");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit(page, "/gallery/sizes");
  const block = page.locator(".sample__source").first();
  await block.getByRole("button").press("Enter");
  await expect(block.getByRole("button")).toHaveText("Copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^liveSearch\(\{\n {2}url: .*size: "sm"/s,
  );
});

test("a language is chosen once, by keyboard, for every sample and page", async ({ page }) => {
  await visit(page, "/gallery/sizes");
  const tabs = page.locator(".code-tabs").last();
  await tabs.getByLabel("TypeScript").focus();
  const { y } = await tabs.boundingBox();
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".sample__tag:visible")).toHaveCount(3);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".code-tabs .code-block:visible")).toHaveText([
    /"sm"/,
    /tag\.live_search/,
    /"lg"/,
  ]);
  expect(Math.abs((await tabs.boundingBox()).y - y)).toBeLessThan(2);
  await expectAccessible(page);

  await page.locator(".sidebar").getByText("Dropdown").click();
  await expect(page.locator(".code-tabs .code-block:visible")).toHaveText([/dropdown: true/]);
  await expect(page.getByLabel("ERB")).toBeChecked();
});
