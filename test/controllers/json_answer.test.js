import { expect, test } from "vitest";
import { readAnswer } from "../../controllers/picker/model/sources/answers.ts";

const ASKED = "https://app.test/people?team=a&q=x";

/** Returns the page that the picker reads from a JSON answer, and its warnings. */
function read(json, keys, headers) {
  const warnings = [];
  const settings = { itemsKey: "", valueKey: "", labelKey: "", ...keys };
  const body = typeof json === "string" ? json : JSON.stringify(json);
  const response = new Response(body, { headers: { "Content-Type": "application/json", ...headers } });
  return {
    ...readAnswer({ body, response }, ASKED, { settings, warn: (text) => warnings.push(text) }),
    warnings,
  };
}
const pairs = (...given) => read(...given).choices.map(({ value, label }) => `${value}=${label}`);

test.each([
  ["Rails", [{ id: 0, name: "Ada" }]],
  ["Select2", { results: [{ id: "0", text: "Ada" }] }],
  ["Symfony UX", { results: [{ value: 0, text: "Ada" }] }],
  ["Symfony UX with groups", { results: { options: [{ value: 0, text: "Ada" }], optgroups: [] } }],
  ["items", { items: [{ id: 0, title: " Ada\n" }] }],
  ["data", { data: [{ id: 9, value: 0, label: "Ada", name: "ada" }] }],
  ["options", { options: [{ id: 0, label: null, name: "Ada", children: [] }] }],
])("the shape of %s needs no setting", (_, answer) => {
  expect(pairs(answer)).toEqual(["0=Ada"]);
});

test("an item may be a string, a group, a blank, or have no name", () => {
  const { choices } = read([
    "Oslo",
    { text: "Staff", children: [{ id: 1, text: "Ada", disabled: true, detail: 7, image: "/a.png" }] },
    { id: null, text: "None" },
    { id: 2, name: null },
  ]);
  expect(choices).toMatchObject([
    { value: "Oslo", label: "Oslo" },
    { value: "1", group: { label: "Staff" }, isDisabled: true, detail: "7", image: "/a.png" },
    { value: "", label: "None" },
    { value: "2", label: "2" },
  ]);
});

test("the settings are dotted paths", () => {
  const answer = { hits: { all: [{ id: 1, attributes: { code: "no", name: "Norway" } }] } };
  const keys = { itemsKey: "hits.all", valueKey: "attributes.code", labelKey: "attributes.name" };
  expect(pairs(answer, keys)).toEqual(["no=Norway"]);
});

test("an id past 2^53 is kept to its last digit, and digits in a text are left alone", () => {
  const body = '[{"id":9007199254740993,"name":"a \\" 12345678901234567","score":0.12345678901234567}]';
  expect(pairs(body)).toEqual(['9007199254740993=a " 12345678901234567']);
});

test.each([
  [{ pagination: { more: true } }, "https://app.test/people?team=a&q=x&page=2"],
  [{ pagination: { more: false } }, undefined],
  [{ next_page: "/people?page=2" }, "https://app.test/people?page=2"],
  [{ next: "https://app.test/people?cursor=b" }, "https://app.test/people?cursor=b"],
  [{ next: null }, undefined],
  [{ next_page_url: "https://app.test/people?page=2", links: [] }, "https://app.test/people?page=2"],
  [{ links: { next: "/people?page[number]=2" } }, "https://app.test/people?page[number]=2"],
  [{ links: { next: { href: "?page=2" } } }, "https://app.test/people?page=2"],
  [{ next_page: 2, pagination: { more: true } }, "https://app.test/people?team=a&q=x&page=2"],
])("after %j the next page is %s", (paging, url) => {
  expect(read({ results: [], ...paging })).toMatchObject({ nextUrl: url, warnings: [] });
});

test.each([
  ['</people?page=1>; rel="prev", </people?page=3>; rel="next", </people?page=9>; rel="last"', "3"],
  ['<https://app.test/people?page=2&ids=1,2>; title="More"; rel=next', "2"],
  ['</people?page=2>; rel="last next"', "2"],
  ['</people?page=2>; rel="next-archive", </people?page=1>; rel="first"', undefined],
])("after the Link header %s the next page is %s", (link, page) => {
  const { nextUrl } = read([], {}, { Link: link });
  expect(nextUrl && new URL(nextUrl).searchParams.get("page")).toBe(page);
});

test.each([
  [{ next: "https://other.test/people?page=2" }, /on https:..other.test and not on https:..app.test/],
  [{ next: "//other.test/people" }, /on https:..other.test/],
  [{ next_page: 2 }, /gives a number/],
  [{ next: "eyJpZCI6N30" }, /not a URL/],
])("%j is not followed, and a warning says why", (paging, why) => {
  expect(read({ results: [], ...paging })).toMatchObject({
    nextUrl: undefined,
    warnings: [expect.stringMatching(why)],
  });
});

test.each([
  [[{ id: 7, name: "Spring sale", value: 15 }], "7=Spring sale", ["valueKey"]],
  [[{ id: 7, name: "Spring sale", value: 15, label: null }], "7=Spring sale", ["labelKey", "valueKey"]],
  [[{ id: 7, text: "Spring sale", value: "spring" }], "spring=Spring sale", ["valueKey"]],
  [[{ name: "Spring sale", value: 15 }], "15=Spring sale", []],
  [[{ id: 7, label: " ", name: "Ada" }], "7=Ada", ["labelKey"]],
  [[{ id: 7, value: 7, label: "Ada", name: "Ada" }], "7=Ada", []],
  [{ results: ["Ada"], data: ["Alan"] }, "Ada=Ada", ["itemsKey"]],
])("%j is read as %s, with a warning that names each of %j", (answer, pair, settings) => {
  expect(pairs(answer)).toEqual([pair]);
  expect(read(answer).warnings.map((warning) => /Set (\w+)/.exec(warning)[1])).toEqual(settings);
});

test("Symfony UX's groups tell namesakes apart, and each group stays whole", () => {
  const options = [
    { value: 1, text: "Springfield", group_by: ["il"] },
    { value: 2, text: "Springfield", group_by: "ma" },
    { value: 3, text: "Peoria", group_by: ["il"] },
    { value: 4, text: "Nowhere" },
  ];
  const optgroups = [
    { value: "il", label: "Illinois" },
    { value: "ma", label: "Massachusetts" },
  ];
  const { choices } = read({ results: { options, optgroups } });
  expect(choices.map(({ value, group }) => [value, group?.label])).toEqual([
    ["1", "Illinois"],
    ["3", "Illinois"],
    ["2", "Massachusetts"],
    ["4", undefined],
  ]);
});

test.each([
  [{ people: [], total: 0 }, /people, total.*itemsKey/],
  [[{ uuid: "a", name: "Ada" }], /uuid, name.*valueKey/],
  [[{ id: 1, full_name: "Ada" }], /id, full_name.*labelKey/],
  [[null], /labelKey/],
  ["null", /itemsKey/],
  ["<html>", /is not/],
])("%j is refused with advice", (answer, advice) => {
  expect(() => read(answer)).toThrow(advice);
});
