import fc from "fast-check";
import { expect, test } from "vitest";
import { places } from "../../demo/places/routes.ts";
import { countPlaces, findPlace, searchPlaces } from "../../demo/places/search.ts";
import { asResult } from "../../demo/places/views.ts";
import { hostileText } from "../support/markup.js";

test.each([
  ["lodz", "Łódź"],
  ["ŁÓDŹ".normalize("NFD"), "Łódź"],
  ["sao\u00a0paulo", "São Paulo"],
  ["\"st. john's", "St. John's"],
  ["st john’s canada", "St. John's"],
  ["ｔｒｏｍｓｏ", "Tromsø"],
  ["lhr", "London Heathrow Airport"],
])("%s finds %s", (text, name) => {
  expect(searchPlaces({ text }, 3).map((place) => place.name)).toContain(name);
});

test("the scope divides the results, and an empty query is everything", () => {
  const [all, towns, airports] = [undefined, "place", "airport"].map((kind) =>
    countPlaces({ text: "", kind }),
  );
  expect([all, towns]).toEqual([towns + airports, 135_233]);
  expect(searchPlaces({ text: "oslo", kind: "airport" }, 10).map(({ kind }) => kind)).not.toContain("place");
});

test("no two places read the same", () => {
  const total = countPlaces({ text: "" });
  const rows = Array.from({ length: total }, (_, index) => asResult(findPlace(index + 1)));
  expect(new Set(rows.map(({ title, detail }) => `${title} ${detail}`.normalize())).size).toBe(total);
});

test("a state narrows a search", () => {
  expect(searchPlaces({ text: "springfield illinois", kind: "place" }, 5).map(asResult)).toMatchObject([
    { title: "Springfield", detail: "Illinois, United States" },
  ]);
});

test("no query text causes an error", async () => {
  const text = fc.oneof(
    hostileText,
    fc.string({ unit: "binary" }),
    fc.constantFrom("\0", "NEAR(a b)", "a ".repeat(3000), "1e999", "-1"),
  );
  await fc.assert(
    fc.asyncProperty(text, fc.constantFrom("/", "/palette"), async (q, path) => {
      const response = await places.request(`${path}?${new URLSearchParams({ q, page: q, scope: q })}`, {
        headers: { "Turbo-Frame": "places" },
      });
      expect(response.status).toBe(200);
    }),
    { numRuns: 300 },
  );
});
