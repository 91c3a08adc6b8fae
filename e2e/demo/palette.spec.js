import { expect, expectAccessible, test, visit } from "./demo.js";

const field = (page) => page.getByRole("dialog").getByRole("combobox");
const options = (page) => page.getByRole("dialog").getByRole("option");
const COMMANDS = [/^Places/, /^Gallery/, /^People/, "Switch theme"];
const SUGGESTIONS = [/^Shanghai/, /^Istanbul/, /^Buenos Aires/];

for (const path of ["/", "/places/1", "/people"]) {
  test(`⌘K on ${path} jumps to a place`, async ({ page }) => {
    await visit(page, path);
    await expectAccessible(page);
    await page.keyboard.press("Meta+k");
    await page.keyboard.insertText("tromso");
    await expect(options(page).first()).toContainText("Tromsø");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await expect(page.locator("h1")).toHaveText("Tromsø");
  });
}

test("suggestions are fetched when it opens, and stand under the commands", async ({ page }) => {
  const asked = [];
  page.on("request", (request) => request.url().includes("/palette") && asked.push(request.url()));
  await visit(page, "/people");
  expect(asked).toEqual([]);
  await page.keyboard.press("Meta+k");
  await expect(options(page)).toHaveText([...COMMANDS, ...SUGGESTIONS]);
  await expectAccessible(page);

  await field(page).fill("gall");
  await expect(options(page).last()).toHaveText(/^See all \d+ results$/);
  await expect(options(page).first()).toHaveText(/^Gallery/);
  await expect(page.locator("dialog h3:visible")).toHaveText(["Pages", "Places", "Airports"]);
  await expectAccessible(page);
  await field(page).fill("");
  // By now the text may have become a recent search.
  await expect(options(page).filter({ hasNotText: /^gall$/ })).toHaveText([...COMMANDS, ...SUGGESTIONS]);
});

test("commands switch the theme and go to a page", { tag: "@main" }, async ({ page }) => {
  await visit(page, "/");
  const run = async (text, ...arrows) => {
    await page.keyboard.press("Meta+k");
    await field(page).fill(text);
    for (const key of [...arrows, "Enter"]) await page.keyboard.press(key);
  };
  await run("dark", "ArrowDown");
  await expect(page.getByLabel("Dark theme")).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByRole("dialog")).toBeHidden();
  // A command whose name begins with the query needs no arrow.
  await run("people");
  await expect(page.locator("h1")).toHaveText("People");
});

test("Enter and the last row both lead to all results, and the search is remembered", async ({ page }) => {
  await visit(page, "/places/1");
  await page.keyboard.press("Meta+k");
  await field(page).fill("lond");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL("/?q=lond");
  await expect(page.locator("#places li").first()).toHaveText("London England, United Kingdom");
  const count = await page.locator(".count").textContent();

  await visit(page, "/places/1");
  await page.keyboard.press("Meta+k");
  await expect(options(page)).toHaveText(["lond", ...COMMANDS, ...SUGGESTIONS]);
  await expectAccessible(page);
  await options(page).first().click();
  await page.getByRole("option", { name: `See all ${count}` }).click();
  await expect(page).toHaveURL("/?q=lond");
});
