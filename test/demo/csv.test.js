import { expect, test } from "vitest";
import { toCsv } from "../../demo/lib/csv.ts";

test.each(["=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", "\nx", " =1", "＝1"])("%j stays text", (text) => {
  expect(toCsv([[text]])).toBe(`\ufeff"'${text}"\r\n`);
});

test("quotes, separators and line breaks stay inside their cell", () => {
  expect(
    toCsv([
      ['a "b"', "c,=d;=e"],
      ["f\r\ng", "Anne-Marie"],
    ]),
  ).toBe('\ufeff"a ""b""","c,=d;=e"\r\n"f\r\ng","Anne-Marie"\r\n');
});
