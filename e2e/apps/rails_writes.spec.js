import { expect } from "../support/test.js";
import { ALL, STIMULUS, TURBO, TURBO_PAGE_2 } from "./rails/posts.js";
import { test } from "./rails/test.js";

const turbo = { title_cont: "turbo" };

test("an inline edit shows its 422, saves, and leaves no old answer behind", async ({ blog, page }) => {
  const title = page.getByLabel("Title", { exact: true });
  await blog.open("/posts");
  await blog.field.fill("turbo");
  await blog.agreesOn(turbo, TURBO, 5);

  await blog.click("Edit", blog.row("Turbo Drive"));
  await title.fill("");
  await blog.click("Save");
  await expect(blog.rows.first()).toContainText("Title can't be blank");
  await title.fill("Turbo Visits");
  await title.press("Enter");
  const renamed = ["Turbo Visits", ...TURBO.slice(1)];
  await blog.agreesOn(turbo, renamed, 5);

  await blog.travel(-1);
  await blog.agreesOn({}, ["Turbo Visits", ...ALL.slice(1)], 8);
  await blog.travel(1);
  await blog.agreesOn(turbo, renamed, 5);
  const results = await page.evaluate(() =>
    probe.events.filter(({ type }) => type === "live-search:results"),
  );
  expect(results.map(({ detail }) => detail.cached)).toEqual([false, false, false]);
});

test("a search takes the place of an open edit", async ({ blog, page }) => {
  await blog.open("/posts");
  await blog.click("Edit", blog.row("Stimulus values"));
  await page.getByLabel("Title", { exact: true }).fill("Unsaved");
  await blog.field.fill("stimulus");
  await blog.agreesOn({ title_cont: "stimulus" }, STIMULUS);
});

test("a Delete that redirects to the bare list keeps the search and its page", async ({ blog }) => {
  await blog.open("/posts");
  await blog.field.fill("turbo");
  await blog.agreesOn(turbo, TURBO, 5);
  await blog.click("2");
  await blog.agreesOn({ ...turbo, page: "2" }, TURBO_PAGE_2, 5);

  await blog.click("Delete", blog.row("Turbo 8"));
  await blog.agreesOn({ ...turbo, page: "2" }, ["Turbo Native"], 4);
  await blog.travel(-1);
  await blog.agreesOn({}, ALL, 7);
  await blog.click("Delete", blog.row("Turbo Drive"));
  await blog.agreesOn({}, ["Stimulus values", "Turbo Frames", "Rails & <friends>"], 6);
  await blog.travel(1);
  await blog.agreesOn({ ...turbo, page: "2" }, [], 3);
});

test("a Delete on a page that came with its search keeps that search", async ({ blog }) => {
  await blog.open("/posts?q[title_cont]=stimulus&commit=Filter");
  await blog.click("Delete", blog.row("Stimulus 3"));
  await blog.agreesOn({ title_cont: "stimulus" }, ["Stimulus values"]);
});

test("Rails' flash is shown after a Delete during a search, and the focus is in the next row", async ({
  blog,
  page,
}) => {
  await blog.open("/posts");
  await blog.field.fill("turbo");
  await blog.agreesOn(turbo, TURBO, 5);
  await blog.row("Turbo Frames").getByRole("button").press("Enter");
  await blog.agreesOn(turbo, ["Turbo Drive", "Turbo Streams", "Turbo 8"], 4);
  await expect(page.locator("#notice")).toHaveText("Post deleted");
  await expect(page.getByRole("link", { name: "Turbo Streams" })).toBeFocused();
  await blog.field.fill("stimulus");
  await expect(page.locator("#notice")).toHaveCount(0);
});

test("a broadcast refresh during a search takes one request, and keeps the ticks", async ({ blog, page }) => {
  const requests = [];
  await blog.openWithBroadcasts("/posts");
  await blog.field.fill("turbo");
  await blog.agreesOn(turbo, TURBO, 5);
  await page.getByLabel("Select Turbo Streams").check();
  page.on("request", (request) => request.url().includes("/posts?") && requests.push(request.url()));
  await blog.changeData("DELETE", "/1?broadcast=1");
  await blog.agreesOn(turbo, ["Turbo Frames", "Turbo Streams", "Turbo 8"], 4);
  await expect(blog.rows.filter({ has: page.locator(":checked") })).toHaveText([/Turbo Streams/]);
  expect(requests).toHaveLength(1);
});

test("a fresh CSRF token in each row confirms a remembered answer, and is the one that is sent", async ({
  blog,
  page,
}) => {
  const token = () => blog.rows.first().locator('[name="authenticity_token"]').inputValue();
  await blog.open("/authors/1");
  await blog.field.fill("drive");
  await blog.shows("drive", "/authors/1?q=drive&per=3", ["Turbo Drive"]);
  const first = await token();
  await blog.field.fill("frames");
  await blog.shows("frames", "/authors/1?q=frames&per=3", ["Turbo Frames"]);
  await blog.field.fill("drive");
  await blog.shows("drive", "/authors/1?q=drive&per=3", ["Turbo Drive"]);
  expect(await token()).not.toBe(first);
  expect(
    await page.evaluate(
      () => probe.events.findLast(({ type }) => type === "live-search:results").detail.cached,
    ),
  ).toBe(true);
  await blog.click("Delete");
  await expect(page.locator("#notice")).toHaveText("Post deleted");
});
