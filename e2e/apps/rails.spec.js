import { expect, expectAccessible } from "../support/test.js";
import { ALL, STIMULUS, TURBO, TURBO_PAGE_2 } from "./rails/posts.js";
import { test } from "./rails/test.js";

const turbo = { title_cont: "turbo" };

test("every control of a form_with searches, and follows Back and Forward", async ({ blog, page }) => {
  const published = { ...turbo, published_true: "1" };
  const guides = { ...published, category_eq: "Guide" };
  const steps = [
    [() => blog.open("/posts"), {}, ALL, 8],
    [() => blog.field.fill("turbo"), turbo, TURBO, 5],
    [() => page.getByLabel("Published only").check(), published, ["Turbo Drive", "Turbo Streams", "Turbo 8"]],
    [() => page.getByLabel("Category").selectOption("Guide"), guides, ["Turbo Drive", "Turbo Streams"]],
    [
      () => page.getByLabel("Authors").selectOption(["Alan", "Barbara"]),
      { ...guides, author_id_in: "2,3" },
      ["Turbo Streams"],
    ],
  ];

  for (const [act, ...state] of steps) {
    await act();
    await blog.agreesOn(...state);
  }
  await expectAccessible(page);
  for (const [, ...state] of steps.slice(0, -1).reverse()) {
    await blog.travel(-1);
    await blog.agreesOn(...state);
  }
  for (const [, ...state] of steps.slice(1)) {
    await blog.travel(1);
    await blog.agreesOn(...state);
  }
});

test("the controls of a shared link can be emptied, and their hidden inputs are sent", async ({
  blog,
  page,
}) => {
  await blog.open("/posts?q[category_eq]=News&q[author_id_in][]=3&q[published_true]=1");
  await blog.agreesOn({ category_eq: "News", author_id_in: "3", published_true: "1" }, ["Rails & <friends>"]);

  await page.getByLabel("Published only").uncheck();
  await page.getByLabel("Authors").selectOption([]);
  await page.getByLabel("Category").selectOption("");
  await blog.agreesOn({}, ALL, 8);
  const params = new URLSearchParams(await page.evaluate(() => location.search));
  expect(params.getAll("q[published_true]")).toEqual(["0"]);
  expect(params.getAll("q[author_id_in][]")).toEqual([""]);
});

test("the submit button sends commit, which the next search leaves out", async ({ blog, page }) => {
  const commit = () => page.evaluate(() => new URLSearchParams(location.search).get("commit"));
  await blog.open("/posts");
  await blog.field.fill("& <");
  await blog.click("Filter");
  await blog.agreesOn({ title_cont: "& <" }, ["Rails & <friends>"]);
  expect(await commit()).toBe("Filter");

  await blog.field.fill("%");
  await blog.agreesOn({ title_cont: "%" }, []);
  expect(await commit()).toBe(null);
  await blog.travel(-1);
  await blog.agreesOn({ title_cont: "& <" }, ["Rails & <friends>"]);
});

test("a sort link lasts into the next search, and Kaminari's ?page=2 does not", async ({ blog, page }) => {
  const s = "title asc";
  await blog.open("/posts?q[title_cont]=turbo");
  await blog.click("Sort by title");
  await blog.agreesOn({ ...turbo, s }, ["Turbo 8", "Turbo Drive", "Turbo Frames"], 5);
  await expect(page.locator("#sort_by_title")).toBeFocused();
  await blog.click("2");
  const secondPage = [{ ...turbo, s, page: "2" }, ["Turbo Native", "Turbo Streams"], 5];
  await blog.agreesOn(...secondPage);

  await blog.field.fill("stimulus");
  await blog.agreesOn({ title_cont: "stimulus", s }, STIMULUS.toReversed());
  await blog.travel(-1);
  await blog.agreesOn(...secondPage);
  await page.reload();
  await blog.agreesOn(...secondPage);
  await blog.travel(1);
  await blog.agreesOn({ title_cont: "stimulus", s }, STIMULUS.toReversed());
});

test("a chip takes its parameter out of any kind of control, and it stays out", async ({ blog }) => {
  await blog.open(
    "/posts?q[title_cont]=turbo&q[category_eq]=News&q[author_id_in][]=1&q[published_true]=1&q[s]=title+desc",
  );
  const filter = { ...turbo, category_eq: "News", author_id_in: "1", published_true: "1", s: "title desc" };

  for (const [label, name, ...results] of [
    ["Published", "published_true", ["Turbo Native", "Turbo 8"]],
    ["title desc", "s", ["Turbo 8", "Turbo Native"]],
    ["News", "category_eq", ["Turbo Drive", "Turbo Frames", "Turbo 8"], 4],
    ["Ada", "author_id_in", TURBO, 5],
    ["turbo", "title_cont", ALL, 8],
  ]) {
    await blog.click(`Remove ${label}`);
    delete filter[name];
    await blog.agreesOn(filter, ...results);
  }
  await blog.field.fill("stimulus");
  await blog.agreesOn({ title_cont: "stimulus" }, STIMULUS);
  await blog.travel(-1);
  await blog.agreesOn({}, ALL, 8);
});

test("a link that leaves a select out sets it to the server's default", async ({ blog }) => {
  await blog.open("/posts?q[title_cont]=turbo&q[per]=5");
  await blog.agreesOn({ ...turbo, per: "5" }, [...TURBO, ...TURBO_PAGE_2]);
  await blog.click("Reset");
  await blog.agreesOn({}, ALL, 8);
});

test("Back from a record returns to the filters and the page", async ({ blog, page }) => {
  const filter = { ...turbo, author_id_in: "1,2" };
  await blog.open("/posts");
  await page.getByLabel("Authors").selectOption(["Ada", "Alan"]);
  await blog.agreesOn({ author_id_in: "1,2" }, ALL, 6);
  await blog.field.fill("turbo");
  await blog.agreesOn(filter, TURBO, 5);
  await blog.click("2");
  await blog.click("Turbo 8");
  await expect(page.locator("h1")).toHaveText("Turbo 8");

  await blog.travel(-1);
  await blog.agreesOn({ ...filter, page: "2" }, TURBO_PAGE_2, 5);
  await blog.travel(-1);
  await blog.agreesOn({ author_id_in: "1,2" }, ALL, 6);
  await expect(page).toHaveTitle("Posts");
});
