import { describe, expect, it } from "vitest";
import type { LpSolution } from "../model/basis.ts";
import type { Problem } from "../model/problem.ts";
import { Random } from "../model/random.ts";
import { complete, WorkMeter } from "../model/task.ts";
import { loadOracle } from "../testing/highs-oracle.ts";
import { problemFrom, randomLp, type DenseRow } from "../testing/random-problems.ts";
import { barrier } from "./barrier/barrier.ts";
import { crossover } from "./crossover.ts";
import { Simplex } from "./simplex.ts";

const oracle = await loadOracle();
const KINDS = ["boxed", "mixedBounds", "degenerate", "badlyScaled"] as const;

function interiorPoint(problem: Problem, iterationLimit?: number) {
  return complete(barrier(problem, { iterationLimit }, new WorkMeter())).solution;
}

/** Crosses over, solves, and checks the optimum. `pivots` are those that the solve still needed. */
function crossAndSolve(problem: Problem, point: LpSolution = interiorPoint(problem)) {
  const meter = new WorkMeter();
  const simplex = new Simplex(problem, meter);
  complete(crossover(simplex, problem, point, meter));
  const pushes = simplex.iterations;
  const vertex = simplex.values().slice();
  expect(complete(simplex.solvePrimal())).toBe("optimal");
  const wanted = oracle(problem).objective!;
  expect(Math.abs(simplex.objective - wanted)).toBeLessThan(1e-7 * (1 + Math.abs(wanted)));
  const pivots = simplex.iterations - pushes;
  simplex.dispose();
  return { vertex, pivots };
}

describe("crossover", () => {
  it("leaves next to nothing for the simplex to do", () => {
    let pivots = 0;
    for (let seed = 0; seed < 80; seed++) {
      pivots += crossAndSolve(randomLp(seed, KINDS[seed % 4], { columns: 40, rows: 25, density: 0.2 })).pivots;
    }
    expect(pivots).toBeLessThan(8);
  });

  it("takes the centre of a face of tied assignments to one optimal assignment", () => {
    const side = 12;
    const random = new Random(4);
    const cost = Array.from({ length: side * side }, () => random.integer(1, 3));
    const rows = Array.from({ length: 2 * side }, (_, row): DenseRow => {
      const isIn = (cell: number) => (row < side ? cell % side === row : Math.floor(cell / side) === row - side);
      return [1, cost.map((_, cell) => Number(isIn(cell))), 1];
    });
    const problem = problemFrom({ cost, rows });
    expect(interiorPoint(problem).values.some((value) => value > 0.1 && value < 0.9)).toBe(true);
    const { vertex, pivots } = crossAndSolve(problem);
    expect(vertex.filter((value) => Math.abs(value - 1) < 1e-9)).toHaveLength(side);
    expect(pivots).toBe(0);
  });

  it("does not start from interior columns that are only just independent", () => {
    // The sparse columns, which an LU prefers, form a chain in which each link multiplies an error by 100.
    const size = 20;
    const rows = Array.from({ length: size }, (_, row): DenseRow => {
      const chain = Array.from({ length: size }, (_, column) => (column === row ? 0.01 : Number(column === row + 1)));
      const dense = chain.map((_, column) => 1 + ((row * column * column + row * row + column) % 7));
      const coefficients = [...chain, ...dense];
      const side = coefficients.reduce((sum, value, column) => sum + value * (1 + column / 7), 0);
      return [side, coefficients, side];
    });
    const problem = problemFrom({ cost: new Array(2 * size).fill(0), rows });
    expect(crossAndSolve(problem).pivots).toBe(0);
  });

  it("still leads to the optimum from a point that is far from it", () => {
    for (let seed = 0; seed < 40; seed++) {
      const problem = randomLp(seed, KINDS[seed % 4], { columns: 20, rows: 12 });
      crossAndSolve(problem, interiorPoint(problem, seed % 3));
    }
  });
});
