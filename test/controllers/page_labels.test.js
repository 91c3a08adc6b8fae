import { expect, test } from "vitest";
import { localeLabels } from "../../controllers/core/page_labels.ts";
import { addLocale } from "../../helpers/locale_registry.ts";

for (const tag of ["pt-PT", "pt", "zh", "de", "sr-Latn"]) addLocale(tag, { search: tag, [tag]: "own" });

test.each([
  ["pt", "pt"],
  ["pt-BR", "pt"],
  ["pt-PT", "pt-PT"],
  ["PT-pt", "pt-PT"],
  ["pt-Latn-PT", "pt-PT"],
  ["zh-CN", "zh"],
  ["zh-Hans-HK", "zh"],
  ["zh-Hant", undefined],
  ["zh-TW", undefined],
  ["zh-HK", undefined],
  ["sr-Latn-RS", "sr-Latn"],
  ["sr", undefined],
  ["de-DE.UTF-8", "de"],
  ["?", undefined],
])("a page in %s gets the labels of %s", (language, file) => {
  expect(localeLabels(language).search).toBe(file);
});

test("a regional file needs only the texts that differ, and a later import counts", () => {
  expect(localeLabels("pt-PT")).toHaveProperty("pt");
  expect(localeLabels("zh-MO")).toEqual({});
  addLocale("zh-Hant", { search: "搜尋" });
  expect(localeLabels("zh-MO")).toEqual({ search: "搜尋" });
});
