import { expect, test } from "vitest";
import { complete, WorkMeter } from "../model/task.ts";
import { largestViolation } from "../testing/enumerate.ts";
import { type DenseProblem, problemFrom } from "../testing/random-problems.ts";
import { preprocess } from "./preprocess.ts";
import { illConditionedProblem } from "./testing/reducible-problems.ts";

const run = (problem: ReturnType<typeof problemFrom>) =>
  complete(preprocess(problem, { mode: "on", effort: "full", tolerance: 1e-8 }, new WorkMeter()));

const CASES: [string, DenseProblem, number[]][] = [
  [
    "a value from a cancelling side meets a large coefficient",
    {
      cost: [-4, 8, -6, 1, -7],
      rows: [
        [20000, [0, -0.3, 20000], 20000],
        [-315240.00000000006, [525400, 17740, 0, 180], -315240.00000000006],
        [59.400000000000006, [0, 3, 0, 0, 6], 59.400000000000006],
        [80288996, [-5, 0, -7, 0, 8110000], 80288996],
      ],
      lower: [-2, 0, 0, 0, 0],
      upper: [98, 1, 4, 1, 100],
      integer: [0, 1, 1, 1, 0],
    },
    [-0.6000000000000001, 0, 1, 0, 9.9],
  ],
  [
    "a row all but forces a column that has a large coefficient elsewhere",
    {
      cost: [-3, -1, -6],
      rows: [
        [-Infinity, [2, 7700000], 60060000],
        [-15.600000000000001, [0, -2, 8], -15.600000000000001],
      ],
      lower: [0, 6.925, 0],
      upper: [1, 7.800000000006925, 0],
      integer: [1, 0, 1],
    },
    [0, 7.8, 0],
  ],
];

test.each(CASES)("the only feasible point survives where %s", (_, dense, point) => {
  const problem = problemFrom(dense);
  const outcome = run(problem);
  if (outcome.status !== "reduced") return expect(outcome.status).toBe("reduced");
  const image = outcome.reduceValues(Float64Array.from(point));
  expect(largestViolation(outcome.problem, image)).toBeLessThan(1e-7);
  expect(largestViolation(problem, outcome.restoreValues(image))).toBeLessThan(1e-7);
});

test("ill-conditioned feasible problems get no verdict", () => {
  const seeds = Array.from({ length: 1500 }, (_, seed) => seed);
  expect(seeds.filter((seed) => run(illConditionedProblem(seed, (seed % 4) / 3)).status !== "reduced")).toEqual([]);
});
