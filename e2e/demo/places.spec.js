import { microphone } from "../support/microphone.js";
import { chromiumOnly, expect, expectToFitPhone, test, visit } from "./demo.js";

const field = (page) => page.getByLabel("Search places and airports").and(page.locator("input"));
const rows = (page) => page.locator("#places .results a");

test("typing finds places without a page load", { tag: "@main" }, async ({ page }) => {
  await visit(page, "/");
  await page.evaluate(() => Object.assign(document.body.dataset, { same: "yes" }));
  for (const [text, name] of [
    ["lodz", "Łódź"],
    ["sao paulo", "São Paulo"],
    ["\"st. john's", "St. John's"],
  ]) {
    await field(page).fill(text);
    await expect(rows(page).first()).toContainText(name);
  }
  await expect(page.locator("body")).toHaveAttribute("data-same", "yes");
});

test("scope, count, paging, a result's page and Back", async ({ page }) => {
  await visit(page, "/");
  await page.keyboard.press("/");
  await page.keyboard.insertText("london");
  await page.getByLabel("Search in").selectOption("airport");
  await expect(rows(page).first()).toContainText("Airport");
  await field(page).fill("san");
  await expect(page).toHaveURL(/scope=airport&q=san$/);
  await expect(page.locator(".count")).toHaveText(/^\d+ results$/);
  await page.getByRole("link", { name: "Next" }).click();
  await expect(page.getByText(/^Page 2 of/)).toBeVisible();

  const name = await rows(page).first().locator("span").textContent();
  await rows(page).first().click();
  await expect(page.locator("h1")).toHaveText(name);
  await page.goBack();
  await expect(page.getByText(/^Page 2 of/)).toBeVisible();
  await expect(field(page)).toHaveValue("san");
});

test("the front page has voice and recent searches", async ({ page }) => {
  await page.addInitScript({ path: "e2e/support/speech.js" });
  await visit(page, "/");
  await microphone(page).start();
  await microphone(page).hear("Oslo.");
  await expect(rows(page).first()).toContainText("Norway");
  await page.getByLabel("Clear search").click();
  await expect(page.getByRole("listbox", { name: "Recent searches" })).toHaveText("Oslo");
});

test("namesakes are told apart by their state, or else by their position", async ({ page }) => {
  await visit(page, "/");
  await field(page).fill("spring");
  await expect(rows(page).filter({ hasText: /^Springfield .*United States/ })).toContainText([
    "Missouri",
    "Massachusetts",
    "Illinois",
  ]);
  await field(page).fill("san isidro philippines");
  await expect(rows(page).first()).toHaveText(/^San Isidro Philippines · \d+\.\d+°\sN \d+\.\d+°\sE$/);
  expect(new Set(await rows(page).allTextContents()).size).toBe(10);
  await expectToFitPhone(page);
});

test("the same forms work with JavaScript off", async ({ browser, baseURL }) => {
  chromiumOnly("Firefox ignores the setting");
  const page = await browser.newPage({ javaScriptEnabled: false, baseURL });
  await page.goto("/");
  for (const [input, text, name] of [
    [field(page), "lodz", "Łódź"],
    [page.getByRole("searchbox", { name: "Search the demo" }), "oslo", "Oslo"],
  ]) {
    await input.fill(text);
    await input.press("Enter");
    await expect(rows(page).first()).toContainText(name);
  }
  await page.close();
});

test("pages have a strict policy, vary by frame, and credit their data", async ({ request }) => {
  const response = await request.get("/");
  expect(response.headers()["content-security-policy"]).toMatch(/^default-src 'self'; (?!.*unsafe)/);
  expect(response.headers().vary).toContain("Turbo-Frame");
  expect(await response.text()).toMatch(/GeoNames.*CC BY 4\.0.*OurAirports/s);
  expect((await request.get("/places/0")).status()).toBe(404);
});

test("on a phone the header has two rows, and the palette is an icon that keeps its name", async ({
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await visit(page, "/");
  const palette = page.getByRole("button", { name: "Jump to a place or page" });
  const [name, icon] = [await page.locator(".masthead__name").boundingBox(), await palette.boundingBox()];
  expect(icon.y).toBeLessThan(name.y + name.height);
  expect(icon.width).toBe(icon.height);
  const corner = await page
    .locator(".live-search__scope")
    .evaluate((scope) => getComputedStyle(scope).borderBottomRightRadius);
  expect(corner).not.toBe("0px");
  await expect(page.locator(".live-search__scope select")).toHaveCSS("border-bottom-right-radius", corner);
  await palette.click();
  await expect(page.getByRole("dialog")).toBeVisible();
});
