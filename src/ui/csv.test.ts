import { expect, test } from "vitest";
import { toCsv } from "./csv.ts";

const cellOf = (value) => toCsv(["name", "end"], [[value, 0]]).slice("\uFEFFname,end\r\n".length, -",0\r\n".length);

test.each(["=1+1", "+1", "-x", "@SUM(A1)", " =1", "\t1", "＝1", "=1\n2"])("%j cannot become a formula", (text) => {
  expect(cellOf(text)).toBe(`"'${text}"`);
});

test("numbers stay numbers, and text keeps its commas and quotes", () => {
  expect([-1.5, -Infinity, NaN, undefined].map(cellOf)).toEqual(["-1.5", `"'-Infinity"`, "", ""]);
  expect(cellOf('x[a,"b"]')).toBe('"x[a,""b""]"');
});
