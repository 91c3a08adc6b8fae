import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the manual's import map and Django code are the app's", () => {
  const read = (path) => readFileSync(path, "utf8").replace(/^ +/gm, "");
  const files = [
    "views.py",
    "templates/base.html",
    "templates/book_list.html",
    "templates/search.html",
    "admin.py",
    "templates/admin/base_site.html",
  ];
  const app = files.map((file) => read(`e2e/apps/django/library/${file}`)).join("");
  const blocks = [
    ...read("docs/back-ends.md")
      .split("## Select widgets")[0]
      .matchAll(/```\w+\n(.*?)```/gs),
    ...read("docs/recipes.md")
      .split("## Django admin")[1]
      .matchAll(/```\w+\n(.*?)```/gs),
  ];
  expect(blocks).toHaveLength(7);
  for (const [, code] of blocks) expect(app).toContain(code);
});
