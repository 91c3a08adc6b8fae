import { readFileSync } from "node:fs";

/**
 * Each folder holds what the release of that commit wrote and stored, less what an earlier folder has to the letter.
 * Never write them again from a later build.
 */
export const frozen = (name) => readFileSync(new URL(`${name}.txt`, import.meta.url), "utf8").trim();
