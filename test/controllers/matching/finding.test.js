import fc from "fast-check";
import { expect, test } from "vitest";
import { keepsRow } from "../../../controllers/match/filter.ts";
import { searchForm } from "../../../controllers/match/fold.ts";
import { findMarks } from "../../../controllers/match/marks.ts";
import { parseQuery } from "../../../controllers/match/query.ts";
import { rank } from "../../../controllers/match/rank.ts";
import { hostileText } from "../../support/markup.js";

/** Whether a picker, commands and the filter each find the label without a guess. */
function uses(query, label, keywords = "") {
  const inList = ["picker", "commands"].map((use) => {
    const { matches, isGuess } = rank([{ label, keywords }], query, use);
    return matches.length === 1 && !isGuess;
  });
  return [
    ...inList,
    keepsRow({ name: searchForm(label), keywords: searchForm(keywords) }, parseQuery(query)),
  ];
}

test.each([
  ["obrien", "O'Brien"],
  ["o´brien", "O’Brien"],
  ["o'brien", "Pat OBrien"],
  ["st. albans", "St Albans"],
  ["jean-paul", "Jean Paul"],
  ["jean-", "Jean Paul"],
  ["logout", "Log out"],
  ["log out", "Logout"],
  ["email", "E-mail templates"],
  ["e-", "Email"],
  ["trinidad & tobago", "Trinidad and Tobago"],
  ["4155550132", "+1 (415) 555-0132"],
  ["4155550132", "415.555.0132"],
  ["415.555.0132", "(415) 555-0132"],
  ["(415) 555-0132", "4155550132"],
  ["inv2024", "INV-2024-001"],
  ["2024001", "INV2024-001"],
  ["jrr", "J.R.R. Tolkien"],
  ["1000", "1,000"],
  ["1,000", "1000"],
  ["1234.5", "1,234.50"],
  ["1,5", "1.5 l"],
  ["2020-21", "2020–21"],
  ["-", "2020–21"],
  ["-5", "−5 °C"],
  ["27”", '27"'],
  ['27"', "27″"],
  ["oeuvre", "Œuvre"],
  ["aero", "Ærø"],
  ["thorshofn", "Þórshöfn"],
  ["hawaii", "Hawaiʻi"],
  ["donaudampf", "Donau\u00addampfer"],
  ["new york\u200b", "New\u00a0York"],
  ["とうきょう", "トウキョウ"],
  ["ﾄｳｷｮｳ", "とうきょう"],
  ["القاهره", "القاهرة"],
  ["+", "C++"],
  ["#", "C#"],
  ["uk", "United Kingdom"],
])("%s finds and marks %s", (query, label) => {
  expect(uses(query, label)).toEqual([true, true, true]);
  expect(findMarks(label, parseQuery(query), { marksInitials: true })).not.toEqual([]);
});

test.each([
  ["1.5", "15"],
  ["15", "1.5"],
  ["1.5", "1-5"],
  ["1.250", "1250"],
  ["1/2", "12"],
  ["12", "1/2"],
  ["130", "1:30"],
  ["-5", "5"],
  [".5", "5"],
  ["€5", "$5"],
  ["192.168.1.10", "192.168.11.0"],
  ["anis", "Cayman Islands"],
  ["c++", "Cobol"],
  ["st.", "East"],
  ["+", "C#"],
  ["か", "が"],
])("%s does not find %s", (query, label) => {
  expect(uses(query, label)).toEqual([false, false, false]);
});

test.each([
  ["서울", "ㅅ 서 성 서우 서울"],
  ["광주", "ㄱ 고 과 광 광ㅈ 광주"],
  ["닭갈비", "ㄷ 다 달 닭 닭ㄱ 닭가 닭갈 닭갋 닭갈비"],
  ["의왕", "ㅇ 으 의 읭 의오 의와 의왕"],
])("each step of composing %s finds it", (label, steps) => {
  for (const step of steps.split(" ")) expect(uses(step, label), step).toEqual([true, true, true]);
});

test("every start of a label's letters and digits finds it, so the list never empties on the way", () => {
  const part = fc.stringMatching(/^[a-c1-3]{1,4}$/);
  const sign = fc.constantFrom(" ", "-", "'", ") ", " – ", "_");
  fc.assert(
    fc.property(fc.array(fc.tuple(part, sign), { minLength: 1, maxLength: 4 }), (parts) => {
      const letters = parts.map(([text]) => text).join("");
      for (let end = 1; end <= letters.length; end++)
        expect(uses(letters.slice(0, end), parts.flat().join(""))).toEqual([true, true, true]);
    }),
  );
});

// The rule of the released versions: every word of the query occurs in the label or the keywords, folded like this.
function releasedFold(text) {
  return text.replace(/.[\p{M}\u1160-\u11ff\uff9e\uff9f]*/gsu, (cluster) => {
    const plain = cluster.normalize("NFKD").replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g, "");
    const bare = plain.toUpperCase().toLowerCase().normalize();
    return { ł: "l", ø: "o", đ: "d", ħ: "h", "’": "'" }[bare] ?? bare;
  });
}

test("whatever matched in a released version still matches", () => {
  const mixed = fc.string({ unit: fc.constantFrom(..."aAeé\u0301ßæŁøΣς15.,-–'’\"″+#  서울ㅅガｶﾞかةـ😀") });
  const text = fc.oneof(hostileText, mixed);
  const cuts = fc.array(fc.tuple(fc.nat(20), fc.integer({ min: 1, max: 6 })), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(text, text, cuts, fc.boolean(), (label, keywords, pieces, isFolded) => {
      const all = releasedFold(`${label} `) + releasedFold(keywords);
      const source = [...(isFolded ? all : `${label} ${keywords}`)];
      const cut = ([at, length]) => source.slice(at % source.length, (at % source.length) + length).join("");
      const query = pieces.map(cut).join(" ").trim().normalize();
      const words = releasedFold(query).match(/\S+/g) ?? [];
      fc.pre(words.every((word) => `${releasedFold(label)} ${releasedFold(keywords)}`.includes(word)));
      expect(uses(query, label, keywords)).toEqual([true, true, true]);
    }),
    { numRuns: 3000 },
  );
});
