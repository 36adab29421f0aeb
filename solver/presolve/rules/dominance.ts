/**
 * What follows when a move of one column, made up for by a move of a partner, harms no row and costs nothing: some
 * optimum has one of the two at the end of its move (Gamrath, Koch, Martin, Miltenberger and Weninger, 2015).
 */
import { isBoundImplied } from "../implied.ts";
import { isWhole } from "../numerics.ts";
import type { Workspace } from "../workspace.ts";
import { fixAtBound } from "./dual-fixing.ts";

/** Whether, with the partner at the end of its move, no row objects to the column being at the end of its own. */
function isUnneededBeside(work: Workspace, column: number, direction: number, partner: number, step: number): boolean {
  const { start, end, index, value } = work.columns;
  const { activities } = work;
  const partnerRange = work.upper[partner] - work.lower[partner];
  if (direction * work.cost[column] > 0 || partnerRange === Infinity) return false;
  for (let entry = start[column]; entry < end[column]; entry++) {
    const row = index[entry];
    const side = Math.sign(value[entry]) * direction;
    if (!work.blocks(row, side)) continue;
    const worst = side > 0 ? activities.greatest.total(row) : activities.least.total(row);
    const relief = Math.max(0, -side * Math.sign(step) * work.matrix.coefficient(row, partner)) * partnerRange;
    if (side * (worst - work.side(row, side)) > relief) return false;
  }
  return true;
}

/**
 * For each unit that the column moves in this direction, the partner moves by `step`. Fixes the column at its bound if
 * the partner's bound cannot end the trade early.
 */
export function fixIfOutweighed(
  work: Workspace,
  column: number,
  direction: number,
  partner: number,
  step: number,
  rule: string,
): boolean {
  const { integer } = work;
  if (!Number.isFinite(work.bound(column, direction))) return false;
  if (integer[partner] && !(integer[column] && isWhole(step))) return false;
  const partnerDirection = Math.sign(step);
  if (Number.isFinite(work.bound(partner, partnerDirection))) {
    // A bound that is merely implied can be active in a basis, and the fixed column's reduced cost then wrong.
    if (work.keepsDuals) return false;
    const stopsWhole = !integer[column] || (integer[partner] === 1 && Math.abs(step) === 1);
    const isHarmless =
      isBoundImplied(work, partner, partnerDirection, true) ||
      (stopsWhole && isUnneededBeside(work, column, direction, partner, step));
    if (!isHarmless) return false;
  }
  return fixAtBound(work, column, direction, rule);
}
