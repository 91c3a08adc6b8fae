import { expect } from "../support/test.js";
import { ALL, STIMULUS, TURBO, TURBO_PAGE_2 } from "./rails/posts.js";
import { test } from "./rails/test.js";

const turbo = { title_cont: "turbo" };

test("fresh_when confirms a remembered answer with a 304, until the data changes", async ({ blog, page }) => {
  async function searchAwayAndBack() {
    await blog.field.fill("stimulus");
    await blog.agreesOn({ title_cont: "stimulus" }, STIMULUS);
    await page.evaluate(() => probe.events.splice(0));
    const answered = page.waitForResponse(/=turbo/);
    await blog.field.fill("turbo");
    return answered;
  }
  const renders = () =>
    page.evaluate(() =>
      probe.events.filter(({ type }) => type === "live-search:results").map(({ detail }) => detail.cached),
    );

  await blog.open("/posts");
  const first = await searchAwayAndBack();
  await blog.agreesOn(turbo, TURBO, 5);

  const second = await searchAwayAndBack();
  expect(await second.request().headerValue("If-None-Match")).toBe(await first.headerValue("ETag"));
  expect(second.status()).toBe(304);
  await blog.agreesOn(turbo, TURBO, 5);
  expect(await renders()).toEqual([true]);

  await blog.changeData("PATCH", "/1?title=Turbo+Visits");
  expect((await searchAwayAndBack()).status()).toBe(200);
  await blog.agreesOn(turbo, ["Turbo Visits", ...TURBO.slice(1)], 5);
  expect(await renders()).toEqual([true, false]);

  // This post is on the second page, so only the count tells.
  await blog.changeData("DELETE", "/8");
  await searchAwayAndBack();
  await blog.agreesOn(turbo, ["Turbo Visits", ...TURBO.slice(1)], 4);
});

test("a frame's request is answered without the layout, under an ETag of its own", async ({ blog }) => {
  const whole = await fetch(`${blog.origin}/posts`);
  const headers = { "Turbo-Frame": "posts", "If-None-Match": whole.headers.get("ETag") };
  const frameOnly = await fetch(`${blog.origin}/posts`, { headers, cache: "no-cache" });
  expect(frameOnly.status).toBe(200);
  expect(await whole.text()).toContain("All authors");
  expect(await frameOnly.text()).not.toContain("All authors");
});

for (const [name, path, act, ...state] of [
  ["a search", "/posts", (blog) => blog.field.fill("turbo"), turbo, TURBO, 5],
  [
    "paging",
    "/posts?q[title_cont]=turbo",
    (blog) => blog.click("2"),
    { ...turbo, page: "2" },
    TURBO_PAGE_2,
    5,
  ],
  [
    "a Delete's redirect",
    "/posts",
    (blog) => blog.click("Delete", blog.row("Turbo Frames")),
    {},
    [...ALL.slice(0, 2), "Rails & <friends>"],
    7,
  ],
]) {
  test(`the frame-only answer to ${name} never comes back as the page`, async ({ blog, page }) => {
    const layout = page.getByRole("link", { name: "All authors" });
    await blog.open(path);
    await act(blog);
    await blog.agreesOn(...state);

    // After a full page load, Back takes what the browser's HTTP cache holds, and does not ask the server.
    await blog.open("/authors");
    await page.goBack();
    await expect(page.locator("h1")).toHaveText("Posts");
    await expect(layout).toBeVisible();
    await blog.settled();

    await page.reload();
    await expect(layout).toBeVisible();
    await blog.agreesOn(...state);
  });
}
