import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { foldText } from "../../../controllers/match/fold.ts";
import { rank } from "../../../controllers/match/rank.ts";
import { casesFor, LISTS, shareRight } from "../../../e2e/bench/typed_names.js";
import { hostileText } from "../../support/markup.js";

const candidates = (list) => list.map((item) => (typeof item === "string" ? { label: item } : item));
const ranked = (list, query, use = "picker") =>
  rank(candidates(list), query, use).matches.map(({ label }) => label);

test("the very name comes first, then the names that begin so, each in the select's order", () => {
  const labels = ["Equatorial Guinea", "Guinea-Bissau", "Ghana", "Guinéa", "Papua New Guinea"];
  expect(ranked(labels, " GUINEA ")).toEqual([
    "Guinéa",
    "Guinea-Bissau",
    "Equatorial Guinea",
    "Papua New Guinea",
  ]);
  expect(ranked(labels, "")).toEqual(labels);
});

test.each([
  ["Leon", ["Leon", "leon", "León", "Le-on"]],
  ["León", ["León", "Leon"]],
  ["c++", ["C++", "C"]],
  ["c#", ["C# docs", "Learn C#", "C++ docs"]],
  ["c++ docs", ["C++ docs", "C# docs"]],
  ["c", ["C", "C++", "Cobol"]],
  ["man", ["Mango", "Isle of Man", "Cayman Islands"]],
  ["new", ["Create new project", "Renew subscription"]],
  ["bvi", ["British Virgin Islands", "Obvious"]],
  ["u.s.a.", ["USA", "United States of America"]],
  ["us", ["United States", "United States Minor Outlying Islands", "Russia"]],
  ["drc", ["The Democratic Republic of the Congo"]],
  ["nigre", ["Niger", "Upper Niger", "Nigeria", "South Nigerian"]],
])("%s lists %j, whatever the list's order", (query, labels) => {
  expect(ranked(labels.toReversed(), query)).toEqual(labels);
});

test("a whole keyword is near the top of a picker, and last among commands", () => {
  const list = [
    "Russia",
    { label: "America", keywords: "USA, US" },
    { label: "Mine", keywords: "en-US" },
    "Usk",
  ];
  expect(ranked(list, "us")).toEqual(["America", "Usk", "Russia", "Mine"]);
  expect(ranked(list, "us", "commands")).toEqual(["Usk", "Russia", "America", "Mine"]);
});

test("groups stay whole, in the order of their best match, and their names are searched last", () => {
  const [europe, america] = [{ label: "Europe" }, { label: "America" }];
  const list = [
    { label: "Spain", group: europe },
    { label: "San Paolo", group: europe },
    { label: "Tampa", group: america },
    { label: "Panama", group: america },
    { label: "Europa Point" },
  ];
  expect(ranked(list, "pa")).toEqual(["Panama", "Tampa", "San Paolo", "Spain", "Europa Point"]);
  expect(ranked(list, "europ")).toEqual(["Europa Point", "Spain", "San Paolo"]);
  expect(ranked(list, "america tam")).toEqual(["Tampa"]);
});

describe("guesses", () => {
  const list = candidates(["Germany", "United Kingdom", "Room 1234", "A1234", "Chad", "Route66"]);

  test.each(["germeny", "germny", "gerrmany", "gemrany", "hermany", "egrmany", "gemra"])(
    "%s is Germany",
    (query) => {
      expect(rank(list, query, "picker")).toEqual({ matches: [{ label: "Germany" }], isGuess: true });
    },
  );

  test.each(["gremny", "untied kingdmo", "cgd", "1243", "room 1235", "a1243", "route67", "routexx"])(
    "%s is nothing",
    (query) => expect(rank(list, query, "picker")).toEqual({ matches: [], isGuess: false }),
  );
});

