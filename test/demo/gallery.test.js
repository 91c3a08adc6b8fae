import * as helpers from "hotwire-live-search/helpers";
import { expect, test } from "vitest";
import { SECTIONS } from "../../demo/components/layout.ts";
import { resultGroup } from "../../demo/components/result_group.ts";
import { blogResults } from "../../demo/gallery/backends/blog.ts";
import { CATEGORIES } from "../../demo/gallery/backends/sample_posts.ts";
import { postsTable } from "../../demo/gallery/backends/table.ts";
import { TOPICS } from "../../demo/gallery/topics.ts";
import { OPTION_RULES } from "../../helpers/option_rules.ts";
import { DEFAULTS } from "../../helpers/settings.ts";

const rows = TOPICS.flatMap(({ options }) => options);

test("every option of liveSearch() is in the gallery, once", () => {
  expect(rows.map(({ name }) => name).sort()).toEqual(Object.keys(OPTION_RULES).sort());
});

test("the gallery states the real defaults and allowed values", () => {
  expect(Object.fromEntries(rows.map((row) => [row.name, row.default]))).toMatchObject(DEFAULTS);
  for (const { name, allowed } of rows.filter(({ name }) =>
    OPTION_RULES[name].accepts.startsWith('one of "'),
  )) {
    expect(`one of "${allowed.join('", "')}"`).toBe(OPTION_RULES[name].accepts);
  }
});

test("the source under each sample gives that sample's markup", () => {
  const scope = { ...helpers, SECTIONS, CATEGORIES, resultGroup, blogResults, postsTable };
  const tidy = (markup) => String(markup).replace(/\s+/g, " ");
  for (const { source, render } of TOPICS.flatMap(({ samples }) => samples)) {
    const shown = new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));
    expect(tidy(shown)).toBe(tidy(render()));
  }
});
