import { execSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { minify } from "uglify-js";

const script = { bundle: true, format: "esm", target: "es2022", packages: "external" };

rmSync("dist", { recursive: true, force: true });

await Promise.all([
  // Minified, because an import map serves this file as it is.
  build({
    ...script,
    entryPoints: ["controllers/index.ts"],
    outfile: "dist/index.js",
    minify: true,
    sourcemap: true,
  }),
  build({ ...script, entryPoints: ["helpers/index.ts"], outfile: "dist/helpers.js", platform: "neutral" }),
  // With its one dependency inside, so that an import map needs a single pin.
  build({
    ...script,
    entryPoints: ["helpers/element/index.ts"],
    outfile: "dist/element.js",
    packages: "bundle",
    mangleProps: /^(accepts|filterNames)$/,
    minify: true,
  }),
  // sassc-rails runs LibSass over every stylesheet, which would read nesting as its own.
  build({
    entryPoints: ["helpers/style/index.css"],
    outfile: "dist/style.css",
    bundle: true,
    minify: true,
    supported: { nesting: false },
  }),
]);

minifyAgain("dist/index.js", { content: readFileSync("dist/index.js.map", "utf8"), url: "index.js.map" });
minifyAgain("dist/element.js");
writeFileSync("dist/style.css", hideMathFromSass(readFileSync("dist/style.css", "utf8")));

execSync("tsc --project tsconfig.types.json", { stdio: "inherit" });
keepDeclarationsReachedFrom("dist/types/controllers/index.d.ts", "dist/types/helpers/index.d.ts");
// Lets TypeScript resolve the two imports that export nothing.
for (const name of ["style", "element"]) writeFileSync(`dist/types/${name}.d.ts`, "export {};\n");

// A second minifier takes off another 3%, gzipped.
function minifyAgain(file, sourceMap) {
  const { code, map, error } = minify(readFileSync(file, "utf8"), {
    module: true,
    compress: { passes: 3, inline: 1, hoist_funs: true, join_vars: false, merge_vars: false, varify: false },
    sourceMap: sourceMap && { ...sourceMap, includeSources: true },
  });
  if (error) throw error;
  writeFileSync(file, code);
  if (map) writeFileSync(`${file}.map`, map);
}

// LibSass takes min() and max() for its own functions, but leaves alone what stands in a calc().
function hideMathFromSass(css) {
  const inner = "(?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*";
  return css.replace(new RegExp(`\\b(?:min|max)\\(${inner}\\)`, "g"), "calc($&)");
}

function keepDeclarationsReachedFrom(...entries) {
  const reached = new Set(entries.map((entry) => join(entry)));
  for (const file of reached) {
    for (const [, path] of readFileSync(file, "utf8").matchAll(/"(\.[^"]+)\.js"/g)) {
      reached.add(join(dirname(file), `${path}.d.ts`));
    }
  }
  for (const name of readdirSync("dist/types", { recursive: true })) {
    const file = join("dist/types", name);
    if (file.endsWith(".d.ts") && !reached.has(file)) rmSync(file);
  }
}
