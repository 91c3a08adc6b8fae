import { chromiumOnly, expect, expectAccessible, test, visit } from "./demo.js";
import { create, field, names, newFamily } from "./people.js";

async function add(page, name, email) {
  await page.getByLabel("Name", { exact: true }).fill(name);
  // In Firefox, fill() alone appends to an email field.
  await page.getByLabel("Email").press("ControlOrMeta+a");
  await page.keyboard.type(email);
  await page.locator("#person-team").selectOption("Sales");
  await page.getByRole("button", { name: "Add" }).click();
}

test("filter, facet, sorting and paging are kept in the URL", { tag: "@main" }, async ({ page }) => {
  await visit(page, "/people");
  await page.getByRole("radio", { name: "Design" }).check();
  await expect(page.locator(".count")).toHaveText("15 people");
  await page.getByRole("link", { name: "Name" }).click();
  await expect(page.locator("[aria-sort]")).toHaveAttribute("aria-sort", "descending");
  await field(page).fill("example.com");
  await expect(page).toHaveURL(/q=example/);
  await page.getByRole("link", { name: "Next" }).click();
  await expect(page).toHaveURL("/people?sort=-name&q=example.com&team=Design&page=2");

  const shown = await names(page).allTextContents();
  expect(shown.at(-1)).toMatch(/^Ada/);
  await page.reload();
  await expect(names(page)).toHaveText(shown);
  await page.evaluate(() => history.go(-2));
  await expect(page).toHaveURL("/people");
  await expect(page.locator("[aria-sort]")).toHaveAttribute("aria-sort", "ascending");
});

test("adding: errors beside their fields, a busy button, then a reset, a notice and the same search", {
  tag: "@main",
}, async ({ page }) => {
  test.slow();
  const family = newFamily();
  await visit(page, `/people?q=${family}`);
  await expect(page.locator(".live-search__empty", { hasText: "Nobody matches this filter." })).toBeVisible();

  const refused = page.waitForResponse((response) => response.status() === 422);
  await add(page, `Ann ${family}`, "ADA.ashgrove@example.com");
  await refused;
  await expect(page.getByLabel("Email")).toHaveAccessibleDescription("Someone else has this address.");
  await expect(page.getByLabel("Email")).toBeFocused();
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue(`Ann ${family}`);
  await expectAccessible(page);

  await page.evaluate(() => {
    document.addEventListener(
      "turbo:submit-start",
      () => {
        window.busy = document.querySelector("#add-person [type=submit]").outerHTML;
      },
      { once: true },
    );
  });
  await add(page, `Ann ${family}`, `${family}@example.org`);
  await expect(names(page)).toHaveText([`Ann ${family}`]);
  expect(await page.evaluate(() => busy)).toMatch(/disabled.*Adding…/);
  await expect(field(page)).toHaveValue(family);
  await expect(page.getByLabel("Email")).toHaveValue("");
  await expect(page.locator(".notice")).toHaveText(`Added Ann ${family}.`);
  await page.locator(".notice").evaluate((notice) => notice.getAnimations()[0].finish());
  await expect(page.locator(".notice")).toHaveCount(0);
});

test("editing: a 422, then a redirect to the same search with a notice", async ({
  page,
  request,
  baseURL,
}) => {
  const family = newFamily();
  await create(request, baseURL, `Ann ${family}`);
  await visit(page, "/people");
  await field(page).fill(family);
  await expect(names(page)).toHaveCount(1);
  await page.getByRole("link", { name: /^Edit/ }).click();
  await expect(page.locator("h1")).toHaveText("Edit person");
  const name = page.getByLabel("Name", { exact: true });
  await name.fill(" ");
  await name.press("Enter");
  await expect(name).toHaveAccessibleDescription("Enter a name.");
  await expectAccessible(page);
  await name.fill("<b>Zoë</b>");
  await name.press("Enter");
  await expect(page.locator(".notice")).toHaveText("Saved <b>Zoë</b>.");
  await expect(names(page)).toHaveText(["<b>Zoë</b>"]);
  await expect(field(page)).toHaveValue(family);
});

test("deleting asks first, and the row never comes back from the cache", async ({
  page,
  request,
  baseURL,
}) => {
  const family = newFamily();
  for (const given of ["Ann", "Bob"]) await create(request, baseURL, `${given} ${family}`);
  await visit(page, "/people");
  for (const [text, count] of [
    [`ann ${family}`, 1],
    [family, 2],
  ]) {
    await field(page).fill(text);
    await expect(names(page)).toHaveCount(count);
  }

  page.once("dialog", (dialog) => dialog.dismiss());
  await page.getByLabel("Delete Bob").click();
  page.once("dialog", (dialog) => dialog.accept());
  await page.getByLabel("Delete Ann").press("Enter");
  await expect(names(page)).toHaveText([`Bob ${family}`]);
  await expect(page.getByLabel("Edit Bob")).toBeFocused();

  const next = page.evaluate(
    () =>
      new Promise((resolve) =>
        addEventListener(
          "live-search:results",
          ({ detail }) => detail.query.startsWith("ann") && resolve(detail),
        ),
      ),
  );
  await field(page).fill(`ann ${family}`);
  expect(await next).toMatchObject({ count: 0, cached: false });
});

test("a change in a second tab arrives without disturbing someone who is typing", async ({
  page,
  context,
}) => {
  const family = newFamily();
  const other = await context.newPage();
  await visit(other, "/people");
  await page.bringToFront();
  await visit(page, "/people");
  await field(page).fill(family);
  await field(page).press("ArrowLeft");
  await expect(page.locator(".live-search__empty", { hasText: "Nobody matches this filter." })).toBeVisible();

  await other.locator("#add-person form").evaluate((form, family) => {
    for (const [name, value] of Object.entries({
      name: family,
      email: `${family}@example.org`,
      team: "Sales",
    }))
      form.elements[name].value = value;
    form.requestSubmit();
  }, family);
  await expect(names(page)).toHaveText([family]);
  await expect(field(page)).toBeFocused();
  expect(await field(page).evaluate(({ value, selectionStart }) => [value, selectionStart])).toEqual([
    family,
    family.length - 1,
  ]);
});

test("a write from another origin is refused", async ({ request }) => {
  const family = newFamily();
  expect((await create(request, "https://elsewhere.example", `Eve ${family}`)).status()).toBe(403);
  expect(await (await request.get(`/people?q=${family}`)).text()).toContain('data-live-search-count="0"');
});

test("adding works with JavaScript off", async ({ browser, baseURL }) => {
  chromiumOnly("Firefox ignores the setting");
  const family = newFamily();
  const page = await browser.newPage({ javaScriptEnabled: false, baseURL });
  await page.goto("/people");
  await add(page, family, `${family}@example.org`);
  await expect(page.locator(".notice")).toHaveText(`Added ${family}.`);
  await page.close();
});

test("the table shows its last column in a window of medium width", async ({ page }) => {
  for (const width of [900, 1090]) {
    await page.setViewportSize({ width, height: 900 });
    await visit(page, "/people?q=dana");
    await expect(page.getByRole("columnheader", { name: "Actions" })).toBeInViewport({ ratio: 0.95 });
  }
});
