import { expect, expectAccessible } from "../support/test.js";
import { ALL, STIMULUS } from "./rails/posts.js";
import { test } from "./rails/test.js";

const FIRST_PAGE = ["Ada", "Alan", "Barbara"];
const SECOND_PAGE = ["Grace", "Margaret", "Radia"];

test("live_search follows Kaminari's /page/2, and a new search leaves it @main", async ({ blog, page }) => {
  await blog.open("/authors");
  await blog.field.fill("a");
  await blog.shows("a", "/authors?q=a", FIRST_PAGE);
  await blog.click("2");
  await blog.shows("a", "/authors/page/2?q=a", SECOND_PAGE);
  await expectAccessible(page);

  await blog.field.fill("k");
  await blog.shows("k", "/authors?q=k", ["Ken", "Yukihiro"]);
  await blog.click("Ken");
  await expect(page.locator("h1")).toHaveText("Ken");
  await blog.travel(-1);
  await blog.shows("k", "/authors?q=k", ["Ken", "Yukihiro"]);
  await blog.travel(-1);
  await blog.shows("a", "/authors/page/2?q=a", SECOND_PAGE);
  await blog.click("1");
  await blog.shows("a", "/authors?q=a", FIRST_PAGE);
});

test("a search from a shared /page/3 starts on the first page", async ({ blog }) => {
  await blog.open("/authors/page/3?q=a");
  await blog.click("Clear search");
  await blog.shows("", "/authors", FIRST_PAGE);
  await blog.travel(-1);
  await blog.shows("a", "/authors/page/3?q=a", ["Sandi"]);
  await blog.travel(1);
  await blog.shows("", "/authors", FIRST_PAGE);
});

test('with target="_top", paging and Delete are page visits', async ({ blog }) => {
  const firstPage = ["turbo", "/authors/1?q=turbo&per=3", ["Turbo Drive", "Turbo Frames", "Turbo 8"]];
  await blog.open("/authors/1");
  await blog.field.fill("turbo");
  await blog.shows(...firstPage);
  await blog.click("2");
  await blog.shows("turbo", "/authors/1?page=2&per=3&q=turbo", ["Turbo Native"]);
  await blog.travel(-1);
  await blog.shows(...firstPage);

  await blog.click("Delete", blog.row("Turbo 8"));
  await blog.agreesOn({}, ALL, 7);
  await blog.travel(-1);
  await blog.shows("turbo", "/authors/1?q=turbo&per=3", ["Turbo Drive", "Turbo Frames", "Turbo Native"]);
});

test("a link that leaves a slotted select out sets it to the server's default", async ({ blog, page }) => {
  await blog.open("/authors/1?q=turbo&per=5");
  await blog.click("Reset");
  await blog.shows("", "/authors/1", ["Turbo Drive", "Turbo Frames", "Turbo 8"]);
  await expect(page.getByLabel("Per page")).toHaveValue("3");
});

test("the layout's palette leads to a post, and leaves the page's search alone", async ({ blog, page }) => {
  const palette = page.getByRole("dialog");
  await blog.open("/posts?q[title_cont]=stimulus");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("& <");
  await expect(palette.getByRole("option")).toHaveText(["Rails & <friends>"]);
  await blog.agreesOn({ title_cont: "stimulus" }, STIMULUS);
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(page.locator("h1")).toHaveText("Rails & <friends>");
  await blog.settled();

  await page.keyboard.press("Control+k");
  await expect(palette.getByRole("option")).toHaveText(["& <"]);
  await blog.travel(-1);
  await blog.agreesOn({ title_cont: "stimulus" }, STIMULUS);
  await expect(palette).toBeHidden();
});
