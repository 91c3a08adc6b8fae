import fc from "fast-check";
import { expect, test } from "vitest";
import { rank } from "../../controllers/live_search_picker/options/ranking.ts";
import { foldLabel } from "../../controllers/live_search_picker/pick.ts";
import { hostileText } from "../support/markup.js";

const entry = (label) => ({ label, name: foldLabel(label), text: foldLabel(label) });
const ranked = (labels, query) => rank(labels.map(entry), query).map(({ label }) => label);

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

test("any label finds itself, and first", () => {
  fc.assert(
    fc.property(fc.array(hostileText), hostileText, (others, label) => {
      fc.pre(foldLabel(label).trim() !== "");
      expect(foldLabel(ranked([...others, label], label)[0])).toBe(foldLabel(label));
    }),
  );
});
