import { describe, expect, test } from "vitest";
import { type Condition, objectiveOf, type Problem } from "../model/problem.ts";
import { complete, WorkMeter } from "../model/task.ts";
import { enumeratedOptimum, feasiblePoints, largestViolation } from "../testing/enumerate.ts";
import { loadOracle, relaxationOf } from "../testing/highs-oracle.ts";
import { type DenseProblem, type DenseRow, problemFrom, randomMip } from "../testing/random-problems.ts";
import type { Reduction } from "./outcome.ts";
import { preprocess, type PreprocessSettings } from "./preprocess.ts";
import { reducibleProblem } from "./testing/reducible-problems.ts";

const oracle = await loadOracle();
const MODES = ["on", "equal", "equalall", "sos", "trysos", "forcesos", "aggregate"] as const;

const run = (problem: Problem, settings: Partial<PreprocessSettings> = {}, meter = new WorkMeter()) =>
  complete(preprocess(problem, { mode: "on", effort: "full", tolerance: 1e-8, ...settings }, meter));

function reduced(dense: DenseProblem, settings?: Partial<PreprocessSettings>): Reduction {
  const outcome = run(problemFrom(dense), settings);
  if (outcome.status !== "reduced") throw new Error(`Preprocessing says ${outcome.status}`);
  return outcome;
}

function expectRestores(problem: Problem, reduction: Reduction, point: Float64Array, label: string): void {
  const values = reduction.restoreValues(point);
  const misses = [
    largestViolation(problem, values),
    Math.abs(objectiveOf(problem, values) - objectiveOf(reduction.problem, point)),
    ...reduction.reduceValues(values).map((value, column) => Math.abs(value - point[column])),
    ...values.map((value, column) => Number(problem.integer[column] && !Number.isInteger(value))),
  ];
  expect(Math.max(...misses), label).toBeLessThan(1e-6);
}

const CONDITIONS: Condition[] = [
  { kind: "set", order: 1, columns: Int32Array.of(2, 0, 1), weights: Float64Array.of(1, 2, 3) },
  { kind: "set", order: 2, columns: Int32Array.of(1, 2, 0), weights: Float64Array.of(1, 2, 3) },
  { kind: "semiContinuous", column: 2, lower: 2, upper: 3 },
  { kind: "indicator", trigger: 2, activeValue: 1, slack: 1 },
];

test("random MIPs keep their optimum, every point of theirs can be restored, and every rule takes part", () => {
  const fired = new Set<string>();
  for (let seed = 0; seed < 900; seed++) {
    const isPure = seed >= 200;
    const shape = { integerShare: isPure ? 1 : 0.6, boxed: isPure, mostColumns: 9, badlyScaled: seed % 11 === 0 };
    let problem = seed % 8 === 0 && !isPure ? randomMip(seed / 8) : reducibleProblem(seed, shape);
    if (isPure && seed % 5 === 0) problem = { ...problem, conditions: [CONDITIONS[seed % CONDITIONS.length]] };
    const solve = (given: Problem) => (isPure ? enumeratedOptimum(given) : oracle({ ...given, conditions: [] }));
    const optimum = solve(problem)?.objective;
    const cutoff = seed % 3 === 0 && optimum !== undefined ? optimum + (seed % 2) : undefined;
    const outcome = run(problem, { mode: MODES[seed % MODES.length], effort: seed % 13 ? "full" : "light", cutoff });
    const best = outcome.status === "reduced" ? solve(outcome.problem) : undefined;
    expect(best?.objective ?? Infinity, `seed ${seed}`).toBeCloseTo(optimum ?? Infinity, 5);
    if (outcome.status !== "reduced" || !best?.values) continue;
    for (const rule of outcome.counts.rules) fired.add(rule.name);
    const points = isPure ? feasiblePoints(outcome.problem).slice(0, 10) : [];
    for (const point of [best.values, ...points]) expectRestores(problem, outcome, point, `seed ${seed}`);
  }
  expect([...fired]).toEqual(
    expect.arrayContaining([
      "Bound tightening",
      "Cancelled entries",
      "Clique merging",
      "Coefficient strengthening",
      "Common divisors",
      "Dominated columns",
      "Dominated rows",
      "Doubleton equations",
      "Dual bound tightening",
      "Implied free columns",
      "Implied integers",
      "Objective cutoff",
      "Parallel columns",
      "Parallel rows",
      "Probing",
      "Shifted columns",
      "Slack columns",
    ]),
  );
});

describe("what branching alone cannot do", () => {
  test("a common divisor that the side lacks proves infeasibility", () => {
    const problem = problemFrom({ cost: [1, 1, 1], rows: [[100, [6, 15, -21], 100]], integer: true });
    expect(run(problem).status).toBe("infeasible");
  });

  test("a side is rounded to the next multiple of the divisor", () => {
    const { problem } = reduced({ cost: [22, 55], rows: [[4, [22, 55], Infinity]], lower: -Infinity, integer: true });
    expect(oracle(relaxationOf(problem)).objective).toBeCloseTo(11, 9);
  });

  test("a big M shrinks to what the demand needs", () => {
    const rows: DenseRow[] = [
      [7, [0, 1, 1], Infinity],
      [-Infinity, [-1e9, 1], 0],
    ];
    const { problem } = reduced({ cost: [500, 2, 90], rows, upper: [1, Infinity, Infinity], integer: [1, 0, 0] });
    expect(Math.max(0, ...problem.matrix.value.map(Math.abs))).toBeLessThanOrEqual(7);
    expect(oracle(problem).objective).toBeCloseTo(514, 9);
  });

  test("an equation in two unbounded integers is solved by residues", () => {
    const reduction = reduced({ cost: [1, 1], rows: [[1, [1001, -997], 1]], integer: true });
    expect([...reduction.restoreValues(new Float64Array(0))]).toEqual([748, 751]);
  });
});

