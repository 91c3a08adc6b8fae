import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { printTable } from "./measure.js";

// Minified and gzipped. Raise one only for something that is worth it.
const BUDGETS = { "dist/index.js": 15_300, "dist/style.css": 2_800 };

const CONTROLLERS = ["LiveSearch", "RecentSearches", "VoiceSearch", "CssHighlightNav"].map(
  (name) => `${name}Controller`,
);

// The first pattern that fits a file names its job.
const JOBS = {
  "recent-searches": /recent_searches/,
  "voice-search": /voice_search/,
  "css-highlight-nav": /css_highlight_nav|prefetch/,
  "Palette, dropdown and shortcut": /palette|dropdown|popup|shortcut|key_match/,
  "History, restoring and morphing": /history|arrival|page_changes|search_form|session|morphing/,
  "Requests, cache, paging and rendering": /request|loader|cache|frame|results/,
  "Deciding when to search": /searcher|field|submitter|delay|search\.ts/,
  "States, messages and highlighting": /feedback|labels|highlighter|matches/,
  "Targets, values and wiring": /./,
};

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

const sizes = Object.entries(BUDGETS).map(([file, budget]) => [file, gzipped(readFileSync(file)), budget]);
printTable("Minified and gzipped", ["File", "Bytes", "Budget"], sizes);

const alone = [];
for (const name of CONTROLLERS) {
  const { outputFiles } = await bundle(`export { ${name} } from "./dist/index.js"`);
  alone.push([name, gzipped(outputFiles[0].text)]);
}
printTable("Imported alone", ["Controller", "Bytes"], alone);

const { metafile } = await bundle('export * from "./controllers/index.ts"');
const bytesByJob = Object.fromEntries(Object.keys(JOBS).map((job) => [job, 0]));
for (const [file, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
  bytesByJob[Object.keys(JOBS).find((job) => JOBS[job].test(file))] += bytesInOutput;
}
printTable("Where the script's bytes are", ["Job", "Minified bytes"], Object.entries(bytesByJob));

for (const [file, size, budget] of sizes.filter(([, size, budget]) => size > budget)) {
  console.error(`${file} is ${size - budget} bytes over its budget.`);
  process.exitCode = 1;
}