describe("for any list", () => {
  // Few letters, so that the labels often match.
  const word = fc.string({ unit: fc.constantFrom(..."abc"), minLength: 1, maxLength: 5 });
  const phrase = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(" "));
  const runs = { numRuns: 1000 };

  test("any label finds itself, and first", () => {
    fc.assert(
      fc.property(fc.array(hostileText), hostileText, (others, label) => {
        const tidy = (text) => text.normalize().replace(/\s+/g, " ").trim();
        fc.pre(foldText(label).trim() !== "");
        expect(tidy(ranked([...others, label], label)[0])).toBe(tidy(label));
      }),
    );
  });

  test("the order is that of the steps, and the list's own within each", () => {
    // The steps for a query of one plain word, stated apart from the matcher. Initials have their own cases above.
    function stepOf({ label, keywords }, query, use) {
      const words = label.split(" ");
      const runsOn = words.map((_, index) => words.slice(index).join(""));
      return [
        label === query,
        runsOn[0] === query,
        use === "picker" && keywords === query,
        runsOn[0].startsWith(query),
        runsOn.some((run) => run.startsWith(query)),
        label.includes(query),
        keywords.includes(query),
      ].indexOf(true);
    }
    const lists = fc.array(fc.record({ label: phrase, keywords: word }), { minLength: 5, maxLength: 30 });
    fc.assert(
      fc.property(lists, word, fc.constantFrom("picker", "commands"), (all, query, use) => {
        const mayBeInitials = ({ label }) =>
          query.length > 1 && new RegExp(`^${[...query].join(".* ")}`).test(label);
        const list = all.filter((item) => !mayBeInitials(item));
        const expected = list
          .filter((item) => stepOf(item, query, use) >= 0)
          .sort((a, b) => stepOf(a, query, use) - stepOf(b, query, use));
        const { matches, isGuess } = rank(list, query, use);
        expect(isGuess ? [] : matches).toEqual(expected);
      }),
      runs,
    );
  });

  test("groups change the order only by staying whole", () => {
    const groups = [{ label: "x" }, { label: "y" }, { label: "z" }];
    const lists = fc.array(fc.record({ label: phrase, group: fc.constantFrom(...groups) }), { minLength: 5 });
    fc.assert(
      fc.property(lists, word, (list, query) => {
        const apart = list.map((item) => ({ label: item.label, item }));
        const flat = rank(apart, query, "picker").matches.map(({ item }) => item);
        const byBest = [...new Set(flat.map(({ group }) => group))];
        const whole = byBest.flatMap((group) => flat.filter((item) => item.group === group));
        expect(rank(list, query, "picker").matches).toEqual(whole);
      }),
      runs,
    );
  });

  test("if nothing matches, the guesses are the words that begin one slip from the query, or else two", () => {
    const slipsOf = (text) =>
      [...text, ""].flatMap((letter, at) => {
        const [before, after] = [text.slice(0, at), text.slice(at + 1)];
        const others = [..."abc"].flatMap((other) => [
          before + other + after,
          before + other + letter + after,
        ]);
        return [before + after, before + after.slice(0, 1) + letter + after.slice(1), ...others];
      });
    // The textbook distance with swaps, from a text to the nearest start of a label.
    const slipsBetween = (text, label) => {
      const rows = [[...Array(label.length + 1).keys()]];
      for (let i = 1; i <= text.length; i++) {
        rows[i] = [i];
        for (let j = 1; j <= label.length; j++) {
          const isSwap = text[i - 1] === label[j - 2] && text[i - 2] === label[j - 1] && i > 1 && j > 1;
          const same = rows[i - 1][j - 1] + Number(text[i - 1] !== label[j - 1]);
          rows[i][j] = Math.min(
            same,
            rows[i - 1][j] + 1,
            rows[i][j - 1] + 1,
            isSwap ? rows[i - 2][j - 2] + 1 : same,
          );
        }
      }
      return Math.min(...rows.at(-1));
    };
    const long = fc.string({ unit: fc.constantFrom(..."abc"), minLength: 3, maxLength: 9 });
    const cases = long.chain((query) =>
      fc.tuple(fc.array(fc.oneof(long, fc.constantFrom(...slipsOf(query)))), fc.constant(query)),
    );
    fc.assert(
      fc.property(cases, ([labels, query]) => {
        const exact = labels.filter((label) => label.includes(query));
        const isNear = (label) => query.length >= 4 && slipsOf(query).some((slip) => label.startsWith(slip));
        const isFar = (label) => query.length >= 7 && slipsBetween(query, label) <= 2;
        const guesses = exact.length ? [] : labels.filter(labels.some(isNear) ? isNear : isFar);
        expect(ranked(labels, query).sort()).toEqual([...exact, ...guesses].sort());
        expect(rank(candidates(labels), query, "picker").isGuess).toBe(guesses.length > 0);
        const inGreek = (text) => text.replace(/[ab]/g, (letter) => (letter === "a" ? "α" : "β"));
        expect(ranked(labels.map(inGreek), inGreek(query))).toEqual(ranked(labels, query).map(inGreek));
      }),
      runs,
    );
  });

  test("a number is never guessed", () => {
    const number = fc.stringMatching(/^[12]{4,6}$/);
    fc.assert(
      fc.property(fc.array(number), number, (labels, query) => {
        expect(ranked(labels, query).sort()).toEqual(labels.filter((label) => label.includes(query)).sort());
      }),
    );
  });
});

