import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the manual's import map and Django code are the app's", () => {
  const read = (path) => readFileSync(path, "utf8").replace(/^ +/gm, "");
  const files = ["views.py", "templates/base.html", "templates/book_list.html", "templates/search.html"];
  const app = files.map((file) => read(`e2e/apps/django/library/${file}`)).join("");
  const blocks = [
    ...read("docs/back-ends.md")
      .split("## Select widgets")[0]
      .matchAll(/```\w+\n(.*?)```/gs),
  ];
  expect(blocks).toHaveLength(5);
  for (const [, code] of blocks) expect(app).toContain(code);
});
