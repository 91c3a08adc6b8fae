import { readFileSync } from "node:fs";
import { build } from "esbuild";
import fc from "fast-check";
import { expect, test } from "../support/test.js";

const FIRST = Number(process.env.SEED ?? 1);
const COUNT = Number(process.env.SEQUENCES ?? 60);
const BATCH = 10;

export const pause = fc.constantFrom(0, 0, 5, 15, 40);

/** Up to `most` steps, from a table of weight, name and argument. */
export function stepsFrom(most, table) {
  const step = fc.oneof(
    ...table.map(([weight, name, argument = fc.constantFrom(null)]) => ({
      weight,
      arbitrary: fc.tuple(fc.constantFrom(name), argument, pause),
    })),
  );
  return fc.array(step, { minLength: 4, maxLength: most, size: "max" });
}

/** A test for each ten seeds, of which CI runs the first three. `play` gives a seed's breaches, and what to print. */
export function inBatches(title, play) {
  for (let first = FIRST; first < FIRST + COUNT; first += BATCH) {
    const last = Math.min(first + BATCH, FIRST + COUNT) - 1;
    const tag = first < FIRST + 3 * BATCH ? [] : "@sweep";
    test(`${title} ${first} to ${last}`, { tag }, async ({ ui, site, complaints }) => {
      test.slow();
      for (let seed = first; seed <= last; seed++) {
        const [breaches, sequence] = await play({ ui, site }, seed);
        expect.soft(breaches, `SEED=${seed} ${JSON.stringify(sequence)}`).toEqual([]);
        expect.soft(complaints.splice(0), `SEED=${seed}`).toEqual([]);
      }
    });
  }
}

/** Builds the controllers without one statement, and returns the file. */
export async function buildKitWithout(statement, folder) {
  const outfile = `${folder}/maimed.js`;
  const setup = ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(statement, ""),
      loader: "ts",
    }));
  await build({
    entryPoints: ["controllers/index.ts"],
    outfile,
    bundle: true,
    format: "esm",
    packages: "external",
    plugins: [{ name: "without", setup }],
  });
  return outfile;
}
