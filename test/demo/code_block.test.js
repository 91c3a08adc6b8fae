import fc from "fast-check";
import { expect, test } from "vitest";
import { codeBlock } from "../../demo/components/code_block.ts";
import { hostileText, parse } from "../support/markup.js";

const render = (options) => parse(codeBlock({ code: "x", ...options })).firstElementChild;
const badge = (block) => block.querySelector(".code-block__badge").textContent;

test.each([
  ["erb", "ERB", "<p><%= link_to 'a' %></p>"],
  ["html", "HTML", "<p>a</p>"],
  ["ruby", "Ruby", "def a; end"],
  ["js", "JavaScript", "const a = 1"],
  ["TypeScript", "TypeScript", "let a: string"],
  ["css", "CSS", "a { color: red }"],
  ["json", "JSON", '{"a": 1}'],
  ["shell", "Shell", "echo 'a'"],
])("%s is highlighted under the badge %s", (language, name, code) => {
  const block = render({ language, code });
  expect(badge(block)).toBe(name);
  expect(block.querySelector("code [class^=hljs]")).not.toBeNull();
});

test("an unknown language is named in capitals over plain text", () => {
  const block = render({ language: "cobol", code: "<b>MOVE</b>" });
  expect([badge(block), block.querySelector("code").children.length]).toEqual(["COBOL", 0]);
});

test("title, id, class and data are set, and the copy button can be turned off", () => {
  const block = render({
    title: "a.rb",
    id: "one",
    class: "wide",
    data: { lineCount: 1, controller: "mine" },
  });
  expect([block.id, block.className, { ...block.dataset }]).toEqual([
    "one",
    "code-block wide",
    { lineCount: "1", controller: "copy mine" },
  ]);
  expect(block.querySelector("figcaption").textContent).toMatch(/a\.rb\s+Copy/);
  expect(render({ copy: false }).querySelector("button")).toBeNull();
  expect(() => render({ data: { "a b": 1 } })).toThrow("data attribute");
});

test("all text is escaped", () => {
  fc.assert(
    fc.property(hostileText, fc.constantFrom("html", "erb", "ts", undefined), (text, language) => {
      const block = render({
        code: text,
        title: text,
        id: text,
        class: text,
        data: { text },
        language: language ?? text,
      });
      expect([block.querySelector("code").textContent, block.dataset.text]).toEqual([text, text]);
      expect(block.querySelector(":not(figcaption, span, button, pre, code)")).toBeNull();
    }),
  );
});
