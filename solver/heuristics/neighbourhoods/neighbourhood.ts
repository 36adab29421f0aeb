/** The sub-MIP engine: a part of the problem, cut out by bounds and rows, that gets a small search. */
import type { Row } from "../../lp/rows.ts";
import { withRows } from "../../model/extra-rows.ts";
import type { Problem } from "../../model/problem.ts";
import type { Random } from "../../model/random.ts";
import type { SparseMatrix, SparseVector } from "../../model/sparse-matrix.ts";
import type { Task } from "../../model/task.ts";
import type { SubProblemOutcome } from "../context.ts";
import type { Workbench } from "../workbench.ts";

export const USUAL_NODE_LIMIT = 200;
/** Preprocessing is granted this many passes over the matrix beyond the deadline, so that a search can begin. */
const SET_UP_PASSES = 10;
/** What building a search costs, however small it is. */
const SET_UP_WORK = 200_000;

export interface SearchSettings {
  readonly finder: string;
  readonly deadline: number;
  readonly nodeLimit?: number;
  /** Without it, no size is too large. */
  readonly largestShare?: number;
  /** Replaces the objective. */
  readonly cost?: Float64Array;
}

/** Starts from the global bounds, whatever the node. */
export class Neighbourhood {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly rows: Row[] = [];
  private readonly bench: Workbench;

  constructor(bench: Workbench) {
    this.bench = bench;
    this.lower = bench.context.domain.globalLower.slice();
    this.upper = bench.context.domain.globalUpper.slice();
  }

  /** A range that misses the bounds is ignored: a known solution may lie outside what has been proved since. */
  restrict(column: number, lower: number, upper: number): void {
    if (lower > this.upper[column] || upper < this.lower[column]) return;
    this.lower[column] = Math.max(this.lower[column], lower);
    this.upper[column] = Math.min(this.upper[column], upper);
  }

  fix(column: number, value: number): void {
    const level = this.bench.context.problem.integer[column] ? Math.round(value) + 0 : value;
    this.restrict(column, level, level);
  }

  /** The integer columns that are not fixed. */
  freeIntegers(): Int32Array {
    return this.bench.integers.filter((column) => this.lower[column] < this.upper[column]);
  }

  /** Over the binaries among `columns`: a sum that rises by 1 for each that differs from `centre`. */
  flipCount(centre: Float64Array, columns = this.freeIntegers()): SparseVector {
    const index = columns.filter((column) => this.bench.isBinary(column));
    return { index, value: Float64Array.from(index, (column) => (centre[column] > this.lower[column] ? -1 : 1)) };
  }

  limitFlips(centre: Float64Array, most: number, columns?: Int32Array): void {
    const { index, value } = this.flipCount(centre, columns);
    const least = index.reduce(
      (sum, column, item) => sum + (value[item] < 0 ? -this.upper[column] : this.lower[column]),
      0,
    );
    if (index.length > 0) this.rows.push({ index, value, lower: -Infinity, upper: least + most });
  }

  *search({
    finder,
    deadline,
    nodeLimit = USUAL_NODE_LIMIT,
    largestShare = Infinity,
    cost,
  }: SearchSettings): Task<SubProblemOutcome> {
    const { context, passWork } = this.bench;
    const bounded: Problem = {
      ...context.problem,
      ...(cost && { cost, offset: 0 }),
      matrix: this.matrixWithoutZeros(),
      columnLower: this.lower,
      columnUpper: this.upper,
    };
    context.meter.add(SET_UP_WORK);
    const work = Math.max(deadline - context.meter.total, SET_UP_WORK + SET_UP_PASSES * passWork);
    const settings = { finder, nodeLimit, work, largestShare, ownObjective: cost !== undefined };
    return yield* context.solveSubProblem(withRows(bounded, this.rows), settings);
  }

  /** Columns fixed at zero are most of a typical neighbourhood. Emptying them here spares preprocessing the work. */
  private matrixWithoutZeros(): SparseMatrix {
    const { problem, meter } = this.bench.context;
    const { columnCount, matrix } = problem;
    const start = new Int32Array(columnCount + 1);
    for (let column = 0; column < columnCount; column++) {
      const isZero = this.lower[column] === 0 && this.upper[column] === 0;
      start[column + 1] = start[column] + (isZero ? 0 : matrix.start[column + 1] - matrix.start[column]);
    }
    const index = new Int32Array(start[columnCount]);
    const value = new Float64Array(index.length);
    for (let column = 0; column < columnCount; column++) {
      for (let entry = start[column], source = matrix.start[column]; entry < start[column + 1]; entry++, source++) {
        index[entry] = matrix.index[source];
        value[entry] = matrix.value[source];
      }
    }
    meter.add(8 * columnCount + index.length);
    return { start, index, value };
  }
}

/** The `count` columns with the smallest keys. Ties are drawn by lot. */
export function smallestBy(
  columns: Int32Array,
  count: number,
  keyOf: (column: number) => number,
  random: Random,
): number[] {
  if (count <= 0) return [];
  if (count >= columns.length) return [...columns];
  const keys = Float64Array.from(columns, keyOf);
  const threshold = keys.slice().sort()[count - 1];
  const tied = columns.filter((_, item) => keys[item] === threshold);
  random.shuffle(tied);
  return [...columns.filter((_, item) => keys[item] < threshold), ...tied.subarray(0, count)].slice(0, count);
}
