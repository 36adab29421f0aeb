/**
 * Looks for pairs of columns where a unit move of one is made up for, in every row and in the objective, by a unit
 * move of the other. The partner must lie in each row that blocks the move, so only the shortest of those is searched,
 * and bit masks of the blocking sides reject most of it (Gamrath, Koch, Martin, Miltenberger and Weninger, 2015).
 */
import type { Task } from "../../model/task.ts";
import { sweep } from "../sweep.ts";
import type { Workspace } from "../workspace.ts";
import { fixIfOutweighed } from "./dominance.ts";

const BUDGET_PER_ENTRY = 30;
const BASE_BUDGET = 200_000;
const MASK_BITS = 31;

class DominanceSearch {
  private readonly work: Workspace;
  /** The hashed sides that block a move, down at 2·column and up at 2·column + 1. */
  private readonly masks: Int32Array;
  private readonly dense: Float64Array;

  constructor(work: Workspace) {
    this.work = work;
    this.masks = new Int32Array(2 * work.columnCount);
    this.dense = new Float64Array(work.rowCount);
  }

  setMasks(column: number): void {
    const { work, masks } = this;
    const { start, end, index, value } = work.columns;
    for (let entry = start[column]; entry < end[column]; entry++) {
      const row = index[entry];
      const rising = 2 * column + (value[entry] > 0 ? 1 : 0);
      if (work.blocks(row, 1)) masks[rising] |= 1 << ((2 * row + 1) % MASK_BITS);
      if (work.blocks(row, -1)) masks[rising ^ 1] |= 1 << ((2 * row) % MASK_BITS);
    }
  }

  visit(column: number): void {
    const { work, dense } = this;
    if (work.pinned[column]) return;
    const { start, end, index, value } = work.columns;
    for (let entry = start[column]; entry < end[column]; entry++) dense[index[entry]] = value[entry];
    if (!this.tryMove(column, -1)) this.tryMove(column, 1);
    for (let entry = start[column]; entry < end[column]; entry++) dense[index[entry]] = 0;
  }

  private tryMove(column: number, direction: number): boolean {
    const { work } = this;
    if (!Number.isFinite(work.bound(column, direction))) return false;
    const { start, end, index, value } = work.columns;
    let shortest = -1;
    let locks = 0;
    for (let entry = start[column]; entry < end[column]; entry++) {
      if (!work.blocks(index[entry], direction * value[entry])) continue;
      locks++;
      if (shortest < 0 || work.rows.size(index[entry]) < work.rows.size(shortest)) shortest = index[entry];
    }
    return locks > 0 && this.searchRow(column, direction, shortest, locks);
  }

  private searchRow(column: number, direction: number, row: number, locks: number): boolean {
    const { work, masks } = this;
    const { start, end, index, value } = work.rows;
    const move = 2 * column + (direction > 0 ? 1 : 0);
    const push = direction * this.dense[row];
    const price = direction * work.cost[column];
    work.meter.add(end[row] - start[row]);
    for (let entry = start[row]; entry < end[row]; entry++) {
      const partner = index[entry];
      const step = push * value[entry] > 0 ? -1 : 1;
      const answer = 2 * partner + (step > 0 ? 1 : 0);
      if ((masks[move] & ~masks[answer ^ 1]) !== 0 || (masks[answer] & ~masks[move ^ 1]) !== 0) continue;
      if (price + step * work.cost[partner] > 0 || partner === column || work.pinned[partner]) continue;
      if (!this.makesUp(direction, partner, step, locks)) continue;
      if (fixIfOutweighed(work, column, direction, partner, step, "Dominated columns")) return true;
    }
    return false;
  }

  /** Whether the two moves together approach no finite side. */
  private makesUp(direction: number, partner: number, step: number, locks: number): boolean {
    const { work, dense } = this;
    const { start, end, index, value } = work.columns;
    work.meter.add(end[partner] - start[partner]);
    for (let entry = start[partner]; entry < end[partner]; entry++) {
      const row = index[entry];
      const push = direction * dense[row];
      const net = push + step * value[entry];
      if (net !== 0 && work.blocks(row, net)) return false;
      if (push !== 0 && work.blocks(row, push)) locks--;
    }
    return locks === 0;
  }
}

export function* fixDominatedColumns(work: Workspace): Task<void> {
  // Among equations and ranges, only parallel columns can dominate one another.
  if (!work.rows.alive.some((alive, row) => alive && work.blocks(row, 1) !== work.blocks(row, -1))) return;
  const search = new DominanceSearch(work);
  yield* sweep(work, work.columns, (_, column) => search.setMasks(column));
  const budget = BASE_BUDGET + BUDGET_PER_ENTRY * work.entryCount();
  yield* sweep(work, work.columns, (_, column) => search.visit(column), budget);
}
