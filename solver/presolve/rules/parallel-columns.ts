/**
 * Columns with y's entries a multiple r of x's act only through z = x + r·y. If their costs have the same ratio, z
 * replaces both. Otherwise trading one for the other pays, and goes on until one of them is at a bound.
 */
import { BasisStatus } from "../../model/basis.ts";
import type { Task } from "../../model/task.ts";
import { isWhole, ROUNDING_NOISE } from "../numerics.ts";
import { forParallelPairs } from "../parallel-lines.ts";
import { directionOf, statusFor, statusToward, type Undo } from "../undo.ts";
import type { Workspace } from "../workspace.ts";
import { fixIfOutweighed } from "./dominance.ts";

const RULE = "Parallel columns";
const LARGEST_RATIO = 1e4;
/** Larger bounds would swamp the digits of the merged column. */
const LARGEST_BOUND = 1e9;
/** How far from a whole number the end of an integer's range may fall by rounding. */
const WHOLE_SLACK = 1e-9;

function undoMerge(work: Workspace, kept: number, removed: number, ratio: number): Undo {
  const [keptLower, keptUpper] = [work.lower[kept], work.upper[kept]];
  const keptBound = (direction: number): number => (direction > 0 ? keptUpper : keptLower);
  return (values, dual) => {
    const merged = values[kept];
    const [lower, upper] = [work.lower[removed], work.upper[removed]];
    const [least, most] = [(merged - keptBound(ratio)) / ratio, (merged - keptBound(-ratio)) / ratio];
    const mergedEnd = dual?.isVertex ? directionOf(dual.columnStatus[kept]) : 0;
    // With z between its bounds, y goes to a finite end of the range that its own bounds and x's leave it.
    const end = mergedEnd !== 0 ? mergedEnd * ratio : Math.max(lower, least) > -Infinity ? -1 : 1;
    const atBound = mergedEnd !== 0 || (end < 0 ? lower >= least : upper <= most);
    let chosen = atBound ? work.bound(removed, end) : end < 0 ? least : most;
    const isFree = !Number.isFinite(chosen);
    if (work.integer[removed]) chosen = end < 0 ? Math.ceil(chosen - WHOLE_SLACK) : Math.floor(chosen + WHOLE_SLACK);
    values[removed] = isFree ? 0 : Math.min(upper, Math.max(lower, chosen)) + 0;
    values[kept] = mergedEnd !== 0 ? keptBound(mergedEnd) : merged - ratio * values[removed];
    if (!dual) return;
    dual.reducedCosts[removed] = ratio * dual.reducedCosts[kept];
    if (!dual.isVertex) {
      dual.columnStatus[removed] = statusFor(dual.reducedCosts[removed]);
    } else if (atBound) {
      dual.columnStatus[removed] = isFree ? BasisStatus.Free : statusToward(end);
    } else {
      dual.columnStatus[removed] = dual.columnStatus[kept];
      dual.columnStatus[kept] = statusToward(-end * ratio);
      values[kept] = keptBound(-end * ratio);
    }
  };
}

function hasModestBounds(work: Workspace, column: number, factor: number): boolean {
  const isModest = (bound: number): boolean => !Number.isFinite(bound) || Math.abs(bound * factor) <= LARGEST_BOUND;
  return isModest(work.lower[column]) && isModest(work.upper[column]);
}

/** Merges the two unless z would have values that no x and y give. */
function mergeIfGapless(work: Workspace, kept: number, removed: number, ratio: number): boolean {
  const size = Math.abs(ratio);
  const range = work.upper[kept] - work.lower[kept];
  if (work.integer[kept]) {
    if (!work.integer[removed] || !isWhole(ratio) || range < Math.round(size) - 1) return false;
    ratio = Math.round(ratio);
  } else if (work.integer[removed] && range < size) {
    return false;
  }
  if (size > LARGEST_RATIO || size * LARGEST_RATIO < 1) return false;
  if (!hasModestBounds(work, kept, 1) || !hasModestBounds(work, removed, ratio)) return false;
  work.tally.credit(RULE);
  work.undoSteps.push(undoMerge(work, kept, removed, ratio));
  work.forwardSteps.push((values) => (values[kept] += ratio * values[removed]));
  work.removeColumn(removed);
  const lower = work.lower[kept] + ratio * work.bound(removed, -ratio);
  work.setBounds(kept, lower, work.upper[kept] + ratio * work.bound(removed, ratio));
  return true;
}

function resolvePair(work: Workspace, first: number, second: number, ratio: number): void {
  if (work.pinned[first] || work.pinned[second]) return;
  // What it costs to raise the second by one and make up for it with the first.
  const premium = work.cost[second] - ratio * work.cost[first];
  const isTie = Math.abs(premium) <= ROUNDING_NOISE * Math.abs(work.cost[second]);
  for (let direction = -1; direction <= 1; direction += 2) {
    if (!isTie && direction * premium > 0) continue;
    if (fixIfOutweighed(work, second, direction, first, -direction * ratio, RULE)) return;
    if (fixIfOutweighed(work, first, -direction * Math.sign(ratio), second, direction / Math.abs(ratio), RULE)) return;
  }
  if (isTie && !mergeIfGapless(work, first, second, ratio)) mergeIfGapless(work, second, first, 1 / ratio);
}

export function mergeParallelColumns(work: Workspace): Task<void> {
  return forParallelPairs(work, work.columns, resolvePair);
}
