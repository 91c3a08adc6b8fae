import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findMarks } from "../../../controllers/match/marks.ts";
import { parseQuery } from "../../../controllers/match/query.ts";
import { hostileText } from "../../support/markup.js";

describe("marks", () => {
  const marked = (text, query, isGuess) =>
    findMarks(text, parseQuery(query), { isGuess, marksInitials: true }).map(([start, end]) =>
      text.slice(start, end),
    );

  test.each([
    ["Sa\u0303o Paulo", "SÃO", ["Sa\u0303o"]],
    ["Große Straße", "strasse", ["Straße"]],
    ["İstanbul", "ist", ["İst"]],
    ["ΟΔΟΣ", "οδός", ["ΟΔΟΣ"]],
    ["😀 Tromsø", "tromso", ["Tromsø"]],
    ["東京都", "京", ["京"]],
    ["서울특별시", "서울".normalize("NFD"), ["서울"]],
    ["مَدِينَة", "مدينة", ["مَدِينَة"]],
    ["St. John’s", "john's", ["John’s"]],
    ["Ｏｓｌｏ", "oslo", ["Ｏｓｌｏ"]],
    ["旅のガイド", "ｶﾞｲﾄﾞ", ["ガイド"]],
    ["旅のｶﾞｲﾄﾞ", "ガイド", ["ｶﾞｲﾄﾞ"]],
    ["カイト", "ｶﾞｲﾄﾞ", []],
    ["がか", "か", ["か"]],
    ["a+b aab", "a+b .*", ["a+b"]],
    ["Conan O’Brien", "obrien", ["O’Brien"]],
    ["+1 (415) 555-0132", "4155550132", ["415) 555-0132"]],
    ["St Albans", "st. albans", ["St", "Albans"]],
    ["Log\n  out", "logout", ["Log\n  out"]],
    ["US Army", "u. s.", ["US"]],
    ["United States of America", "usa", ["U", "S", "A"]],
    ["Ærø", "aer", ["Ær"]],
    ["서울특별시", "성", ["서울"]],
    ["C++", "+", ["+", "+"]],
    ["Germany", "germnay", []],
  ])("in %s, %s marks %j", (text, query, expected) => {
    expect(marked(text, query)).toEqual(expected);
  });

  test("of a guess, the word with the slip is marked beside the others", () => {
    expect(marked("The United Kingdom", "untied king", true)).toEqual(["United", "King"]);
  });

  test("ranges lie inside the text and never split a surrogate pair", () => {
    fc.assert(
      fc.property(hostileText, hostileText, fc.boolean(), (before, query, isGuess) => {
        const text = `${before} ${query}`;
        for (const [start, end] of findMarks(text, parseQuery(query), { isGuess, marksInitials: true })) {
          expect(
            start >= 0 && start < end && end <= text.length && text.slice(start, end).isWellFormed(),
          ).toBe(true);
        }
      }),
    );
  });
});
