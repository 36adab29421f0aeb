/**
 * Coefficient strengthening (Savelsbergh, 1994). If an inequality can be exceeded by at most e, one step of an integer
 * column with a coefficient beyond ±e makes it redundant. A coefficient of ±e does the same, in a tighter relaxation.
 */
import { ROUNDING_NOISE } from "../numerics.ts";
import type { Workspace } from "../workspace.ts";

/** A coefficient must shrink by this share. */
const LEAST_SHRINK = 1e-4;
/** A smaller coefficient would let the row be missed within the solver's tolerance. */
const SMALLEST_COEFFICIENT = 1e-3;
/** The excess must be this many times its rounding error. */
const LEAST_CERTAINTY = 1e4;

/** The direction of an inequality's one finite side, or 0 for a row with two. */
export function onlySide(work: Workspace, row: number): number {
  return Number(work.blocks(row, 1)) - Number(work.blocks(row, -1));
}

export function setOnlySide(work: Workspace, row: number, side: number, value: number): void {
  work.setSides(row, side > 0 ? -Infinity : value, side > 0 ? value : Infinity);
  work.tally.strengthenedRows++;
  work.tally.current.changes++;
}

export function strengthenCoefficients(work: Workspace, row: number): void {
  const side = onlySide(work, row);
  if (side === 0) return;
  const far = side > 0 ? work.activities.greatest : work.activities.least;
  const trueExcess = side * (far.total(row) - work.side(row, side));
  if (trueExcess === Infinity || trueExcess <= 0) return;
  const excess = Math.max(trueExcess, SMALLEST_COEFFICIENT);
  const noise = work.sideNoise(row, side) + ROUNDING_NOISE * far.scale[row];
  if (excess < LEAST_CERTAINTY * noise && !Number.isInteger(excess)) return;
  const { start, end, index, value } = work.rows;
  let newSide = work.side(row, side);
  let changed = false;
  work.meter.add(end[row] - start[row]);
  for (let entry = start[row]; entry < end[row]; entry++) {
    const old = value[entry];
    if (Math.abs(old) * (1 - LEAST_SHRINK) <= excess || !work.integer[index[entry]]) continue;
    const bound = work.bound(index[entry], side * old);
    const coefficient = Math.sign(old) * excess;
    newSide = newSide - old * bound + coefficient * bound;
    if (!Number.isInteger(newSide)) work.blurSides(row, Math.abs(old * bound));
    work.setEntry(row, entry, coefficient);
    changed = true;
  }
  if (!changed) return;
  work.tally.credit("Coefficient strengthening");
  setOnlySide(work, row, side, newSide);
  work.activities.recompute(work.rows, row);
}
