import { expect, test } from "vitest";
import { inequalityText, tidyCut } from "./constraints.ts";
import { Rational } from "./rational.ts";

test.each([
  [0.1, "1/10"],
  [-2.25, "−9/4"],
  [1 / 3, "1/3"],
  [-22 / 7, "−22/7"],
  [0.333333, "333333/1000000"],
  [1e-12, "1/1000000000000"],
  [2.5e20, "250000000000000000000"],
  [-0, "0"],
])("%d is read as %s", (value, text) => {
  expect(`${Rational.from(value)}`).toBe(text);
});

test("floors and fractional parts of negative numbers", () => {
  const value = Rational.of(5n, -4n);
  expect([value.floor(), value.ceiling(), value.fractionalPart()].map(String)).toEqual(["−2", "−1", "3/4"]);
  expect(`${Rational.from(-3).floor()}`).toBe("−3");
});

test("a fraction whose terms overflow a double still has a value", () => {
  expect(Rational.of(3n * 10n ** 400n + 1n, 2n * 10n ** 400n).toNumber()).toBeCloseTo(1.5, 12);
});

test("a solver's cut is written in whole numbers only where it is close to them", () => {
  const written = (coefficients, upper) => inequalityText(tidyCut({ coefficients, upper }), ["x", "y"]);
  expect(written([2 / 3, 1], 5 + 1e-9)).toBe("2 x + 3 y ≤ 15");
  expect(written([-0.5, 0], -1)).toBe("x ≥ 2");
  expect(written([Math.PI * 1e-5, -1], 2)).toBe("0.0000314159 x − y ≤ 2");
});
