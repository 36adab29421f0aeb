import { expect, test } from "vitest";
import { marketSplit } from "../testing/hard-problems.ts";
import { callsOf, generated, trial } from "./testing/trials.ts";

const split = marketSplit(1, 4);

test("heuristics run in the tree, but take a small part of it", () => {
  const options = { maxNodes: 6000, heuristicsOnOff: "on" } as const;
  const bare = trial(split, { maxNodes: options.maxNodes });
  const run = trial(split, options);
  expect(callsOf(run, "rounding")).toBeGreaterThan(callsOf(trial(split, { ...options, maxNodes: 0 }), "rounding"));
  expect(callsOf(run, "rounding")).toBeLessThan(options.maxNodes / 10);
  expect(run.iterations).toBeLessThan(1.6 * bare.iterations);
});

test.each([
  ["Rins", "RINS"],
  ["Dins", "DINS"],
])("%s often runs at more nodes than on", (option, name) => {
  const calls = (keyword: string) =>
    callsOf(trial(split, { maxNodes: 5000, roundingHeuristic: "on", [option]: keyword }), name);
  expect(calls("often")).toBeGreaterThan(calls("on"));
});

test("Vnd intree skips the root", () => {
  const options = { roundingHeuristic: "on", VndVariableNeighborhoodSearch: "intree" } as const;
  expect(callsOf(trial(split, options), "VND")).toBe(0);
  expect(callsOf(trial(split, { ...options, maxNodes: 50 }), "VND")).toBeGreaterThan(0);
});

test("a heuristic that needs a solution waits for one", () => {
  expect(trial(generated("knapsack", 1), { Rins: "on", DivingGuided: "on" }).heuristics).toEqual([]);
});

test("runs repeat", () => {
  const trace = () =>
    trial(split, { maxNodes: 500, heuristicsOnOff: "on", DivingSome: "on" })
      .of("incumbent")
      .map(({ objective, finder, iterations }) => [objective, finder, iterations]);
  expect(trace()).toEqual(trace());
});

test("a heuristic whose solution ends the run is counted", () => {
  const run = trial(generated("knapsack", 1), { roundingHeuristic: "on", maxSolutions: 1 });
  expect(run.status).toBe("solutionLimit");
  expect(run.heuristics).toMatchObject([{ name: "rounding", calls: 1, successes: 1 }]);
});
