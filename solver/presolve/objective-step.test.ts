import { expect, test } from "vitest";
import { problemFrom } from "../testing/random-problems.ts";
import { objectiveStep } from "./objective-step.ts";

test.each([
  [[6, -15, 0, 21], 3],
  [[0.25, 1.5, -0.1], 0.05],
  [[1 / 3, 1 / 7], 1 / 21],
  [[1, Math.PI, Math.E], 0],
  [[0, 0], 0],
])("integer columns with the costs %j have the step %d", (cost, step) => {
  expect(objectiveStep(problemFrom({ cost, rows: [], integer: true }))).toBeCloseTo(step, 14);
});

test("a continuous column with a cost spoils the step, unless it is fixed or an equation makes it discrete", () => {
  const given = { cost: [4, 0, 3], integer: [1, 1, 0] };
  expect(objectiveStep(problemFrom({ ...given, rows: [[5, [2, 4, 1], Infinity]] }))).toBe(0);
  expect(objectiveStep(problemFrom({ ...given, rows: [], lower: [0, 0, 0.3], upper: [9, 9, 0.3] }))).toBe(4);
  expect(objectiveStep(problemFrom({ ...given, rows: [[5.5, [2, 4, 1], 5.5]] }))).toBe(2);
});
