/**
 * Bound tightening for an LP. Each column's bounds are tightened by its rows, and the rows are then tested against the
 * tighter bounds for redundancy and infeasibility. The bounds themselves are thrown away: a basis that rested on one
 * would be no basis of the original.
 */
import type { Task } from "../../model/task.ts";
import { roomInRow } from "../implied.ts";
import { ROUNDING_NOISE } from "../numerics.ts";
import { sweep } from "../sweep.ts";
import { Settled, type Workspace } from "../workspace.ts";
import { dropRedundantSides } from "./redundant-row.ts";

/** A bound whose rounding error may be larger than this is not used. */
const LARGEST_BOUND_NOISE = 1e-9;

/** Lower bounds at 2·column and upper bounds at 2·column + 1. */
interface ImpliedBounds {
  readonly bounds: Float64Array;
  /** The row that gave each bound, or −1. */
  readonly sources: Int32Array;
  /** 1 for a row that has lost a side, and so may no longer give its bounds. */
  readonly weakened: Uint8Array;
}

function tightenColumn(work: Workspace, column: number, direction: number, implied: ImpliedBounds): void {
  const { start, end, index, value } = work.columns;
  let best = direction * work.bound(column, direction);
  let source = -1;
  for (let entry = start[column]; entry < end[column]; entry++) {
    const weight = Math.abs(value[entry]);
    const limit = roomInRow(work, index[entry], column, value[entry], direction) / weight;
    if (limit >= best || work.slackNoise(index[entry], value[entry] * direction) > LARGEST_BOUND_NOISE * weight)
      continue;
    best = limit;
    source = index[entry];
  }
  const slot = 2 * column + (direction > 0 ? 1 : 0);
  implied.bounds[slot] = direction * best;
  implied.sources[slot] = source;
}

/** The row's extreme activity in this direction, under the bounds that other rows imply. */
function extremeActivity(work: Workspace, row: number, direction: number, implied: ImpliedBounds): number {
  const { start, end, index, value } = work.rows;
  let sum = 0;
  let scale = 0;
  for (let entry = start[row]; entry < end[row] && scale < Infinity; entry++) {
    const toward = direction * value[entry];
    const slot = 2 * index[entry] + (toward > 0 ? 1 : 0);
    const source = implied.sources[slot];
    const isUsable = source >= 0 && source !== row && !implied.weakened[source];
    const term = value[entry] * (isUsable ? implied.bounds[slot] : work.bound(index[entry], toward));
    sum += term;
    scale += Math.abs(term);
  }
  return sum + direction * ROUNDING_NOISE * scale;
}

function testRow(work: Workspace, row: number, implied: ImpliedBounds): void {
  if (work.isEquation(row)) return;
  const least = work.blocks(row, -1) ? extremeActivity(work, row, -1, implied) : -Infinity;
  const greatest = work.blocks(row, 1) ? extremeActivity(work, row, 1, implied) : Infinity;
  if (dropRedundantSides(work, row, least, greatest, "Bound tightening")) implied.weakened[row] = 1;
}

/** Implied bounds must cross by this much, besides the tolerance, as small coefficients magnify a row's miss. */
const LEAST_CERTAIN_CROSSING = 1e-3;

export function* useImpliedBounds(work: Workspace): Task<void> {
  const implied: ImpliedBounds = {
    bounds: new Float64Array(2 * work.columnCount),
    sources: new Int32Array(2 * work.columnCount),
    weakened: new Uint8Array(work.rowCount),
  };
  yield* sweep(work, work.columns, (_, column) => {
    tightenColumn(work, column, -1, implied);
    tightenColumn(work, column, 1, implied);
    const crossing = implied.bounds[2 * column] - implied.bounds[2 * column + 1];
    if (crossing > LEAST_CERTAIN_CROSSING + work.lenience) throw new Settled("infeasible");
  });
  yield* sweep(work, work.rows, (_, row) => testRow(work, row, implied));
}
