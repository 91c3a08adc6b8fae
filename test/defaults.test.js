import { expect, test } from "vitest";
import { NEAR_MATCHES_LABEL } from "../controllers/core/labels.ts";
import { LiveSearchController, RecentSearchesController } from "../controllers/index.ts";
import { LABELS as picker } from "../controllers/picker/model/labels.ts";
import { LABELS as recentSearches } from "../controllers/recent/options.ts";
import { LABELS as liveSearch } from "../controllers/search/model/labels.ts";
import { LABELS as voiceSearch } from "../controllers/voice/messages.ts";
import { CONTROLLER_LABELS } from "../helpers/labels.ts";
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
  expect(CONTROLLER_LABELS).toEqual({
    "live-search": liveSearch,
    "recent-searches": recentSearches,
    "voice-search": voiceSearch,
    "live-search-filter": { nearMatches: NEAR_MATCHES_LABEL },
    "live-search-picker": picker,
  });
});