describe.each(Object.entries(LISTS))(
  "of the demo's %s, the first row is right at least 95 times in 100",
  (_, names) => {
    const list = candidates(names);
    test.each(Object.entries(casesFor(names)))("%s", (_, cases) => {
      expect(cases.length).toBeGreaterThan(25);
      expect(
        shareRight(cases, (query) => rank(list, query, "picker").matches[0]?.label),
      ).toBeGreaterThanOrEqual(95);
    });
  },
);

describe("two slips", () => {
  const WORDS = ["Maintenance", "Profession", "Procession", "Marketing", "Sales"];

  test.each([
    ["maintainence", ["Maintenance"]],
    ["proffesion", ["Profession"]],
    ["head of markettng", []],
    ["amrketign", ["Marketing"]],
    ["mrkting", ["Marketing"]],
    ["mrktng", []],
    ["nerkiting", []],
    // One slip finds something, so the word that is two slips away is not listed.
    ["profesion", ["Profession"]],
  ])("%s finds %j", (query, found) => {
    expect(ranked(WORDS, query)).toEqual(found);
  });

  test("any two edits of a long word find it, as a guess or as a match", () => {
    const edit = fc.tuple(fc.nat(), fc.constantFrom("wrong", "missing", "extra", "swapped"));
    const apply = (word, [place, kind], [from, to]) => {
      const at = from + (place % (to - from));
      const middle = {
        wrong: `x${word[at + 1]}`,
        missing: word[at + 1],
        extra: `x${word.slice(at, at + 2)}`,
        swapped: word[at + 1] + word[at],
      };
      return word.slice(0, at) + middle[kind] + word.slice(at + 2);
    };
    fc.assert(
      fc.property(fc.stringMatching(/^[a-h]{9,14}$/), edit, edit, (word, first, second) => {
        const typed = apply(apply(word, second, [5, word.length - 1]), first, [0, 4]);
        expect(ranked([`The ${word}`], typed)).toEqual([`The ${word}`]);
      }),
    );
  });
});

test.each([
  ["+01", ["(GMT+01:00) Berlin", "(GMT+05:01) Odd"]],
  ["-01", ["(GMT-01:00) Azores"]],
  ["gmt+01", ["(GMT+01:00) Berlin"]],
  ["gmt-01", ["(GMT-01:00) Azores"]],
  ["01:00", ["(GMT-01:00) Azores", "(GMT+01:00) Berlin"]],
])("the sign of a number counts: %s finds %j", (query, found) => {
  expect(ranked(["(GMT-01:00) Azores", "(GMT+05:01) Odd", "(GMT+01:00) Berlin"], query)).toEqual(found);
});
