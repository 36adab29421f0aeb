/** Debian's PuLP, with COIN_CMD pointing at fathom. */
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { FATHOM, ROOT, scratchFolder } from "./testing/programs.ts";

const { run } = scratchFolder();
const near = (values) => values.map((value) => expect.closeTo(value, 6));
let outcomes;

beforeAll(() => {
  const { log, stderr } = run("/usr/bin/python3", [join(ROOT, "peers/testing/pulp-cases.py"), FATHOM]);
  if (!log) throw new Error(stderr);
  outcomes = JSON.parse(log);
});

it.each(["maximum", "lpFormat", "settings", "warm"])("gets the optimum of a maximisation: %s", (name) => {
  expect(outcomes[name]).toMatchObject({ status: "Optimal", solution: "Optimal Solution Found", valid: true });
  expect(outcomes[name].objective).toBeCloseTo(13.75);
});

it.each(["linear", "relaxed"])("gets duals and reduced costs in the model's own sign: %s", (name) => {
  expect(outcomes[name]).toMatchObject({
    objective: expect.closeTo(13.8),
    duals: near([1, 0, 1]),
    reducedCosts: near([0, -3, 0]),
  });
});

it("has its settings and its warm start taken", () => {
  expect(outcomes.settings.log).toContain("threads was changed from 0 to 2");
  expect(outcomes.settings.log).not.toMatch(/No match|illegal|Possible options|valid range/);
  expect(outcomes.warm.log).toContain("MIPStart provided solution with cost 9.9");
});

it.each([
  ["infeasible", "Infeasible"],
  ["integerInfeasible", "Infeasible"],
  ["unbounded", "Unbounded"],
  ["timeWithout", "Not Solved"],
])("gets the status of %s", (name, status) => expect(outcomes[name].status).toBe(status));

it("gets a feasible point at a time limit", () => {
  expect(outcomes.timeWithSolution).toMatchObject({ solution: "Solution Found", valid: true });
  expect(outcomes.timeWithSolution.log).toContain("Result - Stopped on time limit");
});
