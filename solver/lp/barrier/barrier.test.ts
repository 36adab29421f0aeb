import { describe, expect, it } from "vitest";
import type { LinearProgram } from "../../model/model.ts";
import { objectiveOf, type Problem } from "../../model/problem.ts";
import { Random } from "../../model/random.ts";
import { lineOf, matrixFromLines, sparseDot } from "../../model/sparse-matrix.ts";
import { complete, WorkMeter } from "../../model/task.ts";
import { largestViolation } from "../../testing/enumerate.ts";
import { loadOracle } from "../../testing/highs-oracle.ts";
import { problemFrom, randomLp, type DenseProblem } from "../../testing/random-problems.ts";
import { barrier, type BarrierSample, type BarrierSettings } from "./barrier.ts";

const oracle = await loadOracle();
const run = (program: LinearProgram, settings: BarrierSettings = {}) =>
  complete(barrier(program, settings, new WorkMeter()));

/** Checks the objective, feasibility, and that the duals prove the optimum. */
function expectOptimum(problem: Problem, objective: number, label = "") {
  const { status, solution } = run(problem);
  const allowed = 1e-7 * (1 + Math.abs(objective));
  expect(status, label).toBe("optimal");
  expect(Math.abs(objectiveOf(problem, solution.values) - objective), label).toBeLessThan(allowed);
  expect(largestViolation(problem, solution.values), label).toBeLessThan(1e-6);
  const term = (dual: number, level: number, lower: number, upper: number) =>
    dual * (Math.abs(dual) < 1e-8 ? level : dual > 0 ? lower : upper);
  let bound = problem.offset;
  solution.duals.forEach((dual, row) => {
    bound += term(dual, solution.activities[row], problem.rowLower[row], problem.rowUpper[row]);
  });
  problem.cost.forEach((cost, column) => {
    const reducedCost = cost - sparseDot(lineOf(problem.matrix, column), solution.duals);
    bound += term(reducedCost, solution.values[column], problem.columnLower[column], problem.columnUpper[column]);
  });
  expect(Math.abs(bound - objective), label).toBeLessThan(allowed);
}

/** Covering rows, each with a column of its own, and `shared` columns of `length` random rows. */
function covering(rowCount: number, shared: number, length: number): Problem {
  const random = new Random(1);
  const lines = Array.from({ length: rowCount + shared }, (_, column) => {
    const rows = column < rowCount ? [column] : new Set(Array.from({ length }, () => random.integer(0, rowCount - 1)));
    return { index: Int32Array.from(rows), value: Float64Array.from(rows, () => random.integer(1, 9)) };
  });
  return {
    ...problemFrom({ cost: lines.map((line) => line.index.length * (1 + random.next())), rows: [] }),
    rowCount,
    rowLower: new Float64Array(rowCount).fill(1),
    rowUpper: new Float64Array(rowCount).fill(Infinity),
    matrix: matrixFromLines(lines),
  };
}

// prettier-ignore
const SOLVABLE: [string, number, DenseProblem][] = [
  ["no rows", -1, { cost: [1, -2], rows: [], upper: 3, offset: 5 }],
  ["no columns", 2, { cost: [], rows: [[-1, [], 1]], offset: 2 }],
  ["only free columns", 3, { cost: [1, 1], rows: [[3, [1, 1], 3], [1, [1, -1], 1]], lower: -Infinity }],
  ["no costs", 0, { cost: [0, 0], rows: [[2, [1, 1], 2]] }],
  ["dependent rows", 2, { cost: [1, 2], rows: [[2, [1, 1], 2], [4, [2, 2], 4], [-2, [-1, -1], -2]] }],
  ["empty and free rows", 1, { cost: [1], rows: [[0, [], 0], [-Infinity, [5], Infinity], [1, [1], 4]] }],
  ["a fixed column", 7, { cost: [3, 1], rows: [[3, [1, 1], 9]], lower: [2, 0], upper: [2, 5] }],
  ["no interior", 0, { cost: [-1, -1], rows: [[-Infinity, [1, 1], 0]] }],
  ["an unbounded optimal face", -4, { cost: [1, -1], rows: [[-4, [1, -1], Infinity]] }],
  ["bounds that stand for none", -4, { cost: [1, -1], rows: [[-4, [1, -1], 1e15], [1, [1, 1], 9]], lower: -1e20, upper: 1e20 }],
  ["a far bound that binds", -1e10, { cost: [-1, 0], rows: [[0, [1, -1], 1]], upper: 1e10 }],
];

