import { describe, expect, test } from "vitest";
import { Simplex } from "../lp/simplex.ts";
import type { LpSolution } from "../model/basis.ts";
import { objectiveOf, type Problem } from "../model/problem.ts";
import { complete, WorkMeter } from "../model/task.ts";
import { loadOracle } from "../testing/highs-oracle.ts";
import { type DenseProblem, problemFrom, randomLp } from "../testing/random-problems.ts";
import type { LpReduction } from "./outcome.ts";
import { presolveLp } from "./presolve.ts";
import { optimalityFaults } from "./testing/optimality.ts";
import { reducibleProblem } from "./testing/reducible-problems.ts";

const oracle = await loadOracle();

const presolved = (problem: Problem, passes = 5, tolerance = 1e-8) =>
  complete(presolveLp(problem, { passes, tolerance }, new WorkMeter()));

function reduced(dense: DenseProblem, passes?: number): LpReduction {
  const outcome = presolved(problemFrom(dense), passes);
  if (outcome.status !== "reduced") throw new Error(`Presolve says ${outcome.status}`);
  return outcome;
}

function simplex(problem: Problem, start?: LpSolution) {
  const lp = new Simplex(problem, new WorkMeter());
  if (start?.basis) lp.loadBasis(start.basis, start);
  const status = complete(start ? lp.solvePrimal() : lp.solve());
  const result = { status, pivots: lp.iterations, solution: lp.solution() };
  lp.dispose();
  return result;
}

test("random LPs come back optimal, with duals and a basis that needs no pivot, and every rule takes part", () => {
  const fired = new Set<string>();
  for (let seed = 0; seed < 500; seed++) {
    const shape = { integerShare: 0, mostColumns: seed % 2 ? 8 : 25, badlyScaled: seed % 5 === 1 };
    const problem = seed % 5 === 0 ? randomLp(seed) : reducibleProblem(seed, shape);
    const outcome = presolved(problem, [5, -5, -105][seed % 3]);
    const answer = oracle(problem);
    if (outcome.status !== "reduced") {
      const allowed = outcome.status === "infeasible" ? ["infeasible"] : ["infeasible", "unbounded"];
      expect(allowed, `seed ${seed}`).toContain(answer.status);
      continue;
    }
    for (const rule of outcome.counts.rules) fired.add(rule.name);
    const { status, solution } = simplex(outcome.problem);
    expect(status, `seed ${seed}`).toBe(answer.status);
    if (answer.status !== "optimal") continue;
    const restored = outcome.restoreSolution(solution);
    const withoutBasis = outcome.restoreSolution({ ...solution, basis: undefined });
    expect(objectiveOf(outcome.problem, solution.values), `seed ${seed}`).toBeCloseTo(answer.objective, 5);
    expect(optimalityFaults(problem, restored), `seed ${seed}`).toEqual([]);
    expect(optimalityFaults(problem, withoutBasis), `seed ${seed}`).toEqual([]);
    expect(withoutBasis.basis).toBeUndefined();
    expect(simplex(problem, restored).pivots, `seed ${seed}`).toBe(0);
  }
  expect([...fired].sort()).toEqual([
    "Bound tightening",
    "Dominated columns",
    "Doubleton equations",
    "Dual fixing",
    "Empty columns",
    "Empty rows",
    "Fixed columns",
    "Forcing rows",
    "Free column singletons",
    "Implied free columns",
    "Parallel columns",
    "Parallel rows",
    "Redundant rows",
    "Singleton rows",
    "Slack columns",
    "Tight rows",
  ]);
});

describe("passes", () => {
  const withSlack = (slackCost: number): DenseProblem => ({
    cost: [-3, -2, -4, slackCost],
    rows: [
      [9, [2, 1, 3, 1], 9],
      [-Infinity, [1, 3, 2], 8],
    ],
    upper: [4, 4, 4, 6],
  });

  test.each([
    [5, 0, 4],
    [-5, 0, 3],
    [-5, 1, 4],
    [-105, 1, 3],
  ])("%i with a slack of cost %i leaves %i columns", (passes, cost, columns) => {
    expect(reduced(withSlack(cost), passes).problem.columnCount).toBe(columns);
  });

  test("0 removes nothing", () => {
    expect(reduced({ cost: [1], rows: [[1, [2], 5]] }, 0).problem.rowCount).toBe(1);
  });

  test("more rounds remove more", () => {
    const columnsLeft = (passes: number): number => {
      let columns = 0;
      for (let seed = 0; seed < 200; seed++) {
        const outcome = presolved(reducibleProblem(seed, { integerShare: 0, mostColumns: 25 }), passes);
        if (outcome.status === "reduced") columns += outcome.problem.columnCount;
      }
      return columns;
    };
    expect(columnsLeft(5)).toBeLessThan(columnsLeft(1));
  });
});

test("the tolerance decides whether a near miss is infeasible", () => {
  const problem = problemFrom({ cost: [1, 1], rows: [[2.00001, [1, 1], Infinity]], upper: 1 });
  expect(presolved(problem, 5, 1e-8).status).toBe("infeasible");
  expect(presolved(problem, 5, 1e-4).status).toBe("reduced");
});

test("a column that pays without end means no optimum", () => {
  expect(presolved(problemFrom({ cost: [-1, 1], rows: [[1, [1, 1], Infinity]] })).status).toBe("noOptimum");
});

test("a huge bound that comes and goes leaves no error in a row's activity", () => {
  const { problem } = reduced({
    cost: [-1, -1, -1],
    rows: [
      [-Infinity, [1, 0, 0], 0.1],
      [-Infinity, [1, 2, 3], 0.5999999],
    ],
    upper: [3e10, 0.1, 0.1],
  });
  expect(problem.rowCount).toBe(1);
});

test("a side that is not a number is refused", () => {
  expect(() => reduced({ cost: [1, 1], rows: [[NaN, [1, 2], 3]] })).toThrow("Row 0 has a side that is not a number");
});

test("integrality and conditions are ignored", () => {
  const conditions = [{ kind: "semiContinuous", column: 0, lower: 2, upper: 3 }] as const;
  const reduction = reduced({ cost: [1], rows: [[1, [2], 5]], integer: true, conditions });
  expect(reduction.problem.conditions).toEqual([]);
  expect([...reduction.restoreValues(new Float64Array(0))]).toEqual([0.5]);
});
