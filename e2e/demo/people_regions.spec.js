import { readFile } from "node:fs/promises";
import { expect, expectAccessible, expectToFitPhone, test, visit } from "./demo.js";
import { create, field, names, newFamily } from "./people.js";

const facets = (page) => page.locator(".facet span");
const chips = (page) => page.locator(".chip--removable");
const team = (page, name) => page.getByRole("radio", { name });
const exportLink = (page) => page.getByRole("link", { name: "Export CSV" });

test("facet counts, chips and the Export link follow the search, and Back", async ({ page }) => {
  await visit(page, "/people");
  await field(page).fill("kofi");
  await expect(facets(page)).toHaveText(["5", "1", "1", "2", "1"]);
  await expect(page).toHaveURL("/people?sort=name&q=kofi");

  await team(page, "All teams").press("ArrowRight");
  await expect(chips(page)).toHaveText(["“kofi”", "Design"]);
  await expect(team(page, "Design")).toBeFocused();
  await expect(page.locator(".count")).toHaveText("1 person");
  await expect(facets(page)).toHaveText(["5", "1", "1", "2", "1"]);
  await expect(exportLink(page)).toHaveAttribute("href", "/people/export.csv?q=kofi&team=Design&sort=name");
  await expectAccessible(page);

  await page.goBack();
  await expect(chips(page)).toHaveText(["“kofi”"]);
  await expect(team(page, "All teams")).toBeChecked();
  await expect(exportLink(page)).toHaveAttribute("href", "/people/export.csv?q=kofi&sort=name");
});

test("a chip takes its own filter away, and the focus is not lost", async ({ page }) => {
  await visit(page, "/people?q=kofi&team=Design");
  await page.getByLabel("Remove filter “kofi”").press("Enter");
  await expect(page.locator(".count")).toHaveText("15 people");
  await expect(field(page)).toHaveValue("");
  await expect(team(page, "Design")).toBeChecked();
  await expect(page.getByLabel("Remove filter Design")).toBeFocused();

  await field(page).fill("lena");
  await expect(names(page)).toHaveText(["Lena Brightwater"]);
  await page.getByLabel("Remove filter Design").click();
  await expect(names(page)).toHaveCount(5);
  await expect(team(page, "All teams")).toBeChecked();
  await expect(field(page)).toHaveValue("lena");
  await expect(page).toHaveURL(/\?(sort=name&)?q=lena$/);
});

test("with no match there is nothing to export, and a long query fits a phone", async ({ page }) => {
  await visit(page, "/people");
  await field(page).fill(`<b>${"w".repeat(80)}`);
  await expect(facets(page)).toHaveText(["0", "0", "0", "0", "0"]);
  await expect(chips(page)).toHaveText([/^“<b>w+”$/]);
  await expect(exportLink(page)).toHaveCount(0);
  await expectToFitPhone(page);
  await expectAccessible(page);
});

test("Export downloads the matches in their order, with formulas as text", async ({
  page,
  request,
  baseURL,
}) => {
  const family = newFamily();
  await create(request, baseURL, '=SUM(1,"2")', { email: `a@${family}.org` });
  await create(request, baseURL, "Zoë", { email: `z@${family}.org`, manager: "1" });
  await visit(page, "/people?sort=-name");
  await field(page).fill(family);
  await expect(names(page)).toHaveCount(2);

  const [download] = await Promise.all([page.waitForEvent("download"), exportLink(page).click()]);
  expect(download.suggestedFilename()).toBe("people.csv");
  expect((await readFile(await download.path(), "utf8")).split("\r\n")).toEqual([
    '\ufeff"Name","Email","Team","Manager"',
    `"Zoë","z@${family}.org","Sales","Ada Ashgrove"`,
    `"'=SUM(1,""2"")","a@${family}.org","Sales",""`,
    "",
  ]);
});