// prettier-ignore
const UNSOLVABLE: [string, DenseProblem][] = [
  ["crossed bounds", { cost: [1], rows: [], lower: 2, upper: 1 }],
  ["a violated empty row", { cost: [1], rows: [[1, [], 2], [1, [1], 2]] }],
  ["an unbounded empty column", { cost: [1, -1], rows: [[1, [1], 2]] }],
  ["inconsistent dependent rows", { cost: [1, 1], rows: [[2, [1, 1], 2], [2.0001, [1, 1], 2.0001]] }],
  ["a small violation beside a huge side", { cost: [1, 1], rows: [[1e12, [1], 1e12], [-1, [0, 1], -1e-4]] }],
  ["a violation in a row of tiny numbers", { cost: [1], rows: [[2e-10, [1e-10], Infinity]], upper: 1 }],
  ["a ray of tiny cost", { cost: [-1e-10, 0], rows: [[0, [1, -1], 1]] }],
  ["a contradiction along a ray", { cost: [-1, 0], rows: [[1, [1, -1], Infinity], [-Infinity, [1, -1], 0]] }],
];

describe("barrier", () => {
  it("finds the optimum that HiGHS finds, and gives up soon where there is none", () => {
    for (let seed = 0; seed < 175; seed++) {
      const problem = randomLp(seed, undefined, seed % 10 === 0 ? { columns: 60, rows: 40, density: 0.15 } : {});
      const answer = oracle(problem);
      if (answer.status === "optimal") expectOptimum(problem, answer.objective, `seed ${seed}`);
      else expect(run(problem, { iterationLimit: 50 }).status, `seed ${seed}`).toMatch(/diverged|stalled/);
    }
  });

  it.each(SOLVABLE)("solves a program with %s", (_, objective, dense) => expectOptimum(problemFrom(dense), objective));

  it.each(UNSOLVABLE)("gives up on a program with %s", (_, dense) => {
    const { status, solution } = run(problemFrom(dense), { iterationLimit: 50 });
    expect(status).toMatch(/diverged|stalled/);
    expect(solution.values.every(Number.isFinite)).toBe(true);
  });

  it("solves a program with dense columns", () => {
    const problem = covering(600, 6, 900);
    expectOptimum(problem, oracle(problem).objective!);
  });

  it("reports each iteration, and obeys the limit", () => {
    const problem = randomLp(1, "boxed", { columns: 30, rows: 20 });
    const samples: BarrierSample[] = [];
    const { iterations } = run(problem, { onIteration: (sample) => samples.push(sample) });
    expect(samples.map((sample) => sample.iteration)).toEqual(Array.from({ length: iterations }, (_, at) => at + 1));
    expect(samples.at(-1)!.objective).toBeCloseTo(oracle(problem).objective!, 6);
    expect(samples.at(-1)!.primalInfeasibility).toBeLessThan(1e-7);
    expect(run(problem, { iterationLimit: 2 })).toMatchObject({ status: "iterationLimit", iterations: 2 });
  });

  it("pauses inside a factorisation", () => {
    const meter = new WorkMeter();
    const task = barrier(covering(900, 1500, 6), { iterationLimit: 1 }, meter);
    let longest = 0;
    for (let before = 0; !task.next().done; before = meter.total) longest = Math.max(longest, meter.total - before);
    expect(meter.total).toBeGreaterThan(2e7);
    expect(longest).toBeLessThan(2e6);
  });

  it("refuses a program whose factor would be enormous", () => {
    expect(run(covering(25_000, 12_000, 10))).toMatchObject({ status: "stalled", iterations: 0 });
  });
});
