import { expect, test } from "vitest";
import { isSameList, isSameRequest, pageNumber, withoutPage } from "../../controllers/search/model/urls.ts";

const at = (path) => `https://example.com${path}`;

test.each([
  ["/posts/page/3?q=a#top", "page/N", "/posts", 3],
  ["/posts/page/3/", "/page/N/", "/posts/", 3],
  ["/posts?page=4", "page/N", "/posts", 4],
  ["/posts/homepage/3", "page/N", "/posts/homepage/3", 0],
  ["/page/3/comments", "page/N", "/page/3/comments", 0],
  ["/posts/Next-2.html", "Next-N.html", "/posts", 2],
  ["/posts/seite-2xhtml", "seite-N.html", "/posts/seite-2xhtml", 0],
  ["/posts/страница/2", "страница/N", "/posts", 2],
])("%s with %s is %s, page %i", (path, pattern, list, page) => {
  const url = new URL(at(path)).href;
  expect([withoutPage(url, pattern), pageNumber(url, pattern)]).toEqual([at(list), page]);
});

test("a list is the same whatever its page, parameters and closing slash", () => {
  expect(isSameList(at("/posts/"), at("/posts/page/2?q=a"), "page/N")).toBe(true);
  expect(isSameList(at("/posts"), at("/posts/2"), "page/N")).toBe(false);
});

test("a request is the same whatever its order and blanks", () => {
  expect(isSameRequest(at("/posts?b=1&a=2&c="), at("/posts/?a=2&b=1"))).toBe(true);
  expect(isSameRequest(at("/posts?a=1"), at("/posts?a=2"))).toBe(false);
});
