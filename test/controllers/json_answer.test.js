import { expect, test } from "vitest";
import { readJson } from "../../controllers/picker/model/sources/json_answer.ts";

const ASKED = new URL("https://app.test/people?team=a&q=x");
const read = (body, keys) =>
  readJson(typeof body === "string" ? body : JSON.stringify(body), ASKED, {
    itemsKey: "",
    valueKey: "",
    labelKey: "",
    ...keys,
  });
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
  [{ next: "https://other.test/people?page=2" }, undefined],
  [{ next: "//other.test/people" }, undefined],
])("after %j the next page is %s", (paging, url) => {
  expect(read({ results: [], ...paging }).nextUrl).toBe(url);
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
