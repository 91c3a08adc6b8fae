import { expect, test, visit } from "./demo.js";
import { create, field, names, newFamily } from "./people.js";

test("with seven tabs open, a search still works and a change still arrives", async ({
  context,
  page,
  request,
  baseURL,
}) => {
  const family = newFamily();
  // An open event stream would take one of the browser's six connections.
  for (let tabs = 0; tabs < 6; tabs++) await visit(await context.newPage(), "/people");
  await visit(page, "/people");
  await field(page).fill(family);
  await expect(names(page)).toHaveCount(0);
  await create(request, baseURL, `Ada ${family}`);
  await expect(names(page)).toHaveText([`Ada ${family}`]);
});

test("deleting the last row of a page takes that page out of the address", async ({
  page,
  request,
  baseURL,
}) => {
  const family = newFamily();
  for (const letter of "ABCDEFGHI") await create(request, baseURL, `${letter} ${family}`);
  page.on("dialog", (dialog) => dialog.accept());
  await visit(page, `/people?q=${family}&page=2`);
  await page.getByRole("button", { name: `Delete I ${family}` }).click();
  await expect(names(page)).toHaveCount(8);
  await expect(page).toHaveURL(`/people?q=${family}`);
});

test("on a phone, a long name leaves Edit and Delete in view, and no search breaks the page's policy", async ({
  page,
  request,
  baseURL,
}) => {
  const family = `${newFamily()}${"w".repeat(35)}`;
  await create(request, baseURL, `Ada ${family}`);
  await page.setViewportSize({ width: 375, height: 667 });
  await visit(page, "/");
  await page.getByRole("link", { name: "People" }).first().click();
  // A script may style an element under this policy, and a morph of its region must keep that style.
  const facet = page.locator(".facet").first();
  await facet.evaluate((label) => label.style.setProperty("opacity", "0.9"));
  await field(page).fill(family);
  await expect(names(page)).toHaveText([`Ada ${family}`]);
  await expect(facet).toHaveCSS("opacity", "0.9");
  await page.getByRole("radio", { name: /Sales/ }).check();
  await page.locator("#sort-email").click();
  await expect(page).toHaveURL(/sort=email/);
  const { x, width } = await page.getByRole("button", { name: /^Delete Ada/ }).boundingBox();
  expect(x + width).toBeLessThan(375);
  expect(await page.locator(".table").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});
