import { describe, expect, test } from "vitest";
import { marketSplit } from "../../testing/hard-problems.ts";
import { randomMip } from "../../testing/random-problems.ts";
import { heuristics } from "../list.ts";
import { bestOf, callsOf, generated, integerNetwork, seeds, trial } from "../testing/trials.ts";

const NAME = "DiveCoefficient";
const dives = heuristics.filter(({ option }) => option.startsWith("Diving"));

test("no two dives behave alike", () => {
  const traces = dives.map(({ option }) =>
    seeds(4)
      .map((seed) => trial(generated("knapsack", seed), { roundingHeuristic: "on", [option]: "on" }).iterations)
      .join(),
  );
  expect(new Set(traces).size).toBe(dives.length);
});

describe("diveOpt", () => {
  const split = marketSplit(1, 4);
  const calls = (diveOpt: number, maxNodes: number, more = {}) =>
    callsOf(trial(split, { DivingCoefficient: "on", diveOpt, maxNodes, ...more }), NAME);
  // No solution is below this cutoff, and there is no incumbent to be had.
  const hopeless = { cutoff: 0.5 };

  test("0 stops the dives", () => expect(calls(0, 300)).toBe(0));

  test.each([-1, 1, 2, 6])("%i dives at the root and in the tree", (diveOpt) => {
    expect(calls(diveOpt, 0)).toBe(2);
    expect(calls(diveOpt, 3000)).toBeGreaterThan(2);
  });

  test("3 dives at the root while there is no solution", () => {
    expect(calls(3, 1000, { roundingHeuristic: "on" })).toBe(0);
    expect(calls(3, 1000, hopeless)).toBe(2);
  });

  test("4 dives at the root until its own success", () => {
    expect(calls(4, 1000)).toBe(1);
    expect(calls(4, 1000, hopeless)).toBe(2);
  });

  test("5 dives in the tree only while there is no solution", () => {
    expect(calls(5, 1000)).toBe(2);
    expect(calls(5, 1000, hopeless)).toBeGreaterThan(2);
  });

  test("7 dives four times at most, or twice with a solution", () => {
    expect(calls(7, 3000)).toBe(2);
    expect(calls(7, 3000, hopeless)).toBe(4);
  });

  test("adding 10 runs all six at the root only, and adding 20 in the tree too", () => {
    const statistics = (diveOpt: number) => trial(split, { diveOpt, maxNodes: 3000 }).heuristics;
    const total = (diveOpt: number) => statistics(diveOpt).reduce((sum, { calls }) => sum + calls, 0);
    expect(statistics(12)).toHaveLength(6);
    expect(total(12)).toBe(trial(split, { diveOpt: 12 }).heuristics.reduce((sum, { calls }) => sum + calls, 0));
    expect(total(22)).toBeGreaterThan(total(12));
  });

  test("adding 100 lifts the limit on a dive's work", () => {
    const problem = randomMip(1, "knapsack", { columns: 400, rows: 80 });
    const iterations = (diveOpt: number) =>
      trial(problem, { DivingCoefficient: "on", diveOpt, diveSolves: 1000 }).iterations;
    expect(iterations(104)).toBeGreaterThan(iterations(4));
  });
});

describe("diveSolves", () => {
  test("limits the LPs of a dive", () => {
    const run = (diveSolves: number) => trial(generated("knapsack", 1), { DivingFractional: "on", diveSolves });
    expect(run(4).iterations).toBeLessThan(run(100).iterations);
    expect(bestOf(run(4))).toBeGreaterThan(bestOf(run(100)));
  });

  test("each last digit treats whole general integers in its own way", () => {
    const problems = [...seeds(12).map(integerNetwork), ...seeds(12).map((seed) => generated("general", seed, 24))];
    const trace = (diveSolves: number) =>
      problems.map((problem) => trial(problem, { DivingFractional: "on", diveSolves }).iterations).join();
    expect(new Set([100, 101, 102, 103].map(trace)).size).toBe(4);
    expect(trace(104)).toBe(trace(100));
  });
});
