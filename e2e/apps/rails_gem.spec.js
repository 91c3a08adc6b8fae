import de from "hotwire-live-search/locales/de";
import { expect, expectAccessible } from "../support/test.js";
import { chips, pick, picker } from "./pickers.js";
import { TURBO, TURBO_PAGE_2 } from "./rails/posts.js";
import { test } from "./rails/test.js";

test("Ransack's parameter, its sort link and a remote picker search together, with Pagy", async ({
  blog,
  page,
}) => {
  const titles = blog.rows.getByRole("link");
  await blog.open("/catalog?q[title_cont]=turbo");
  await expect(blog.field).toHaveValue("turbo");
  await expect(titles).toHaveText(TURBO);
  await blog.click("2");
  await expect(titles).toHaveText(TURBO_PAGE_2);
  await blog.click("Title");
  await expect(page).toHaveURL(/title\+asc/);

  await pick(picker(page, "Authors"), "Ada");
  await expect(titles).toHaveText(["Turbo 8", "Turbo Drive", "Turbo Frames"]);
  await blog.settled();
  await page.reload();
  await expect(chips(page)).toHaveText(["Ada"]);
  await blog.field.fill("stimulus");
  await expect(page.getByText("No posts yet").first()).toBeVisible();
});

test("the plain form searches before the script has come, and the widget takes its place and its text", async ({
  blog,
  page,
}) => {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(/hotwire_live_search\/element/, (route) =>
    released.then(() => route.continue()).catch(() => {}),
  );
  const open = (path) => page.goto(blog.origin + path, { waitUntil: "commit" });

  await open("/authors/1");
  await blog.field.fill("frames");
  await blog.field.press("Enter");
  await expect(blog.rows.getByRole("link")).toHaveText(["Turbo Frames"]);
  await expect(blog.field).toHaveValue("frames");

  await blog.field.fill("drive");
  const place = await page.getByRole("link", { name: "Reset" }).boundingBox();
  release();
  await blog.shows("drive", "/authors/1?q=drive&per=3", ["Turbo Drive"]);
  expect(await page.getByRole("link", { name: "Reset" }).boundingBox()).toEqual(place);
});

test("the tag accepts the options and the slots as Ruby writes them", async ({ blog, page }) => {
  await blog.open("/search/new");
  await blog.main.getByRole("button", { name: "Jump to" }).click();
  const palette = page.getByRole("dialog");
  await expect(palette.locator("[role=option]")).toHaveText(["Authors", "Catalog"]);
  await expect(palette.getByRole("combobox", { name: "Search in" })).toHaveValue("draft");

  await page.keyboard.type("z");
  await expect(palette).toContainText("2 letters, please");
  const requested = page.waitForRequest(/q=zz/);
  await page.keyboard.type("z");
  const sent = [...new URL((await requested).url()).searchParams].map((pair) => pair.join("=")).sort();
  expect(sent).toEqual(["ids[]=1", "ids[]=2", "in[kind]=post", "q=zz", "scope=draft"]);
  await expect(palette.getByText("No such post").first()).toBeVisible();
});

test("the kit speaks I18n.locale, through visits and Back", async ({ blog, page }) => {
  const status = blog.main.locator('[data-live-search-target="status"]');
  async function visit(locale, placeholder) {
    await page.evaluate((locale) => Turbo.visit(`/authors?locale=${locale}`), locale);
    await blog.settled();
    await expect(blog.field).toHaveAttribute("placeholder", placeholder);
  }
  await blog.open("/authors");

  await visit("pl", /^Szukaj/);
  await blog.field.fill("k");
  await expect(status).toHaveText("2 wyniki");
  await visit("sv", "Search...");
  await blog.field.fill("zz");
  await expect(status).toHaveText("Nothing found");
  await visit("de-AT", "Finden …");
  await blog.field.fill("zz");
  await expect(status).toHaveText(de.empty);

  await blog.travel(-2);
  await expect(blog.field).toHaveAttribute("placeholder", "Search...");
});

test("simple_form's pickers show their errors, and keep new values through a 422 @main", async ({
  blog,
  page,
}) => {
  const author = picker(page, "* Author");
  await blog.open("/articles/new?writing=simple");
  await pick(picker(page, "Tags"), "Ruby", ["Css", "Add Css"]);
  await blog.click("Save");
  await expect(author).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByText("Author must exist")).toBeVisible();
  await expect(chips(page)).toHaveText(["Ruby", "Css"]);
  await expectAccessible(page);

  await page.getByLabel("Title").fill("Pickers");
  await pick(picker(page, "Category"), "News");
  await pick(author, ["gra", "Grace"]);
  await blog.click("Save");
  await expect(blog.rows).toHaveText(["News by Grace", "Tags: Css, Ruby", "Credits:"]);
});

test("a page that was installed by copying files searches and picks", async ({ blog, page }) => {
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await blog.open("/copy");
  await blog.field.fill("k");
  await blog.shows("k", "/copy?q=k", ["Ken", "Yukihiro"]);
  await pick(picker(page, "Author"), ["gra", "Grace"]);
  await expect(page.locator("select")).toHaveValue("5");
  expect(requested.filter((url) => url.includes("hotwire_live_search"))).toEqual([]);
});
