import { expect, test } from "../support/test.js";
import { play, sequenceFor } from "./sequences.js";
import { buildKitWithout, inBatches } from "./support.js";

inBatches("the invariant holds after random sequences", async ({ ui, site }, seed) => {
  const { answers, ...described } = sequenceFor(seed);
  return [await play(ui, site, seed), described];
});

test("the sequences catch a kit whose staleness guard was taken out", async ({ ui, site }, { outputDir }) => {
  test.slow();
  site.assets["/kit.js"] = await buildKitWithout('this.#attempt.abort("superseded");', outputDir);

  const breaches = [];
  for (let seed = 1; seed <= 60 && !breaches.some((breach) => breach.startsWith("superseded")); seed++) {
    breaches.push(...(await play(ui, site, seed)));
  }
  expect(breaches).toContainEqual(expect.stringMatching(/^superseded/));
});
