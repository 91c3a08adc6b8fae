import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { frozen } from "../e2e/released/frozen.js";

test("the stylesheet keeps every released class and custom property", () => {
  const names = readFileSync("dist/style.css", "utf8").match(/(--|\.)live-search[a-z_-]*/g);
  for (const release of ["3ecaf38", "442d711", "623b20c", "165d6f6"])
    expect(names).toEqual(expect.arrayContaining(frozen(`${release}/style_names`).split("\n")));
});
