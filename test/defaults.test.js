import { expect, test } from "vitest";
import { DEFAULT_LABELS as inBrowser } from "../controllers/core/default_labels.ts";
import { LiveSearchController, RecentSearchesController } from "../controllers/index.ts";
import { DEFAULT_LABELS } from "../helpers/labels.ts";
import { DEFAULTS } from "../helpers/settings.ts";

test("the helper and the controllers have the same default values", () => {
  const { url, submitUrl, shortcut, refreshOn, dependsOn, labels, ...values } = LiveSearchController.values;
  const stated = Object.entries(values).map(([name, value]) => [name, value === Boolean ? false : value]);
  expect(DEFAULTS).toMatchObject({
    ...Object.fromEntries(stated),
    recentSearchesKey: RecentSearchesController.values.key,
    recentSearchesLimit: RecentSearchesController.values.limit,
  });
});

test("and the same default labels", () => {
  expect(DEFAULT_LABELS).toEqual(inBrowser);
});
