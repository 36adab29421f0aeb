import { describe, expect, it } from "vitest";
import type { Problem } from "../../model/problem.ts";
import { Random } from "../../model/random.ts";
import { matrixFromLines } from "../../model/sparse-matrix.ts";
import { WorkMeter } from "../../model/task.ts";
import { loadOracle } from "../../testing/highs-oracle.ts";
import { problemFrom, randomMip, type DenseRow } from "../../testing/random-problems.ts";
import { separateRounds } from "../../testing/separation.ts";
import { watch } from "../../testing/solving.ts";
import type { CutFamily } from "../family.ts";
import { cliqueCuts } from "./clique-cuts.ts";
import { CoverLifting } from "./cover-lifting.ts";
import { flowCovers } from "./flow-covers.ts";
import { knapsackCovers } from "./knapsack-covers.ts";
import { mixedIntegerRounding } from "./mixed-integer-rounding.ts";
import { probing } from "./probing.ts";
import { residualCapacity } from "./residual-capacity.ts";
import { lotSizing } from "./testing/problems.ts";
import { zeroHalf } from "./zero-half.ts";

/** Packs the vertices of a graph, each worth 1 unless `cost` says otherwise. */
function packing(count: number, edges: number[][], cost: number[] = Array(count).fill(-1)): Problem {
  const rows = edges.map((edge): DenseRow => [-Infinity, cost.map((_, column) => Number(edge.includes(column))), 1]);
  return problemFrom({ cost, rows, upper: 1, integer: true });
}

const cycle = (count: number) =>
  packing(
    count,
    Array.from({ length: count }, (_, at) => [at, (at + 1) % count]),
  );

/** The first round's cuts, each as its coefficients by column and then its side. */
function firstCuts(problem: Problem, family: CutFamily): number[][] {
  return separateRounds(problem, [family], { rounds: 1 }).cuts.map(({ index, value, upper }) => {
    const line = [...new Array(problem.columnCount).fill(0), upper];
    index.forEach((column, entry) => (line[column] = value[entry]));
    return line;
  });
}

const knapsack = problemFrom({
  cost: [-6, -6, -6, -9],
  rows: [[-Infinity, [5, 5, 5, 12], 13]],
  upper: 1,
  integer: true,
});
/** Two flows of at most 6 in one pipe, which comes in units of 10. */
const pipe = problemFrom({
  cost: [-3, -3, 20],
  rows: [[-Infinity, [1, 1, -10], 0]],
  upper: [6, 6, 5],
  integer: [false, false, true],
});
/** Two sources of capacity 6, with a charge for opening, meet a demand of 8. */
const sources = problemFrom({
  cost: [0, 0, 10, 10],
  rows: [
    [8, [1, 1], 8],
    [-Infinity, [1, 0, -6], 0],
    [-Infinity, [0, 1, 0, -6], 0],
  ],
  upper: [Infinity, Infinity, 1, 1],
  integer: [false, false, true, true],
});
const plan = lotSizing([4, 9, 3, 7, 8, 2, 6, 5], 12);

it.each([
  { family: mixedIntegerRounding, problem: plan },
  { family: knapsackCovers, problem: knapsack },
  { family: flowCovers, problem: sources },
  { family: cliqueCuts, problem: cycle(3) },
  { family: zeroHalf, problem: cycle(7) },
  { family: probing, problem: plan },
  { family: residualCapacity, problem: pipe },
])("$family.name alone raises the root bound", ({ family, problem }) => {
  const alone = { presolve: "off", preprocess: "off", heuristicsOnOff: "off", cutsOnOff: "off", maxNodes: 0 } as const;
  const [{ before, after, generators }] = watch(problem, { ...alone, [family.option]: "root" }).of("rootDone");
  expect(generators.map(({ name }) => name)).toEqual([family.name]);
  expect(after).toBeGreaterThan(before + 0.4);
});

it("MIR closes the gap of lot sizing, which takes sums of rows and variable bounds", async () => {
  const { objective = NaN } = (await loadOracle())(plan);
  const { before, after } = separateRounds(plan, [mixedIntegerRounding], { rounds: 15 });
  expect((after - before) / (objective - before)).toBeGreaterThan(0.95);
});

it("flow covers and residual capacity cuts reach the optimum of their smallest cases", () => {
  expect(separateRounds(sources, [flowCovers]).after).toBeCloseTo(20);
  expect(separateRounds(pipe, [residualCapacity]).after).toBeCloseTo(-10);
});

