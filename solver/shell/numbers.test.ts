import { expect, it } from "vitest";
import { fixed, general } from "./numbers.ts";

it.each([
  [-0, 8, "0"],
  [338864.25, 8, "338864.25"],
  [338864.25, 6, "338864"],
  [100000, 8, "100000"],
  [123456789, 8, "1.2345679e+08"],
  [99999999.6, 8, "1e+08"],
  [1000000.01, 8, "1000000"],
  [0.0001, 8, "0.0001"],
  [-1e-5, 8, "-1e-05"],
  [1 / 3, 8, "0.33333333"],
  [1.5e-120, 8, "1.5e-120"],
  [Infinity, 8, "1e+50"],
])("%%g of %d with %d digits is %s", (value, digits, text) => expect(general(value, digits)).toBe(text));

it("writes %f without an exponent or a negative zero", () => {
  expect([fixed(-1e-12, 8), fixed(-2.5, 2), fixed(1e21, 1)]).toEqual([
    "0.00000000",
    "-2.50",
    "1000000000000000000000.0",
  ]);
});
