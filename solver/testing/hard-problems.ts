import type { Problem } from "../model/problem.ts";
import { Random } from "../model/random.ts";
import { problemFrom, type DenseRow } from "./random-problems.ts";

/**
 * A market split problem (Cornuéjols and Dawande, 1999) with a slack on each side of each row. Solutions are easy
 * to find and the bound stays at zero: 3 rows take thousands of nodes, and 5 rows outlast any test.
 */
export function marketSplit(seed: number, rowCount: number): Problem {
  const random = new Random(seed);
  const binaries = 10 * (rowCount - 1);
  const isBinary = Array.from({ length: binaries + 2 * rowCount }, (_, column) => column < binaries);
  const rows = Array.from({ length: rowCount }, (_, row): DenseRow => {
    const demands = Array.from({ length: binaries }, () => random.integer(0, 99));
    const half = Math.floor(demands.reduce((sum, demand) => sum + demand) / 2);
    return [half, [...demands, ...Array<number>(2 * row).fill(0), 1, -1], half];
  });
  return problemFrom({
    cost: isBinary.map((binary) => Number(!binary)),
    rows,
    upper: isBinary.map((binary) => (binary ? 1 : Infinity)),
    integer: isBinary,
  });
}
