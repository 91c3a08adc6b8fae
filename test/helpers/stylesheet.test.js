import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CLIP_RULE } from "../../controllers/picker/field/stand_ins/clipped_select.ts";

const css = readFileSync("dist/style.css", "utf8");

/** The selectors, each up to its last `~`, without what stands in a `:has()`. */
function beforeLaterSiblings() {
  const inner = "(?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*";
  const selectors = css.replace(new RegExp(`:has\\(${inner}\\)`, "g"), "");
  return [...selectors.matchAll(/(?:\([^()]*\)|[^{}>,\s])+(?=~[^=])/g)].map(([compound]) => compound);
}

// Chromium then looks at every later sibling whenever that attribute changes on any element of the page, so hiding
// the rows of a list takes quadratic time. No list changes `slot` on its rows.
test("no rule styles later siblings by an attribute or a class that the page's own rows may change", () => {
  const compounds = beforeLaterSiblings();
  expect(compounds).toContainEqual(expect.stringContaining(".live-search__commands"));
  expect(compounds.filter((compound) => /\[(?!slot)|\.(?!live-search__)/.test(compound))).toEqual([]);
});

// The browser would search the whole page after every change to it, on every page of the app.
test("no rule asks what the whole page has, unless a palette is open", () => {
  const askers = [...css.matchAll(/(?:html|body|:root)[^\s,{}]*?(?=:has\()/g)].map(([compound]) => compound);
  expect(new Set(askers)).toEqual(new Set(["html[data-live-search-modal]"]));
});

test("a picker's select is clipped by the same rule with the stylesheet and without it", () => {
  expect(css).toContain(CLIP_RULE);
});
