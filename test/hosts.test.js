import { expect, test } from "vitest";
import { HOSTS } from "../e2e/theming/hosts/cases.js";

test("the picker is compared with a plain select in 48 cases", () => {
  expect(Object.values(HOSTS).flatMap(({ cases }) => Object.keys(cases(() => "")))).toHaveLength(48);
});
