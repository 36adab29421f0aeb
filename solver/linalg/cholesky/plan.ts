/**
 * Decides how A·W·Aᵀ will be factorised. One column of length n fills an n × n block of the product, so long columns
 * may be kept out of the sparse factor and carried in product form. Both ways are analysed, and the cheaper one wins.
 */
import { entryCount, type SparseMatrix } from "../../model/sparse-matrix.ts";
import type { Task, WorkMeter } from "../../model/task.ts";
import { rowGraph } from "./graph.ts";
import { minimumDegreeOrder } from "./minimum-degree.ts";
import { factorStructure, type FactorStructure } from "./structure.ts";
import { OPERATIONS_PER_WORK } from "./supernodal.ts";

/** A column may be dense if it is longer than this, and than `DENSE_RATIO` times the median column. */
const DENSE_LENGTH = 40;
const DENSE_RATIO = 10;
/** The product form takes time quadratic in its number of columns. */
const DENSE_COUNT_LIMIT = 1000;
/** A factorisation is followed by about this many triangular solves. */
const SOLVES_PER_FACTORISATION = 12;

export interface FactorPlan {
  readonly denseColumns: Int32Array;
  /** A with its dense columns emptied. */
  readonly sparsePart: SparseMatrix;
  readonly structure: FactorStructure;
  /** The work of a factorisation and its solves. */
  readonly work: number;
}

/** Gives undefined when no plan keeps within `entryLimit` stored numbers. */
export function* planFactor(
  columns: SparseMatrix,
  rowCount: number,
  entryLimit: number,
  meter: WorkMeter,
): Task<FactorPlan | undefined> {
  const lengths = columns.start.subarray(1).map((end, column) => end - columns.start[column]);
  const capacity = Math.min(DENSE_COUNT_LIMIT, Math.floor(entryLimit / (4 * rowCount)));
  const dense = denseCandidates(lengths, capacity);
  const longest = lengths.reduce((most, length) => Math.max(most, length), 0);
  const split = dense.length > 0 ? yield* planWith(dense, columns, rowCount, entryLimit, meter) : undefined;
  // The longest column alone forces a dense block, which often settles the matter without a second analysis.
  if (longest ** 2 / 2 > entryLimit || (split && split.work < longest ** 3 / 6 / OPERATIONS_PER_WORK)) return split;
  const whole = yield* planWith(new Int32Array(0), columns, rowCount, entryLimit, meter);
  return split && (!whole || split.work < whole.work) ? split : whole;
}

/** The longest of the columns that stand out, at most `capacity` of them. */
function denseCandidates(lengths: Int32Array, capacity: number): Int32Array {
  const median = lengths.slice().sort()[lengths.length >> 1];
  const threshold = Math.max(DENSE_LENGTH, DENSE_RATIO * median);
  const candidates: number[] = [];
  for (let column = 0; column < lengths.length; column++) if (lengths[column] > threshold) candidates.push(column);
  candidates.sort((first, second) => lengths[second] - lengths[first]);
  return Int32Array.from(candidates.slice(0, capacity)).sort();
}

function* planWith(
  denseColumns: Int32Array,
  columns: SparseMatrix,
  rowCount: number,
  entryLimit: number,
  meter: WorkMeter,
): Task<FactorPlan | undefined> {
  const denseEntries = denseColumns.length * rowCount;
  const sparseLimit = entryLimit - 2 * denseEntries;
  const sparsePart = denseColumns.length > 0 ? withEmptied(columns, denseColumns) : columns;
  const graph = yield* rowGraph(sparsePart, rowCount, sparseLimit, meter);
  if (!graph) return undefined;
  const order = yield* minimumDegreeOrder(graph, meter);
  const structure = yield* factorStructure(graph, order, sparseLimit, meter);
  if (!structure) return undefined;
  const solves = SOLVES_PER_FACTORISATION + denseColumns.length;
  const work = structure.operations / OPERATIONS_PER_WORK + solves * (structure.entries + denseEntries);
  return { denseColumns, sparsePart, structure, work };
}

/** `emptied` is ascending. */
function withEmptied(columns: SparseMatrix, emptied: Int32Array): SparseMatrix {
  const start = new Int32Array(columns.start.length);
  const index = new Int32Array(entryCount(columns));
  const value = new Float64Array(index.length);
  let end = 0;
  for (let column = 0, skipped = 0; column + 1 < start.length; column++) {
    if (skipped < emptied.length && emptied[skipped] === column) skipped++;
    else {
      for (let entry = columns.start[column]; entry < columns.start[column + 1]; entry++) {
        index[end] = columns.index[entry];
        value[end++] = columns.value[entry];
      }
    }
    start[column + 1] = end;
  }
  return { start, index: index.subarray(0, end), value: value.subarray(0, end) };
}
