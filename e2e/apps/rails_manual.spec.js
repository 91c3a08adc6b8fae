import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

const unindented = (text) => text.replace(/^ +/gm, "");

test("each code block on the Rails page is in the file of the app that it names", () => {
  const blocks = [...readFileSync("docs/rails.md", "utf8").matchAll(/```\w+\n(.*?)\n(.*?)```/gs)];
  expect(blocks).not.toEqual([]);
  for (const [, comment, code] of blocks) {
    const file = `e2e/apps/rails/${/(app|test)\/\S+/.exec(comment)[0]}`;
    expect(unindented(readFileSync(file, "utf8"))).toContain(unindented(code));
  }
});
