import { describe, expect, it } from "vitest";
import { Random } from "../../model/random.ts";
import { lineOf, matrixFromLines, multiply, sparseDot, type SparseMatrix } from "../../model/sparse-matrix.ts";
import { complete, WorkMeter } from "../../model/task.ts";
import { rowGraph } from "./graph.ts";
import { minimumDegreeOrder } from "./minimum-degree.ts";
import { NormalFactor } from "./normal-factor.ts";
import { planFactor } from "./plan.ts";
import { factorStructure } from "./structure.ts";

const ROOMY = 1e7;
const range = (count: number) => [...Array(count).keys()];

function matrixOf(patterns: number[][], random = new Random(1)) {
  return matrixFromLines(
    patterns.map((rows) => ({
      index: Int32Array.from(rows),
      value: Float64Array.from(rows, () => (0.5 + random.next()) * (random.next() < 0.5 ? -1 : 1)),
    })),
  );
}

function randomPatterns(random: Random, size: number, count: number, longest: number) {
  return range(count).map(() => [...new Set(range(random.integer(0, longest)).map(() => random.integer(0, size - 1)))]);
}

function gridPatterns(side: number) {
  return range(side * side).flatMap((node) => [
    ...(node % side > 0 ? [[node - 1, node]] : []),
    ...(node >= side ? [[node - side, node]] : []),
  ]);
}

function denseSolve(matrix: SparseMatrix, weights: Float64Array, rightSide: Float64Array) {
  const size = rightSide.length;
  const lower = range(size).map(() => new Float64Array(size));
  weights.forEach((weight, column) => {
    const { index, value } = lineOf(matrix, column);
    index.forEach((row, i) => index.forEach((other, j) => (lower[row][other] += weight * value[i] * value[j])));
  });
  const solution = rightSide.slice();
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      for (let k = 0; k < j; k++) lower[i][j] -= lower[i][k] * lower[j][k];
      lower[i][j] = i === j ? Math.sqrt(lower[i][i]) : lower[i][j] / lower[j][j];
      solution[i] = i === j ? solution[i] / lower[i][i] : solution[i] - lower[i][j] * solution[j];
    }
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) solution[i] -= lower[k][i] * solution[k];
    solution[i] /= lower[i][i];
  }
  return solution;
}

function factorOf(matrix: SparseMatrix, size: number) {
  const plan = complete(planFactor(matrix, size, ROOMY, new WorkMeter()))!;
  const factor = new NormalFactor(matrix, plan);
  const solve = (weights: Float64Array, rightSide: Float64Array) => {
    const solution = new Float64Array(size);
    complete(factor.factorise(weights, new WorkMeter()));
    factor.solve(rightSide, solution);
    return solution;
  };
  return { plan, solve };
}

function normalProduct(matrix: SparseMatrix, weights: Float64Array, vector: Float64Array) {
  const inner = weights.map((weight, column) => weight * sparseDot(lineOf(matrix, column), vector));
  return multiply(matrix, inner, vector.length);
}

function relativeDistance(found: Float64Array, wanted: Float64Array) {
  const differences = found.map((value, row) => Math.abs(value - wanted[row]));
  return Math.max(...differences) / Math.max(...wanted.map(Math.abs));
}

const randomVector = (random: Random, size: number) => new Float64Array(size).map(() => 0.1 + random.next());

describe("NormalFactor", () => {
  it("agrees with a dense Cholesky factorisation, again after the weights change", () => {
    for (let seed = 0; seed < 100; seed++) {
      const random = new Random(seed);
      const size = random.integer(1, seed % 5 === 0 ? 160 : 40);
      const patterns = randomPatterns(random, size, random.integer(0, 2 * size), random.integer(2, 7));
      const matrix = matrixOf([...patterns, ...range(size).map((row) => [row])], random);
      const { solve } = factorOf(matrix, size);
      for (let round = 0; round < 2; round++) {
        const [weights, rightSide] = [randomVector(random, patterns.length + size), randomVector(random, size)];
        const distance = relativeDistance(solve(weights, rightSide), denseSolve(matrix, weights, rightSide));
        expect(distance, `seed ${seed}`).toBeLessThan(1e-11);
      }
    }
  });

  it("keeps dense columns out of the sparse factor, even where that leaves it singular", () => {
    const size = 300;
    const random = new Random(2);
    const sparse = range(size - 3).map((row) => [row, row + 1]);
    const matrix = matrixOf([range(size), ...sparse, ...range(4).map(() => range(size))], random);
    const { plan, solve } = factorOf(matrix, size);
    expect(plan.denseColumns).toHaveLength(5);
    expect(plan.structure.entries).toBeLessThan(4 * size);
    const weights = randomVector(random, sparse.length + 5);
    const rightSide = normalProduct(matrix, weights, randomVector(random, size));
    expect(relativeDistance(normalProduct(matrix, weights, solve(weights, rightSide)), rightSide)).toBeLessThan(1e-8);
  });

  it("solves consistent systems with dependent and empty rows", () => {
    for (let seed = 0; seed < 50; seed++) {
      const random = new Random(seed);
      const matrix = matrixOf([[0], ...randomPatterns(random, 40, 24, 6)], random);
      const weights = randomVector(random, 25);
      const rightSide = normalProduct(matrix, weights, randomVector(random, 40));
      const solution = factorOf(matrix, 40).solve(weights, rightSide);
      expect(relativeDistance(normalProduct(matrix, weights, solution), rightSide), `seed ${seed}`).toBeLessThan(1e-7);
    }
  });

  it("refuses a factor beyond the limit, whether the product or only the fill is too large", () => {
    const grid = matrixOf(gridPatterns(40));
    expect(complete(planFactor(grid, 1600, 1000, new WorkMeter()))).toBeUndefined();
    expect(complete(planFactor(grid, 1600, 10_000, new WorkMeter()))).toBeUndefined();
    expect(complete(planFactor(grid, 1600, 40_000, new WorkMeter()))).toBeDefined();
  });
});

describe("minimumDegreeOrder", () => {
  function operations(patterns: number[][], size: number) {
    const meter = new WorkMeter();
    const graph = complete(rowGraph(matrixOf(patterns), size, ROOMY, meter))!;
    const order = complete(minimumDegreeOrder(graph, meter));
    expect([...order.slice().sort()]).toEqual(range(size));
    const count = (nodes: Int32Array) => complete(factorStructure(graph, nodes, ROOMY, meter))!.operations;
    return { ordered: count(order), natural: count(Int32Array.from(range(size))) };
  }

  it("orders a tree, and a star with its crowded centre, without fill", () => {
    const random = new Random(3);
    const tree = range(499).map((node) => [random.integer(0, node), node + 1]);
    const star = range(499).map((node) => [0, node + 1]);
    // Two entries in a column make two operations; padding adds a few.
    expect(operations(tree, 500).ordered).toBeLessThan(2.1 * 500);
    expect(operations(star, 500).ordered).toBeLessThan(2.1 * 500);
  });

  it("beats the band order of a grid by far", () => {
    const { ordered, natural } = operations(gridPatterns(60), 3600);
    expect(ordered).toBeLessThan(natural / 4);
  });
});
