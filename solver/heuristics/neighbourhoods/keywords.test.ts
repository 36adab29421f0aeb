import { expect, test } from "vitest";
import { marketSplit } from "../../testing/hard-problems.ts";
import { findersOf, generated, seeds, subProblemSizes, trial, tripleCover } from "../testing/trials.ts";

const isRising = (counts: number[]) => counts.every((count, item) => item === 0 || count > counts[item - 1]);

test("RENS searches as many nodes as its keyword names", () => {
  const problem = tripleCover(1, 50);
  const iterations = (["on", "200", "1000", "10000"] as const).map((Rens) => trial(problem, { Rens }).iterations);
  expect(iterations).toSatisfy(isRising);
});

test("RENS frees more under dj, djbefore and usesolution", () => {
  const size = (Rens: "on" | "dj" | "djbefore" | "usesolution", goal: "optimum" | "heuristics" = "optimum") =>
    seeds(4)
      .flatMap((seed) =>
        subProblemSizes(trial(generated("knapsack", seed), { Rens, roundingHeuristic: "both" }, { goal }), "RENS"),
      )
      .reduce((sum, columns) => sum + columns, 0);
  expect(size("dj")).toBeGreaterThan(size("on"));
  expect(size("usesolution")).toBeGreaterThan(size("on"));
  expect(size("dj", "heuristics")).toBe(0);
  expect(size("djbefore", "heuristics")).toBeGreaterThan(size("on"));
});

test("proximity search takes as many nodes as its keyword names", () => {
  const iterations = (["10", "100", "300", "plus1500"] as const).map(
    (proximitySearch) => trial(marketSplit(1, 5), { roundingHeuristic: "on", proximitySearch }).iterations,
  );
  expect(iterations).toSatisfy(isRising);
});

test.each(["on", "both", "before"] as const)("combine %squick searches less", (mode) => {
  const sources = { roundingHeuristic: mode, DivingFractional: mode, randomizedRounding: mode };
  const [quick, full] = ([`${mode}quick`, mode] as const).map((combineSolutions) =>
    seeds(4).reduce(
      (sum, seed) => sum + trial(generated("knapsack", seed), { ...sources, combineSolutions }).iterations,
      0,
    ),
  );
  expect(quick).toBeLessThan(full);
});

test("local branching changes at most 10 binaries at a time", () => {
  const problem = generated("knapsack", 1, 60);
  const run = trial(
    problem,
    { localTreeSearch: "on", maxSolutions: 2 },
    { start: new Float64Array(problem.columnCount) },
  );
  expect(findersOf(run)).toEqual(["MIPStart", "local branching"]);
  expect(run.solution?.values.reduce((sum, value) => sum + value)).toBeLessThanOrEqual(10);
  expect(
    trial(problem, { roundingHeuristic: "on" }).solution?.values.reduce((sum, value) => sum + value),
  ).toBeGreaterThan(10);
});