describe("it ends on", () => {
  test.each([1e15, 1e20, 1e30])("a side of %d", (side) => {
    const { problem } = reduced({ cost: [-1, -2, -2.5], rows: [[-Infinity, [2, 4, 6], side]], integer: true });
    expect(problem.offset / side).toBeCloseTo(-0.5, 12);
  });

  test("rows that push two bounds up for ever", () => {
    const rows: DenseRow[] = [
      [1, [1, -1, 0], Infinity],
      [1, [0, 1, -1], Infinity],
      [1, [-1, 0, 1], Infinity],
    ];
    const meter = new WorkMeter();
    run(problemFrom({ cost: [1, -1, 1], rows, upper: 1e9, integer: true }), {}, meter);
    expect(meter.total).toBeLessThan(1e5);
  });
});

test("a small need behind a large coefficient still sets a binary", () => {
  const reduction = reduced({ cost: [1], rows: [[7, [1e9], Infinity]], upper: 1, integer: true });
  expect([...reduction.restoreValues(new Float64Array(0))]).toEqual([1]);
});

test("pairwise conflicts merge into one row", () => {
  const pairs = [0, 1, 2, 3].flatMap((first) => [0, 1, 2].slice(0, first).map((second) => [first, second]));
  const rows = pairs.map((pair): DenseRow => [-Infinity, [0, 1, 2, 3].map((at) => Number(pair.includes(at))), 1]);
  const { problem } = reduced({ cost: [-5, -6, -7, -8], rows, upper: 1, integer: true });
  expect(oracle(relaxationOf(problem)).objective).toBeCloseTo(-8, 9);
});

test("continuous columns do not keep bounds that a row implies", () => {
  const rows: DenseRow[] = [
    [-Infinity, [2, 3, 1], 12],
    [-Infinity, [3, 1, 2], 11],
  ];
  const { problem } = reduced({ cost: [-3, -3, -2.5], rows, integer: [0, 0, 1] });
  expect([...problem.columnUpper]).toEqual([Infinity, Infinity, 5]);
});

test("a cutoff below the optimum can leave nothing", () => {
  const problem = problemFrom({ cost: [3, 4], rows: [[3, [1, 2], Infinity]], upper: 3, integer: true });
  expect(run(problem, { cutoff: 7 }).status).toBe("reduced");
  expect(run(problem, { cutoff: 2 }).status).toBe("infeasible");
});

test("the columns of conditions stay, under their new numbers", () => {
  const conditions: Condition[] = [{ kind: "indicator", trigger: 1, activeValue: 1, slack: 3 }];
  const reduction = reduced({ cost: [1, -1, 1, -1], rows: [[1, [0, 1], 1]], upper: 1, integer: true, conditions });
  expect([...reduction.originalColumn]).toEqual([1, 3]);
  expect(reduction.problem.conditions).toEqual([{ kind: "indicator", trigger: 0, activeValue: 1, slack: 1 }]);
});

describe("modes", () => {
  const first: DenseRow = [-Infinity, [1, 1, 1], 1];
  const second: DenseRow = [-1, [0, 0, 0, -1, -1, -1], Infinity];
  const across: DenseRow = [-Infinity, [1, 0, 0, 1, 0, 0, 1], 1];
  const sized = (mode: PreprocessSettings["mode"], ...rows: DenseRow[]) => {
    const knapsack: DenseRow = [-Infinity, [11, 13, 17, 12, 14, 19, 7, 9], 40];
    const cost = [-12, -15, -20, -13, -16, -23, -8, -10];
    const { problem } = reduced(
      { cost, rows: [...rows, knapsack], upper: 1, integer: true },
      { mode, effort: "light" },
    );
    const equations = problem.rowLower.filter((lower, row) => lower === problem.rowUpper[row]).length;
    return { columns: problem.columnCount, equations, sets: problem.conditions.length };
  };

  test("equal gives slacks to cliques, equalall to every integer row", () => {
    expect(sized("on", first, second)).toEqual({ columns: 8, equations: 0, sets: 0 });
    expect(sized("equal", first, second)).toEqual({ columns: 10, equations: 2, sets: 0 });
    expect(sized("equalall", first, second)).toEqual({ columns: 11, equations: 3, sets: 0 });
  });

  test("aggregate adds a sum for each group of like columns", () => {
    expect(sized("aggregate", [-Infinity, [2, 2, 2, 3, 3, 3], 6])).toEqual({ columns: 10, equations: 2, sets: 0 });
  });

  test("sos needs disjoint sets that cover, trysos disjoint ones, forcesos neither", () => {
    const wider: DenseRow = [-Infinity, [0, 0, 0, 1, 1, 1, 1], 1];
    const sets = (...rows: DenseRow[]) =>
      (["sos", "trysos", "forcesos"] as const).map((mode) => sized(mode, ...rows).sets);
    expect(sets(first, wider)).toEqual([2, 2, 2]);
    expect(sets(first, second)).toEqual([0, 2, 2]);
    expect(sets(first, second, across)).toEqual([0, 0, 3]);
  });
});
