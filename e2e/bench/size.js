import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { printTable } from "./measure.js";

// Minified and gzipped. Raise one only for something that is worth it.
const CEILINGS = {
  "dist/index.js": 84_000,
  "dist/picker.js": 49_000,
  "dist/element.js": 9_800,
  "dist/style.css": 7_000,
};

const CONTROLLERS = [
  "LiveSearch",
  "LiveSearchPicker",
  "LiveSearchFilter",
  "RecentSearches",
  "VoiceSearch",
  "CssHighlightNav",
].map((name) => `${name}Controller`);

const gzipped = (content) => gzipSync(content, { level: 9 }).length;

function bundle(contents) {
  const stdin = { contents, resolveDir: "." };
  return build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    packages: "external",
    metafile: true,
    write: false,
  });
}

const sizes = Object.entries(CEILINGS).map(([file, ceiling]) => [file, gzipped(readFileSync(file)), ceiling]);
printTable("Minified and gzipped", ["File", "Bytes", "Ceiling"], sizes);

const tomSelect = gzipped(readFileSync("node_modules/tom-select/dist/js/tom-select.complete.min.js"));
printTable("For comparison", ["File", "Bytes"], [["Tom Select's complete build", tomSelect]]);

const alone = [];
for (const name of CONTROLLERS) {
  const { outputFiles } = await bundle(`export { ${name} } from "./dist/index.js"`);
  alone.push([name, gzipped(outputFiles[0].text)]);
}
printTable("Imported alone", ["Controller", "Bytes"], alone);

const { metafile } = await bundle('export * from "./controllers/index.ts"');
const bytesByFolder = {};
for (const [file, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
  const folder = dirname(file.replace("_controller.ts", "/index.ts"));
  bytesByFolder[folder] = (bytesByFolder[folder] ?? 0) + bytesInOutput;
}
printTable("Where the script's bytes are", ["Folder", "Minified bytes"], Object.entries(bytesByFolder));

for (const [file, size, ceiling] of sizes.filter(([, size, ceiling]) => size > ceiling)) {
  console.error(`${file} is ${size - ceiling} bytes over its ceiling.`);
  process.exitCode = 1;
}
