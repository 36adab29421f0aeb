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
/** Implied bounds must cross by this much, besides the tolerance, as small coefficients magnify a row's miss. */
const LEAST_CERTAIN_CROSSING = 1e-3;

/** Lower bounds at 2·column and upper bounds at 2·column + 1. */
interface ImpliedBounds {
  readonly bounds: Float64Array;
  /** The row that gave each bound, or −1. */
  readonly sources: Int32Array;
  /** 1 for a row that has lost a side, and so may no longer give its bounds. */
  readonly weakened: Uint8Array;
}

/** Records the bounds that the row's side in this direction implies. */
function tightenBySide(work: Workspace, row: number, side: number, implied: ImpliedBounds): void {
  const far = side > 0 ? work.activities.least : work.activities.greatest;
  if (!work.blocks(row, side) || !far.isNearlyFinite(row)) return;
  const { start, end, index, value } = work.rows;
  const { lower, upper } = work;
  const { bounds, sources } = implied;
  const slack = side * (work.side(row, side) - far.total(row));
  const leastWeight = work.slackNoise(row, side) / LARGEST_BOUND_NOISE;
  for (let entry = start[row]; entry < end[row]; entry++) {
    const column = index[entry];
    const push = side * value[entry];
    const from = push > 0 ? lower[column] : upper[column];
    if ((slack === Infinity && Number.isFinite(from)) || (push < leastWeight && -push < leastWeight)) continue;
    const bound = slack < Infinity ? from + slack / push : roomInRow(work, row, column, value[entry], push) / push;
    const slot = 2 * column + (push > 0 ? 1 : 0);
    if (push > 0 ? bound >= bounds[slot] : bound <= bounds[slot]) continue;
    bounds[slot] = bound;
    sources[slot] = row;
    if (bounds[2 * column] - bounds[2 * column + 1] > LEAST_CERTAIN_CROSSING + work.lenience) {
      throw new Settled("infeasible");
    }
  }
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
    scale += term > 0 ? term : -term;
  }
  return sum + direction * ROUNDING_NOISE * scale;
}

function testRow(work: Workspace, row: number, implied: ImpliedBounds): void {
  if (work.isEquation(row)) return;
  const least = work.blocks(row, -1) ? extremeActivity(work, row, -1, implied) : -Infinity;
  const greatest = work.blocks(row, 1) ? extremeActivity(work, row, 1, implied) : Infinity;
  if (dropRedundantSides(work, row, least, greatest, "Bound tightening")) implied.weakened[row] = 1;
}

function explicitBounds({ lower, upper, columnCount, rowCount }: Workspace): ImpliedBounds {
  const bounds = new Float64Array(2 * columnCount);
  for (let column = 0; column < columnCount; column++) {
    bounds[2 * column] = lower[column];
    bounds[2 * column + 1] = upper[column];
  }
  return { bounds, sources: new Int32Array(bounds.length).fill(-1), weakened: new Uint8Array(rowCount) };
}

export function* useImpliedBounds(work: Workspace): Task<void> {
  const implied = explicitBounds(work);
  yield* sweep(work, work.rows, (_, row) => {
    tightenBySide(work, row, -1, implied);
    tightenBySide(work, row, 1, implied);
  });
  yield* sweep(work, work.rows, (_, row) => testRow(work, row, implied));
}
