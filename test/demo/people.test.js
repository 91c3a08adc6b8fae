import fc from "fast-check";
import { expect, test } from "vitest";
import { countPeople, createPerson, filterFrom, listPeople } from "../../demo/people/store.ts";
import { hostileText } from "../support/markup.js";

const count = (q) => countPeople(filterFrom({ q }));

test("LIKE's wildcards are text", () => {
  expect([count("%"), count("_"), count("\\")]).toEqual([0, 0, 0]);
  createPerson({ name: "100% Real", email: "a_b@example.com", team: "Sales" });
  expect([count("%"), count("_")]).toEqual([1, 1]);
});

test("the filter is blind to case, accents and the kind of apostrophe", () => {
  expect([count("EMILE"), count("Bjo\u0308rn"), count("ada o’dun")]).toEqual([5, 5, 1]);
});

test("no filter or sort order causes an error", () => {
  fc.assert(
    fc.property(hostileText, hostileText, (q, sort) => {
      const filter = filterFrom({ q, sort });
      expect(listPeople(filter, 100, 0)).toHaveLength(countPeople(filter));
    }),
  );
});
