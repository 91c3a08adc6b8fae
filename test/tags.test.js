import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readSpecs, tagged } from "../e2e/support/tags.js";

function readSpec(details, title = "a title") {
  const folder = mkdtempSync(join(tmpdir(), "tags-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const source = `import { test } from "@playwright/test"; test("${title}", ${details}, () => {});`;
  writeFileSync(join(folder, "one.spec.js"), source);
  return readSpecs(folder)[0];
}

test("a spec's tags are read from its source", () => {
  expect(readSpec('{ tag: ["@main", "@turbo"] }').tags).toEqual(["@main", "@turbo"]);
  expect(readSpec("{}", "a title @firefox @sweep").tags).toEqual(["@firefox", "@sweep"]);
});

test("a misspelt tag or key is an error that names the file", () => {
  expect(() => readSpec('{ tag: ["@main", "@firefx"] }')).toThrow("one.spec.js has the unknown tag @firefx");
  expect(() => readSpec('{ tags: "@main" }')).toThrow('one.spec.js has "tags:"');
});

test("a pattern finds only whole tags, in any order", () => {
  const titles = ["a @main", "b @turbo @main", "c @main @turbo", "d @mainly @turbo", "e@main @turbo"];
  expect(titles.filter((title) => tagged("@main", "@turbo").test(title))).toEqual(titles.slice(1, 3));
});
