import { expect, test } from "vitest";
import { firstPageValue, isFurtherPage } from "../../controllers/search/model/paging.ts";

const at = (path) => `https://example.com/posts${path}`;

test.each([
  ["?q=a", "?q=a&page=2", true],
  ["?q=a", "/page/2?q=a", true],
  ["?q=a&page=3", "?q=a&page=2", true],
  ["?q=a", "?q=a&sort=new&page=2", true],
  ["?q=a", "?q=a&after=x9", true],
  ["?q=a", "?q=a&page=eyJpZCI6N30", true],
  ["?q=a", "?q=a&page[number]=2", true],
  ["?q=a", "?q=a&posts_page=2", true],
  ["?q=a", "?q=a&seite=2", true, { isNext: true }],
  ["?q=a", "?q=a&more=1", true, { isStream: true }],
  ["?q=", "?page=2", true],
  ["?q=", "", false],
  ["?q=", "", false, { isStream: true }],
  ["?q=", "?page=1", false],
  ["?q=a", "", false],
  ["?q=a", "?page=2", false],
  ["?q=a", "?q=a", false],
  ["?q=a", "?q=b&page=2", false],
  ["?q=a", "?q=a&sort=name", false],
  ["?q=a", "?q=a&per_page=50", false],
  ["?q=a", "?q=a&tag=ruby&page=2", false],
  ["?q=a&tag=ruby&page=2", "?q=a&page=2", false],
])("from %s, a link to %j is a further page: %s", (shown, link, expected, clues = {}) => {
  const { q: query, tag = "" } = Object.fromEntries(new URLSearchParams(shown));
  const search = { query, key: at(`?q=${query}&tag=${tag}`), url: at(shown) };
  expect(isFurtherPage(at(link), search, { paramName: "q", pagePath: "page/N", ...clues })).toBe(expected);
});

test.each([
  ["page", "3", "1"],
  ["page", "0", "0"],
  ["page", "users", undefined],
  ["posts_page", "1", "1"],
  ["landing_page", "42", undefined],
  ["per_page", "1", undefined],
  ["offset", "0", "0"],
  ["cursor", "", ""],
  ["after", "", undefined],
])("a hidden %s of '%s' is %s in a new search", (name, value, expected) => {
  expect(firstPageValue({ type: "hidden", name, value })).toBe(expected);
});