it("zero-half cuts find the odd cycle, and nothing in an even one", () => {
  expect(firstCuts(cycle(7), zeroHalf)).toEqual([[1, 1, 1, 1, 1, 1, 1, 3]]);
  expect(firstCuts(cycle(6), zeroHalf)).toEqual([]);
});

describe("knapsack covers", () => {
  it("lift an item that is 0 to more than 1", () => {
    expect(firstCuts(knapsack, knapsackCovers)).toEqual([[1, 1, 1, 2, 2]]);
  });

  it("come from a row with a continuous and a general integer column at their bounds", () => {
    const rows: DenseRow[] = [[-Infinity, [5, 5, 5, 1, -2], 7]];
    const problem = problemFrom({ cost: [-6, -6, -6, 1, 1], rows, upper: [1, 1, 1, 9, 3], integer: [1, 1, 1, 0, 1] });
    expect(firstCuts(problem, knapsackCovers)).toEqual([[1, 1, 1, 0, 0, 2]]);
  });

  it("give each item the largest coefficient that is valid", () => {
    for (let seed = 0; seed < 60; seed++) {
      const random = new Random(seed);
      const weights = Array.from({ length: 8 }, () => random.integer(2, 12));
      const cover = weights.slice(0, 3).sort((first, second) => first - second);
      weights.splice(0, 3, ...cover);
      const room = cover[0] + cover[1] + cover[2] - 1;
      const lifting = new CoverLifting(new WorkMeter());
      lifting.start(cover, room);
      const held = weights[4] + weights[5];
      weights[3] = Math.min(weights[3], room);
      const coefficients = [
        1,
        1,
        1,
        lifting.liftUp(weights[3]),
        lifting.liftDown(weights[4]),
        lifting.liftDown(weights[5]),
      ];
      coefficients.push(lifting.liftUpAtEnd(weights[6]), lifting.liftUpAtEnd(weights[7]));
      const sum = (values: number[], set: number) =>
        values.reduce((total, each, at) => total + each * ((set >> at) & 1), 0);
      const fitting = [...Array(256).keys()].filter((set) => sum(weights, set) <= room + held);
      for (const item of [3, 4, 5, 6, 7]) {
        const withItem = fitting.filter((set) => (set >> item) & 1);
        if (withItem.length > 0) expect(Math.max(...withItem.map((set) => sum(coefficients, set)))).toBe(lifting.side);
      }
      expect(Math.max(...fitting.map((set) => sum(coefficients, set)))).toBe(lifting.side);
    }
  });
});

describe("clique cuts", () => {
  it("take in a literal that is 0", () => {
    const edges = [
      [0, 1, 3],
      [1, 2, 3],
      [0, 2],
    ];
    expect(firstCuts(packing(4, edges, [-2, -2, -2, -1]), cliqueCuts)).toEqual([[1, 1, 1, 1, 1]]);
  });

  it("take in the cheapest literals of a very wide model", () => {
    // Columns 0 to 2 form a triangle. All others lie in all three rows, and the last one is the best of them.
    const count = 9000;
    const triangle = cycle(3);
    const rowsOf = (column: number) => [0, 1, 2].filter((row) => row !== column);
    const wide: Problem = {
      ...triangle,
      columnCount: count,
      cost: Float64Array.from({ length: count }, (_, column) => (column < 3 ? -1 : -column / count)),
      columnLower: new Float64Array(count),
      columnUpper: new Float64Array(count).fill(1),
      integer: new Uint8Array(count).fill(1),
      matrix: matrixFromLines(
        Array.from({ length: count }, (_, column) => ({
          index: Int32Array.from(rowsOf(column)),
          value: Float64Array.from(rowsOf(column), () => 1),
        })),
      ),
    };
    const [{ index }] = separateRounds(wide, [cliqueCuts], { rounds: 1 }).cuts;
    expect(index.length).toBeLessThan(count / 10);
    expect([...index]).toEqual(expect.arrayContaining([0, 1, 2, count - 1]));
  });
});

it.each([mixedIntegerRounding, knapsackCovers, flowCovers, residualCapacity])(
  "$name spends nothing on set packing",
  (family) => {
    expect(separateRounds(cycle(7), [family]).work).toBe(0);
  },
);

it.each([mixedIntegerRounding, knapsackCovers, flowCovers, probing, residualCapacity])(
  "$name heeds the work limit",
  (family) => {
    const problem = randomMip(1, "fixedCharge", { columns: 400, rows: 160 });
    const spent = (work: number) => separateRounds(problem, [family], { rounds: 1, work }).work;
    expect(spent(500)).toBeLessThan(spent(2_000_000) / 2);
  },
);
