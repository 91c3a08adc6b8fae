import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

const linesOf = (text) => text.match(/\S.*/g);

test("each example on the Rails page is in the file of the app that it names", () => {
  const page = readFileSync("docs/rails.md", "utf8");
  const examples = [...page.matchAll(/```\w+\n(?:<%)?# ((?:app|test)\/\S+).*?\n(.*?)```/gs)];
  expect(examples).not.toEqual([]);
  for (const [, file, code] of examples) {
    const source = linesOf(readFileSync(`e2e/apps/rails/${file}`, "utf8"));
    expect(source, file).toEqual(expect.arrayContaining(linesOf(code)));
  }
});
