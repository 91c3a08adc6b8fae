import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** "Tests" in docs/architecture.md says how to choose one. */
const TAGS = ["@main", "@firefox", "@turbo", "@attribute", "@sweep"];

// Playwright takes a tag from a test's details, or from the end of its title.
const WRITTEN_TAG = /(?<=[" ])@[\w-]+(?=( @[\w-]+)*["`])/g;

/**
 * Each spec file under `folder`, with the tags that are written in it. Playwright accepts any tag, so a misspelt one
 * would quietly leave a test out. Here it is an error.
 */
export function readSpecs(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".spec.js"));
  return names.map((name) => {
    const file = join(folder, name);
    const source = readFileSync(file, "utf8");
    const tags = source.match(WRITTEN_TAG) ?? [];
    const unknown = tags.find((tag) => !TAGS.includes(tag));
    if (unknown) throw new Error(`${file} has the unknown tag ${unknown}. The tags are ${TAGS.join(", ")}.`);
    if (/\btags: \[?"@/.test(source)) throw new Error(`${file} has "tags:", which Playwright calls "tag:".`);
    return { file, tags };
  });
}

/** A pattern for Playwright's `grep` that finds the tests with all of these tags. */
export function tagged(...tags) {
  return new RegExp(`^${tags.map((tag) => `(?=.* ${tag}( |$))`).join("")}`);
}
