import fc from "fast-check";
import { JSDOM } from "jsdom";

export const parse = (markup) => JSDOM.fragment(String(markup));

const TROUBLE = [
  '"',
  "'",
  "<",
  ">",
  "&",
  "`",
  "\\",
  " ",
  "=",
  "</div>",
  "<script>",
  "<!--",
  "-->",
  "</noscript>",
  "&quot;",
  '" onfocus="',
  "$&",
  "%",
  "_",
  "*",
  " OR ",
];

/** Any text, with plenty of what means something in markup, URLs or queries. */
export const hostileText = fc.string({
  unit: fc.oneof(fc.constantFrom(...TROUBLE), fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 })),
});
