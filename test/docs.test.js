import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import * as kit from "../controllers/index.ts";
import { DEFAULT_LABELS } from "../helpers/labels.ts";
import { OPTION_RULES } from "../helpers/option_rules.ts";
import { DEFAULTS } from "../helpers/settings.ts";

const read = (path) => readFileSync(path, "utf8");
const inFolder = (folder) => readdirSync(folder).map((name) => join(folder, name));
const missingFrom = (page, names) => names.filter((name) => !read(`docs/${page}.md`).includes(`\`${name}\``));

test("every option has a row in the reference, with its real default", () => {
  const start = (name) =>
    `| \`${name}\` |${name in DEFAULTS ? ` \`${JSON.stringify(DEFAULTS[name])}\` |` : ""}`;
  expect(Object.keys(OPTION_RULES).filter((name) => !read("docs/helpers.md").includes(start(name)))).toEqual(
    [],
  );
});

test("every export, target, value and event is in the reference", () => {
  const { register, ...controllers } = kit;
  const members = Object.values(controllers).flatMap(({ targets, values }) => [
    ...targets,
    ...Object.keys(values),
  ]);
  const events = read("controllers/core/events.ts").match(/(?<=")[a-z-]+:[a-z-]+(?=":)/g);
  expect(missingFrom("controllers", [...members, ...events])).toEqual([]);
  for (const name of Object.keys(kit)) expect(read("docs/controllers.md")).toContain(name);
});

test("every label and custom property is in the reference", () => {
  const properties = inFolder("helpers/style")
    .map(read)
    .join()
    .match(/--live-search-[a-z-]+/g);
  expect(missingFrom("languages", Object.keys(DEFAULT_LABELS))).toEqual([]);
  expect(missingFrom("theming", properties)).toEqual([]);
});

test("every link in the manual leads to a file and a heading", () => {
  for (const page of ["README.md", ...inFolder("docs").filter((file) => file.endsWith(".md"))]) {
    for (const [, path, anchor] of read(page).matchAll(/\]\((?!http)([^)#]+)(?:#([^)]+))?\)/g)) {
      const file = join(dirname(page), path);
      expect(existsSync(file), `${page} links to ${path}`).toBe(true);
      if (anchor) expect(read(file)).toMatch(new RegExp(`^#+ \`?${anchor.replaceAll("-", ".")}\`?$`, "im"));
    }
  }
});
