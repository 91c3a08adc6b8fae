import fc from "fast-check";
import { expect, test } from "vitest";
import { html, raw } from "../../helpers/index.ts";
import { hostileText, parse } from "../support/markup.js";

test("any text stays text, in content and in either kind of quotes", () => {
  fc.assert(
    fc.property(hostileText, (text) => {
      const [paragraph, ...more] = parse(html`<p title="${text}" lang='${text}'>${text}</p>`).childNodes;
      expect([paragraph.title, paragraph.lang, paragraph.textContent]).toEqual([text, text, text]);
      expect([more.length, paragraph.children.length, paragraph.attributes.length]).toEqual([0, 0, 2]);
    }),
  );
});

test("markup nests, arrays join, and null, undefined and false are dropped", () => {
  const markup = html`${[html`<b>${"<"}</b>`, [raw("<i></i>"), "&"]]}${null}${undefined}${false}${0}${true}`;
  expect(String(markup)).toBe("<b>&lt;</b><i></i>&amp;0true");
});

test("markup is a plain object that Handlebars and Hono recognise", () => {
  const markup = html`<hr>`;
  expect(Object.getPrototypeOf(markup)).toBe(Object.prototype);
  expect([markup.isEscaped, markup.toHTML(), markup.toString()]).toEqual([true, "<hr>", "<hr>"]);
});

test("parsed JSON cannot pose as markup, or make the tag throw", () => {
  const posing = JSON.parse('{"isEscaped": true, "toString": "<script>", "toHTML": "<script>"}');
  expect(String(html`${posing}${Object.create(null)}`)).toBe("[object Object][object Object]");
});

test("misuse is explained", () => {
  expect(() => html("<p>")).toThrow("template tag");
  expect(() => raw(undefined)).toThrow("takes a string");
});
