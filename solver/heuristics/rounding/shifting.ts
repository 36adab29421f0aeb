/**
 * Rounding with repair (shifting: Berthold, 2006). Each fractional column goes the way that violates least. Then,
 * for one violated row after another, the column that mends it at the least harm to the others is shifted. A row
 * that resists gains weight, as in the feasibility jump (Luteberget and Sartor, 2023).
 */
import type { Workbench } from "../workbench.ts";
import { ROW_TOLERANCE } from "./moving-point.ts";

/** A shifted column rests for this many shifts, so that it is not shifted straight back. */
const REST = 3;
/** Of a longer row, only a stretch of this many entries is looked at for one shift. */
const CANDIDATES_PER_SHIFT = 200;
/** Changes of violation closer than this are equal, and the cost decides. */
const TIE = 1e-9;

/** One over each row's largest coefficient, which makes the violations of different rows comparable. */
export function rowScales({ context, passWork }: Workbench): Float64Array {
  const { start, value } = context.domain.rows;
  const scales = new Float64Array(context.problem.rowCount);
  for (let row = 0; row < scales.length; row++) {
    let largest = 0;
    for (let entry = start[row]; entry < start[row + 1]; entry++) largest = Math.max(largest, Math.abs(value[entry]));
    scales[row] = 1 / (largest || 1);
  }
  context.meter.add(passWork);
  return scales;
}

/** Works on the workbench's moving point. */
export class Shifter {
  private readonly bench: Workbench;
  private readonly scale: Float64Array;
  private readonly weight: Float64Array;
  private readonly restsUntil: Float64Array;
  private shifts = 0;

  constructor(bench: Workbench) {
    this.bench = bench;
    this.scale = rowScales(bench);
    this.weight = this.scale.slice();
    this.restsUntil = new Float64Array(bench.context.problem.columnCount);
  }

  round(source: Float64Array, fractional: Iterable<number>): void {
    const { moving, context, upLocks, downLocks } = this.bench;
    const { cost } = context.problem;
    moving.load(source);
    for (const column of fractional) {
      const value = moving.values[column];
      const below = Math.floor(value);
      if (below === value) continue;
      const harmUp = moving.violationChange(column, below + 1 - value, this.scale);
      const harmDown = moving.violationChange(column, below - value, this.scale);
      let up = harmUp < harmDown;
      if (upLocks[column] === 0 || downLocks[column] === 0) {
        if (harmUp <= 0 && harmDown <= 0) up = cost[column] === 0 ? upLocks[column] === 0 : cost[column] < 0;
      } else if (Math.abs(harmUp - harmDown) <= TIE) up = value - below > 0.5;
      moving.moveTo(column, up ? below + 1 : below);
    }
  }

  /** Gives up after `patience` shifts without a new low in the number of violated rows. */
  repair(patience: number, deadline: number): boolean {
    const { moving, context } = this.bench;
    if (!moving.isFeasible) this.weight.set(this.scale);
    let fewest = Infinity;
    for (let left = patience; !moving.isFeasible && left > 0 && context.meter.total < deadline; left--) {
      if (moving.violatedCount < fewest) [fewest, left] = [moving.violatedCount, patience];
      this.mend(moving.violated[context.random.integer(0, moving.violatedCount - 1)]);
    }
    return moving.isFeasible;
  }

  private mend(row: number): void {
    const { moving, context } = this.bench;
    const { problem, domain } = context;
    const { start, index, value } = domain.rows;
    const activity = moving.activity[row];
    const need = (activity > problem.rowUpper[row] ? problem.rowUpper[row] : problem.rowLower[row]) - activity;
    const length = start[row + 1] - start[row];
    const offset = length > CANDIDATES_PER_SHIFT ? context.random.integer(0, length - 1) : 0;
    let best = -1;
    let bestLevel = 0;
    let leastHarm = Infinity;
    let leastCost = Infinity;
    let seen = 0;
    this.shifts++;
    for (let tried = 0; seen < length && tried < CANDIDATES_PER_SHIFT; seen++) {
      const entry = start[row] + ((offset + seen) % length);
      const column = index[entry];
      let step = need / value[entry];
      if (problem.integer[column]) {
        step = Math.sign(step) * Math.ceil(Math.abs(step) - ROW_TOLERANCE / Math.abs(value[entry]));
      }
      const present = moving.values[column];
      const level = Math.min(Math.max(present + step, domain.globalLower[column]), domain.globalUpper[column]);
      if ((level - present) * step <= 0 || this.restsUntil[column] > this.shifts) continue;
      tried++;
      const harm = moving.violationChange(column, level - present, this.weight);
      const cost = problem.cost[column] * (level - present);
      if (harm > leastHarm + TIE || (harm > leastHarm - TIE && cost >= leastCost)) continue;
      best = column;
      bestLevel = level;
      leastHarm = harm;
      leastCost = cost;
    }
    context.meter.add(4 * seen + 10);
    if (leastHarm > -TIE) this.weight[row] += this.scale[row];
    if (best < 0) return;
    moving.moveTo(best, bestLevel);
    this.restsUntil[best] = this.shifts + REST;
  }
}
