/**
 * A problem as a coloured graph (Salvagnin, 2005): a vertex for each column and then each row, and an edge for each
 * entry. Its automorphisms are the permutations of the columns that leave the problem as it is.
 */
import { columnsOf, type Problem } from "../../model/problem.ts";
import { entryCount, type SparseMatrix } from "../../model/sparse-matrix.ts";

export interface Graph {
  readonly size: number;
  /** The neighbours of each vertex, with the coefficients. */
  readonly edges: SparseMatrix;
  /** For each edge, a scrambled form of its coefficient. */
  readonly weight: Int32Array;
  /** Orders the vertices by colour: integer columns, other columns, rows. It is zero for two of one colour. */
  compare(first: number, second: number): number;
}

const FIRST_MULTIPLIER = 0x7feb352d;
const SECOND_MULTIPLIER = 0x2c1b3c6d;

/** Folds a number into a hash. */
export function mix(hash: number, next: number): number {
  const first = Math.imul(hash ^ (hash >>> 16) ^ next, FIRST_MULTIPLIER);
  const second = Math.imul(first ^ (first >>> 15), SECOND_MULTIPLIER);
  return ((second ^ (second >>> 16)) + 1) | 0;
}

function edgesOf({ matrix, columnCount, rowCount }: Problem, rows: SparseMatrix): SparseMatrix {
  const entries = entryCount(matrix);
  const start = new Int32Array(columnCount + rowCount + 1);
  const index = new Int32Array(2 * entries);
  const value = new Float64Array(2 * entries);
  start.set(matrix.start.subarray(0, columnCount));
  for (let row = 0; row <= rowCount; row++) start[columnCount + row] = entries + rows.start[row];
  for (let entry = 0; entry < entries; entry++) index[entry] = columnCount + matrix.index[entry];
  index.set(rows.index.subarray(0, entries), entries);
  value.set(matrix.value.subarray(0, entries));
  value.set(rows.value.subarray(0, entries), entries);
  return { start, index, value };
}

/** `rows` is the matrix by row. A column that is part of a condition gets a colour of its own. */
export function graphOf(problem: Problem, rows: SparseMatrix): Graph {
  const { columnCount, rowCount, integer, cost, columnLower, columnUpper, rowLower, rowUpper } = problem;
  const edges = edgesOf(problem, rows);
  const halves = new Int32Array(edges.value.buffer);
  const weight = new Int32Array(edges.index.length);
  for (let edge = 0; edge < weight.length; edge++) weight[edge] = mix(mix(1, halves[2 * edge]), halves[2 * edge + 1]);
  const label = new Int32Array(columnCount);
  for (const condition of problem.conditions) for (const column of columnsOf(condition)) label[column] = column + 1;
  // The difference of two equal infinities is NaN, which `||` passes over as it does zero.
  const compare = (first: number, second: number): number => {
    if (first < columnCount !== second < columnCount) return first - second;
    if (first >= columnCount) {
      const [one, other] = [first - columnCount, second - columnCount];
      return rowLower[one] - rowLower[other] || rowUpper[one] - rowUpper[other] || 0;
    }
    return (
      integer[second] - integer[first] ||
      cost[first] - cost[second] ||
      columnLower[first] - columnLower[second] ||
      columnUpper[first] - columnUpper[second] ||
      label[first] - label[second]
    );
  };
  return { size: columnCount + rowCount, edges, weight, compare };
}

/** Whether a permutation that keeps the colours also keeps every edge. `scratch` is all zero, and is left so. */
export function keepsEdges({ size, edges }: Graph, image: Int32Array, scratch: Float64Array): boolean {
  const { start, index, value } = edges;
  for (let vertex = 0; vertex < size; vertex++) {
    const other = image[vertex];
    if (other === vertex) continue;
    let same = start[vertex + 1] - start[vertex] === start[other + 1] - start[other];
    for (let edge = start[other]; edge < start[other + 1]; edge++) scratch[index[edge]] = value[edge];
    for (let edge = start[vertex]; edge < start[vertex + 1]; edge++)
      same &&= scratch[image[index[edge]]] === value[edge];
    for (let edge = start[other]; edge < start[other + 1]; edge++) scratch[index[edge]] = 0;
    if (!same) return false;
  }
  return true;
}
