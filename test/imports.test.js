import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** Every relative import of the files under a folder, type imports included, as paths from the project's root. */
function importsIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  return files.flatMap((name) => {
    const file = posix.join(folder, name.replaceAll("\\", "/"));
    const paths = readFileSync(file, "utf8").matchAll(/(?:from|import)[ (]"(\.[^"]+)"/g);
    return [...paths].map(([, path]) => ({ file, target: posix.join(posix.dirname(file), path) }));
  });
}

test.each([
  ["controllers", /^(helpers|demo)\//],
  ["helpers", /^(controllers|demo)\//],
])("%s imports nothing that matches %s", (folder, forbidden) => {
  const imports = importsIn(folder);
  expect(imports).not.toEqual([]);
  expect(imports.filter(({ target }) => forbidden.test(target))).toEqual([]);
});
