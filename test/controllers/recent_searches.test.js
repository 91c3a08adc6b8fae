// @vitest-environment jsdom
import { expect, test } from "vitest";
import { readSearches, writeSearches } from "../../controllers/recent/store.ts";
import { TypingRun } from "../../controllers/recent/typing_run.ts";

/** Each text is typed and sent; "text!" is sent by Enter, and "(text)" passes through the field unsent. */
function afterTyping(texts, stored = [], limit = 5) {
  const run = new TypingRun();
  return texts.reduce((searches, step) => {
    const text = step.replace(/[()!]/g, "");
    run.observe(text);
    return text && !step.startsWith("(")
      ? run.add(searches, text, step.endsWith("!") ? "submit" : "input", limit)
      : searches;
  }, stored);
}

test.each([
  [["b", "ber", "berlin"], [], ["berlin"]],
  [["berlin", "berli", "ber", "b", ""], [], ["berlin"]],
  [["berlinn", "berlin!"], [], ["berlin"]],
  [["berlni", "berl", "berlin"], [], ["berlin"]],
  [["berlin", "(p)", "paris"], [], ["paris", "berlin"]],
  [["rome", "(r)", "(ro)", "roma"], [], ["roma", "rome"]],
  [["ber!", "berlin"], [], ["berlin", "ber"]],
  [
    ["b", "ber", "berlin"],
    ["oslo", "ber"],
    ["berlin", "oslo", "ber"],
  ],
  [
    ["b", "be", "ber"],
    ["1", "2", "3", "4", "5"],
    ["ber", "1", "2", "3", "4"],
  ],
  [["STRASSE!"], ["oslo", "Straße"], ["STRASSE", "oslo"]],
])("typing %j over %j stores %j", (texts, stored, expected) => {
  expect(afterTyping(texts, stored)).toEqual(expected);
});

test("an IME's reading is replaced by the word that it becomes", () => {
  const run = new TypingRun();
  const composing = run.add([], "とうきょう", "composition", 5);
  run.observe("東京");
  expect(run.add(composing, "東京", "composition", 5)).toEqual(["東京"]);
});

test("format 1 is a JSON array of strings, newest first", () => {
  localStorage.setItem("key", '["Łódź","<b>","東京"]');
  expect(readSearches("key")).toEqual(["Łódź", "<b>", "東京"]);
  writeSearches("key", ["a", "b"]);
  expect(localStorage.getItem("key")).toBe('["a","b"]');
});

test.each([
  ["{", []],
  ["null", []],
  ['"oslo"', []],
  ['["oslo", 7, null, " ", {"a": 1}, "OSLO", "rome"]', ["oslo", "rome"]],
])("storage that holds %s reads as %j", (stored, expected) => {
  localStorage.setItem("key", stored);
  expect(readSearches("key")).toEqual(expected);
});
