import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "../support/test.js";
import { play, sequenceFor } from "./sequences.js";

const FIRST = Number(process.env.SEED ?? 1);
const COUNT = Number(process.env.SEQUENCES ?? 60);
const BATCH = 10;

for (let first = FIRST; first < FIRST + COUNT; first += BATCH) {
  const last = Math.min(first + BATCH, FIRST + COUNT) - 1;
  test(`the invariant holds after random sequences ${first} to ${last}`, async ({ ui, site, complaints }) => {
    test.slow();
    for (let seed = first; seed <= last; seed++) {
      const { answers, ...sequence } = sequenceFor(seed);
      expect.soft(await play(ui, site, seed), `SEED=${seed} ${JSON.stringify(sequence)}`).toEqual([]);
      expect.soft(complaints.splice(0), `SEED=${seed}`).toEqual([]);
    }
  });
}

test("the sequences catch a kit whose staleness guard was taken out", async ({ ui, site }, { outputDir }) => {
  test.slow();
  const withoutGuard = ({ onLoad }) =>
    onLoad({ filter: /search_session\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("this.#attempt.abort();", ""),
      loader: "ts",
    }));
  site.assets["/kit.js"] = `${outputDir}/unguarded.js`;
  await build({
    entryPoints: ["controllers/index.ts"],
    outfile: site.assets["/kit.js"],
    bundle: true,
    format: "esm",
    packages: "external",
    plugins: [{ name: "without-guard", setup: withoutGuard }],
  });

  const breaches = [];
  for (let seed = 1; seed <= 60 && !breaches.some((breach) => breach.startsWith("superseded")); seed++) {
    breaches.push(...(await play(ui, site, seed)));
  }
  expect(breaches).toContainEqual(expect.stringMatching(/^superseded/));
});
