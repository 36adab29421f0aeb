/** With a cutoff the objective is one more row: it bounds the integer columns, and may leave no point at all. */
import { ROUNDING_NOISE, wholeUnits } from "../numerics.ts";
import { Settled, type Workspace } from "../workspace.ts";
import type { BoundTightening } from "./bound-tightening.ts";

/** Substitutions leave this much relative error in the objective's constant. */
const OFFSET_NOISE = 1e-11;

export function useCutoff(work: Workspace, cutoff: number, tightening: BoundTightening): void {
  const { cost, columns } = work;
  let room = cutoff - work.offset;
  let noise = work.lenience + OFFSET_NOISE * (Math.abs(cutoff) + Math.abs(work.offset));
  for (let column = 0; column < work.columnCount && room < Infinity; column++) {
    if (!columns.alive[column] || cost[column] === 0) continue;
    const least = cost[column] * work.bound(column, -cost[column]);
    room -= least;
    noise += ROUNDING_NOISE * Math.abs(least);
  }
  work.meter.add(work.columnCount);
  if (room === Infinity) return;
  if (room + noise < 0) throw new Settled("infeasible");
  for (let column = 0; column < work.columnCount; column++) {
    if (!columns.alive[column] || cost[column] === 0 || !work.integer[column]) continue;
    const direction = Math.sign(cost[column]);
    const steps = wholeUnits(room + noise, Math.abs(cost[column]), 0, 0);
    tightening.offer(column, direction, direction * work.bound(column, -direction) + steps, "Objective cutoff");
  }
}
