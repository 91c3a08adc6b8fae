import { expect, expectAccessible, expectToFitPhone, test, visit } from "./demo.js";
import { field, sample, type } from "./gallery.js";

const highlighted = (page) => page.locator("[data-highlighted]");

test("regions: a count and a table body each follow their own widget", async ({ page }) => {
  await visit(page, "/gallery/regions");
  await field(sample(page, "A count above the field")).fill("turbo");
  await expect(page.locator("#post-count")).toHaveText("2 of 12 posts");

  const table = sample(page, "The body of a table");
  await field(table).fill("dark");
  await expect(page.locator("#post-rows td")).toHaveText(["Dark mode without a framework", "5"]);
  await expectAccessible(page);
  await field(table).fill("zzz");
  await expect(table.locator(".live-search__empty", { hasText: "No results found" })).toBeVisible();
  await expect(page.locator("#post-rows tr")).toHaveCount(0);
  await expect(page.locator("#post-count")).toHaveText("2 of 12 posts");
  await expect(page.locator(".sample__erb").last()).toContainText(/tag\.live_search.*<tbody id="post-rows"/s);
  await expectToFitPhone(page);
});

test("omitBlank keeps an empty scope out of the URL", async ({ page }) => {
  await visit(page, "/gallery/blank-parameters");
  const stage = sample(page, "Only what is filled in");
  await field(stage).fill("turbo");
  await expect(page).toHaveURL(/\?q=turbo$/);
  await stage.getByLabel("Search in").selectOption("Guides");
  await expect(page).toHaveURL(/\?category=Guides&q=turbo$/);
});

test("suggestions come on opening and after erasing, and Enter leads to all results", async ({ page }) => {
  await visit(page, "/gallery/suggestions");
  const stage = sample(page, "Suggestions");
  await field(stage).click();
  await expect(stage.getByRole("option")).toHaveCount(4);
  await expectAccessible(page);
  await field(stage).fill("dark");
  await expect(stage.getByRole("option")).toHaveText([/Dark mode/]);
  await field(stage).fill("");
  await expect(stage.getByRole("option")).toHaveCount(4);
  await expectToFitPhone(page);

  await field(sample(page, "Enter leads to a page")).fill("turbo");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL("/gallery/search/blog?q=turbo");
  await expect(page.locator(".teaser h3")).toHaveText([/Turbo Frames/, /Turbo Streams/]);
});

test("load more: a stream link adds rows, inline and in a dropdown", async ({ page }) => {
  await visit(page, "/gallery/load-more");
  const inline = sample(page, "A stream link");
  await field(inline).fill("springfield missouri");
  await expect(inline.locator("li")).toHaveText([/Missouri/]);
  await expect(inline.getByText("Load more")).toHaveCount(0);
  await field(inline).fill("spring");
  await inline.getByText("Load more").click();
  await expect(inline.locator("li")).toHaveCount(10);
  expect(new Set(await inline.locator("li").allTextContents()).size).toBe(10);

  const popup = sample(page, "A stream link in a dropdown");
  await type(popup, "spring");
  await expect(popup.getByRole("option")).toHaveCount(6);
  await page.keyboard.press("ArrowUp");
  await expect(highlighted(page)).toHaveText("Load more");
  await page.keyboard.press("Enter");
  await expect(popup.getByRole("option")).toHaveCount(11);
  await expect(highlighted(page)).toHaveText(await inline.locator("li").nth(5).textContent());
  await expectAccessible(page);
  await expectToFitPhone(page);
});

test("load more: a lazy frame adds rows that the arrows reach, and that open as pages", async ({ page }) => {
  await visit(page, "/gallery/load-more");
  const stage = sample(page, "A lazy frame at the list’s end");
  const options = stage.getByRole("option");
  await type(stage, "spring");
  await expect(options).toHaveCount(15);
  await page.keyboard.press("ArrowUp");
  await expect(options).toHaveCount(30);
  await expect(options.nth(14)).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("ArrowDown");
  await expect(options.nth(15)).toHaveAttribute("aria-selected", "true");
  await expectAccessible(page);
  const name = await options.nth(15).locator("span").textContent();
  await page.keyboard.press("Enter");
  await expect(page.locator("h1")).toHaveText(name);
});

test("commands run with no server, and stand above a server's results", async ({ page }) => {
  await visit(page, "/gallery/commands");
  const alone = sample(page, "Commands with no server");
  await alone.getByRole("button", { name: "Run a command" }).click();
  await expect(alone.getByRole("option")).toHaveText(["Go to People", "Go to Theming", "Switch theme"]);
  await field(alone).fill("dark");
  await expect(highlighted(page)).toHaveText("Switch theme");
  await page.keyboard.press("Enter");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");

  const both = sample(page, "Commands above the server’s results");
  await type(both, "people");
  await expect(both.getByRole("option")).toHaveText(["Go to People", /while people type/]);
  await type(both, "o");
  await expect(both.getByRole("option")).toHaveCount(6);

  const paged = sample(page, "Pages");
  await page.keyboard.press("Escape");
  await paged.getByRole("button", { name: "Browse the posts" }).click();
  await paged.getByRole("option", { name: "Browse by category" }).click();
  await expect(paged.getByRole("button", { name: "Back from Categories" })).toBeVisible();
  await paged.getByRole("option", { name: "Guides" }).click();
  await expect(paged.getByRole("option", { name: /^Debouncing/ })).toBeVisible();
  await page.setViewportSize({ width: 800, height: 360 });
  await expectAccessible(page);
  await expectToFitPhone(page);
});

test("an action asks first, and runs once", async ({ page }) => {
  const posts = [];
  page.on("request", (request) => request.method() === "POST" && posts.push(new URL(request.url()).pathname));
  await visit(page, "/gallery/commands");
  const stage = sample(page, "Actions as options");

  for (const [text, title, reply] of [
    ["dark", "Dark mode without a framework", "dismiss"],
    ["frames", "Turbo Frames from the ground up", "accept"],
  ]) {
    await stage.getByRole("button", { name: "Publish a post" }).click();
    await field(stage).fill(text);
    await expect(highlighted(page)).toHaveText(`Publish “${title}”`);
    if (reply === "accept") await expectAccessible(page);
    const asked = page.waitForEvent("dialog").then((dialog) => dialog[reply]().then(() => dialog.message()));
    await page.keyboard.press("Enter");
    expect(await asked).toBe(`Publish “${title}”?`);
  }
  await expect(page.locator(".notice")).toHaveText("Published “Turbo Frames from the ground up”.");
  expect(posts).toEqual(["/gallery/search/actions/1"]);
});

test("the list filter hides items and groups, and has an empty state", async ({ page }) => {
  await visit(page, "/gallery/list-filter");
  const shown = page.locator(".sample__live :is(h3, li, .count):visible");
  for (const [text, expected] of [
    ["lodz", ["Europe", "Łódź"]],
    ["zzz", ["No office matches."]],
    ["brazil", ["Americas", "São Paulo"]],
  ]) {
    await page.getByLabel("Filter the offices").fill(text);
    await expect(shown).toHaveText(expected);
  }
  await expect(page.locator(".sample__log li").first()).toContainText('query: "brazil", count: 1');
  await expectAccessible(page);
  await expectToFitPhone(page);
});
