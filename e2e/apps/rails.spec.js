import { startServer } from "../support/process.js";
import { expect, expectAccessible, test } from "../support/test.js";
import { hasRails } from "./rails/find.js";

test("a Rails app with a hand-written partial and an import map", async ({ page }) => {
  test.skip(!hasRails(), "Rails is not installed");
  const { origin, stop } = await startServer("puma", [
    "--bind",
    "tcp://127.0.0.1:0",
    "e2e/apps/rails/config.ru",
  ]);
  const field = page.getByLabel("Search posts");
  const rows = page.getByRole("listitem");

  try {
    await page.goto(`${origin}/posts`);
    await expect(page.getByRole("status")).toBeAttached();

    const answered = page.waitForResponse(/q=hello/);
    await field.fill("hello");
    await expect(rows).toHaveText(["Hello Turbo", "Hello Stimulus"]);
    expect(await (await answered).request().headerValue("turbo-frame")).toBe("results");
    const frameOnly = await page.request.get(`${origin}/posts?q=hello`, {
      headers: { "Turbo-Frame": "results" },
    });
    expect(await frameOnly.text()).not.toContain("The layout");

    await page.getByLabel("Clear search").click();
    await expect(rows).toHaveCount(3);
    await field.fill("& <");
    await expect(rows).toHaveText(["Rails & <friends>"]);
    await rows.getByRole("link").click();
    await expect(page.locator("h1")).toHaveText("Rails & <friends>");
    await expect(page.getByText("The layout")).toBeVisible();

    await page.evaluate(() => history.back());
    await expect(field).toHaveValue("& <");
    await expect(page.locator("html:not([aria-busy]) li")).toHaveCount(1);
    await page.evaluate(() => history.go(-2));
    await expect(field).toHaveValue("hello");
    await expect(rows).toHaveCount(2);
    await expect(page).toHaveTitle("Blog");

    await field.fill("zzz");
    await expect(page.getByText("No posts found")).toBeVisible();
    await expectAccessible(page);
  } finally {
    stop();
  }
});
