import { describe, expect, test } from "vitest";
import { formatLabel } from "../../controllers/core/labels.ts";
import { AnswerCache } from "../../controllers/request/answer_cache.ts";
import { matchesShortcut } from "../../controllers/search/form/key_match.ts";

test.each([
  ["Ctrl+K", { key: "k", code: "KeyK", ctrlKey: true }, "k", true],
  ["with Caps Lock", { key: "K", code: "KeyK", ctrlKey: true }, "k", true],
  ["Greek", { key: "κ", code: "KeyK", ctrlKey: true }, "k", true],
  ["Hebrew", { key: "ל", code: "KeyK", ctrlKey: true }, "k", true],
  ["Dvorak's K", { key: "k", code: "KeyV", ctrlKey: true }, "k", true],
  ["Dvorak's T, where K is on QWERTY", { key: "t", code: "KeyK", ctrlKey: true }, "k", false],
  ["Ctrl+Shift+K", { key: "K", code: "KeyK", ctrlKey: true, shiftKey: true }, "k", false],
  ["AltGr+K", { key: "k", code: "KeyK", ctrlKey: true, altKey: true }, "k", false],
  ["German slash, which needs Shift", { key: "/", code: "Digit7", shiftKey: true }, "/", true],
  ["Brazilian slash, which needs AltGr", { key: "/", code: "KeyQ", ctrlKey: true, altKey: true }, "/", true],
  ["Ctrl with a bare key", { key: "/", code: "Slash", ctrlKey: true }, "/", false],
])("shortcut: %s", (_, stroke, shortcut, expected) => {
  const plain = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };
  expect(matchesShortcut({ ...plain, ...stroke }, shortcut, shortcut === "k", false)).toBe(expected);
});

test("labels take the language's plural form, and survive a malformed language tag", () => {
  const label = { one: "{count} one", few: "{count} few", other: "{count} other" };
  expect([1, 3, 5].map((count) => formatLabel(label, count, "pl"))).toEqual(["1 one", "3 few", "5 other"]);
  expect(formatLabel(label, 1234, "en_US")).toBe("1,234 other");
});

describe("the answer cache", () => {
  const kept = (count, size) => {
    const cache = new AnswerCache();
    const urls = Array.from({ length: count }, (_, index) => `/${index}`);
    for (const url of urls) cache.set(url, { body: "x".repeat(size) });
    return urls.filter((url) => cache.get(url));
  };

  test("keeps the newest 100 entries", () => {
    expect(kept(150, 10)).toHaveLength(100);
    expect(kept(150, 10)[0]).toBe("/50");
  });

  test("keeps two million characters, and no single answer above that", () => {
    expect(kept(5, 900_000)).toEqual(["/3", "/4"]);
    expect(kept(1, 2_000_001)).toEqual([]);
  });
});
