/**
 * Dual bound strengthening (Achterberg, Bixby, Gu, Rothberg and Weninger, 2020). If raising a column costs, it is raised
 * only to satisfy rows. Past the value at which they hold whatever the other columns do, there is no need to go.
 */
import { wholeUnits } from "../numerics.ts";
import type { Workspace } from "../workspace.ts";
import { isWorthwhile } from "./bound-tightening.ts";
import { fixAtBound } from "./dual-fixing.ts";

const RULE = "Dual bound tightening";
/** A wide integer range must shrink by this share, or two columns could take turns for ever. */
const LEAST_SHRINK = 0.05;
const LARGEST_BOUND = 1e7;

/** The least direction·x at which every row that this direction helps is sure to hold. It stops early at the bound. */
function sufficientValue(work: Workspace, column: number, direction: number): number {
  const { start, end, index, value } = work.columns;
  const { activities } = work;
  const limit = direction * work.bound(column, direction);
  let enough = direction * work.bound(column, -direction);
  for (let entry = start[column]; entry < end[column] && enough < limit; entry++) {
    const row = index[entry];
    const helpsLower = value[entry] * direction > 0;
    if (!work.blocks(row, helpsLower ? -1 : 1)) continue;
    const surplus = helpsLower
      ? activities.restLeast(row, column, value[entry]) - work.rowLower[row]
      : work.rowUpper[row] - activities.restGreatest(row, column, value[entry]);
    const weight = Math.abs(value[entry]);
    enough = Math.max(enough, work.integer[column] ? -wholeUnits(surplus, weight, 0, 0) : -surplus / weight);
  }
  return enough;
}

function tightenOneWay(work: Workspace, column: number, direction: number, continuousToo: boolean): boolean {
  if (direction * work.cost[column] < 0) return false;
  const enough = sufficientValue(work, column, direction);
  const gain = direction * work.bound(column, direction) - enough;
  if (!(gain > 0) || Math.abs(enough) > LARGEST_BOUND) return false;
  if (enough === direction * work.bound(column, -direction)) return fixAtBound(work, column, -direction, RULE);
  const range = work.upper[column] - work.lower[column];
  const isUseful = work.integer[column]
    ? gain >= LEAST_SHRINK * (range < Infinity ? range : 1 + Math.abs(enough))
    : continuousToo && isWorthwhile(work, column, direction, enough);
  if (!isUseful) return false;
  work.tally.credit(RULE);
  work.tighten(column, direction, direction * enough + 0);
  return true;
}

export function tightenByNeed(work: Workspace, column: number, continuousToo: boolean): boolean {
  return tightenOneWay(work, column, 1, continuousToo) || tightenOneWay(work, column, -1, continuousToo);
}
