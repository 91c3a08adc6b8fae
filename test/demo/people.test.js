import fc from "fast-check";
import { expect, test } from "vitest";
import {
  countPeople,
  createPerson,
  deletePerson,
  filterFrom,
  findPerson,
  listPeople,
} from "../../demo/people/store.ts";
import { validate } from "../../demo/people/validation.ts";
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

function hire(name, manager) {
  createPerson({ name, email: `${name}@example.org`, team: "Sales", manager: String(manager?.id ?? "") });
  return listPeople(filterFrom({ q: name }))[0];
}

test("a manager must exist, and may not be the person or anyone under them", () => {
  const top = hire("Top");
  const bottom = hire("Bottom", hire("Middle", top));
  const errorFor = (manager) => validate({ ...top, manager: String(manager) }, top.id)?.manager;
  expect(["", 1, top.id, bottom.id, 9999].map(errorFor)).toEqual([
    undefined,
    undefined,
    "Nobody can be their own manager.",
    "Bottom reports to this person.",
    "Someone has deleted that manager. Choose another, or none.",
  ]);
});

test("deleting a manager leaves their people with none", () => {
  const leaver = hire("Leaver");
  const stayer = hire("Stayer", leaver);
  expect(stayer).toMatchObject({ manager: String(leaver.id), managerName: "Leaver" });
  deletePerson(leaver.id);
  expect(findPerson(stayer.id)).toMatchObject({ manager: "", managerName: "" });
});
