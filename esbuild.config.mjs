import { execSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { build } from "esbuild";
import { minify } from "uglify-js";

const script = { bundle: true, format: "esm", target: "es2022", packages: "external" };

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const BANNER = `/*! ${manifest.name} ${manifest.version} | ${manifest.license} License */`;
const TRANSLATION_NOTE =
  "/* These texts are model-translated, and have not been checked by native speakers. */";

const CONTROLLERS = ["index", "picker", "lazy"];
const LOCALES = readdirSync("helpers/locales").map((file) => basename(file, ".ts"));

rmSync("dist", { recursive: true, force: true });

await Promise.all([
  // Minified, because an import map serves these files as they are. They share no chunk, so that each can be copied alone.
  build({
    ...script,
    entryPoints: CONTROLLERS.map((name) => `controllers/${name}.ts`),
    outdir: "dist",
    minify: true,
    sourcemap: "external",
  }),
  // Left readable, so that a copy can be corrected.
  build({
    ...script,
    entryPoints: LOCALES.map((name) => `helpers/locales/${name}.ts`),
    outdir: "dist/locales",
    charset: "utf8",
    banner: { js: `${BANNER}\n${TRANSLATION_NOTE}` },
  }),
  build({
    ...script,
    entryPoints: ["helpers/index.ts"],
    outfile: "dist/helpers.js",
    platform: "neutral",
    banner: { js: BANNER },
  }),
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
    banner: { css: BANNER },
    supported: { nesting: false },
  }),
]);

// No script names its source map, or a copy of the script would ask for a file that was not copied with it.
for (const name of CONTROLLERS)
  minifyAgain(`dist/${name}.js`, { content: readFileSync(`dist/${name}.js.map`, "utf8") });
minifyAgain("dist/element.js");
writeFileSync("dist/style.css", hideMathFromSass(readFileSync("dist/style.css", "utf8")));

execSync("npx tsc --project tsconfig.types.json", { stdio: "inherit" });
keepDeclarationsReachedFrom(
  ...CONTROLLERS.map((name) => `dist/types/controllers/${name}.d.ts`),
  ...LOCALES.map((name) => `dist/types/helpers/locales/${name}.d.ts`),
  "dist/types/helpers/index.d.ts",
);
// Lets TypeScript resolve the two imports that export nothing.
for (const name of ["style", "element"]) writeFileSync(`dist/types/${name}.d.ts`, "export {};\n");

// A second minifier takes off another 3%, gzipped.
function minifyAgain(file, sourceMap) {
  const { code, map, error } = minify(readFileSync(file, "utf8"), {
    module: true,
    compress: { passes: 3, inline: 1, hoist_funs: true, join_vars: false, merge_vars: false, varify: false },
    output: { preamble: BANNER },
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
