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

// Each layer of controllers/, and the layers that it may import. The files at the top may import any of them.
const LAYERS = {
  core: [],
  turbo: ["core"],
  match: ["core"],
  request: ["core", "turbo"],
  widget: ["core", "turbo"],
  list: ["core", "turbo", "widget"],
  search: ["core", "turbo", "widget", "request"],
  popups: ["core", "turbo", "widget", "request", "match", "list", "search"],
  picker: ["core", "turbo", "widget", "request", "match", "list"],
  frame_picker: ["core", "turbo", "widget", "request", "search", "picker"],
  filter: ["core", "match", "list"],
  recent: ["core", "widget", "request"],
  voice: ["core", "widget"],
};
const PICKER_LAYERS = ["model", "field", "interaction"];

const inFolders = importsIn("controllers").filter(({ file }) => posix.dirname(file) !== "controllers");

test("each layer imports only the layers that it may", () => {
  const strays = inFolders.filter(({ file, target }) => {
    const [from, to] = [file, target].map((path) => path.split("/")[1]);
    return from !== to && !LAYERS[from]?.includes(to);
  });
  expect(strays).toEqual([]);
});

test("the picker's model, field and interaction each import only the earlier ones", () => {
  const rank = (path) => PICKER_LAYERS.findIndex((layer) => path.startsWith(`controllers/picker/${layer}/`));
  const layered = inFolders.filter(({ file }) => rank(file) >= 0);
  expect(layered).not.toEqual([]);
  expect(layered.filter(({ file, target }) => rank(target) > rank(file))).toEqual([]);
});

/** Returns the folders of one circle of imports, or undefined if there is none. */
function findCircle(imports) {
  const edges = imports
    .map(({ file, target }) => [file, target].map(posix.dirname))
    .filter(([from, to]) => from !== to);
  const seen = new Set();
  const follow = (folder, trail) => {
    if (trail.includes(folder)) return [...trail.slice(trail.indexOf(folder)), folder];
    if (seen.has(folder)) return undefined;
    seen.add(folder);
    return edges.map(([from, to]) => from === folder && follow(to, [...trail, folder])).find(Boolean);
  };
  return edges.map(([from]) => follow(from, [])).find(Boolean);
}

test("no folders of controllers/ import each other in a circle, at any depth", () => {
  const imports = importsIn("controllers");
  expect(findCircle(imports)).toBeUndefined();
  const upwards = { file: "controllers/search/model/widget.ts", target: "controllers/search/loads/load.js" };
  expect(findCircle([...imports, upwards])).toContain("controllers/search/loads");
});

test("only turbo/ names Turbo's events", () => {
  const files = readdirSync("controllers", { recursive: true }).filter((name) => name.endsWith(".ts"));
  const naming = files.filter((name) => /["'`]turbo:/.test(readFileSync(`controllers/${name}`, "utf8")));
  expect([...new Set(naming.map(posix.dirname))]).toEqual(["turbo"]);
});
