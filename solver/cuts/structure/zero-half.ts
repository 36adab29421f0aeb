/**
 * Zero-half cuts (Caprara and Fischetti, 1996). If whole rows and bounds add up to even coefficients and an odd side,
 * half their sum can be rounded down. The cut is violated when their slacks at the point add up to less than 1.
 */
import { entryCount } from "../../model/sparse-matrix.ts";
import type { Task } from "../../model/task.ts";
import type { CutCollector } from "../collector.ts";
import type { CutFamily, CutRound, CutSetting, Separator } from "../family.ts";
import { RowSum } from "../tableau/row-sum.ts";
import { Effort } from "../tableau/sources.ts";
import { ParitySystem, type ParityRow } from "./parity-system.ts";
import { isUsableCut } from "./row-rota.ts";

/** The slacks may add up to this, which leaves the cut a violation of half the rest. */
const LARGEST_SLACK = 0.96;
const ZERO_DISTANCE = 1e-6;
const MOST_ROWS = 2000;
const MOST_ROOT_CUTS = 50;
const MOST_TREE_CUTS = 10;
/** The rows that a round's cuts add up may hold this many entries, plus the matrix's: the LP would take no more. */
const BASE_ENTRIES = 20_000;
/** The elimination may take this share of a round's work. */
const ELIMINATION_SHARE = 0.5;
/** Whole numbers below this add up exactly, and a row's sum tells them from rounding error. */
const LARGEST_SIZE = 1e9;
/** In `places`, for a column at a bound that is even or odd. */
const AT_EVEN_BOUND = -1;
const AT_ODD_BOUND = -2;

/** sign·row ≤ side */
interface Inequality extends ParityRow {
  readonly row: number;
  readonly sign: number;
  readonly side: number;
  readonly length: number;
}

class ZeroHalfSeparator implements Separator {
  private readonly setting: CutSetting;
  private readonly effort: Effort;
  private readonly sum: RowSum;
  /** By column: its place among the weights, if it lies inside its bounds. */
  private readonly places: Int32Array;
  /** By place: the distance to the nearer bound, and that bound's parity. */
  private weights: number[] = [];
  private parities: number[] = [];

  constructor(setting: CutSetting) {
    this.setting = setting;
    this.effort = new Effort(setting);
    this.sum = new RowSum(setting.problem.columnCount);
    this.places = new Int32Array(setting.problem.columnCount);
  }

  *separate(round: CutRound, found: CutCollector): Task<void> {
    const { meter, problem } = this.setting;
    this.weighColumns(round.point);
    const inequalities = this.readRows(round);
    if (!inequalities.some(({ isOdd }) => isOdd)) return;
    const system = new ParitySystem(inequalities, this.weights, LARGEST_SLACK, meter);
    yield* system.eliminate(meter.total + ELIMINATION_SHARE * (round.workLimit - meter.total));
    const sums = system.sums.map(({ rows }) => rows.map((row) => inequalities[row]));
    const lengths = sums.map((members) => members.reduce((total, { length }) => total + length, 0));
    const scores = system.sums.map(({ weight }, item) => (1 - weight) / Math.sqrt(lengths[item]));
    const best = [...scores.keys()].sort((first, second) => scores[second] - scores[first]);
    let entriesLeft = BASE_ENTRIES + entryCount(problem.matrix);
    const wanted = best
      .slice(0, round.depth === 0 ? MOST_ROOT_CUTS : MOST_TREE_CUTS)
      .filter((item) => (entriesLeft -= lengths[item]) >= 0);
    yield* this.effort.spendOn(wanted, round.workLimit, (item) => this.offerHalf(sums[item], round, found));
  }

  private isNearerToLower(column: number, point: Float64Array): boolean {
    const { globalLower, globalUpper } = this.setting.domain;
    return point[column] - globalLower[column] <= globalUpper[column] - point[column];
  }

  private weighColumns(point: Float64Array): void {
    const { domain, problem, meter } = this.setting;
    this.weights = [];
    this.parities = [];
    for (let column = 0; column < point.length; column++) {
      if (!problem.integer[column]) continue;
      const bound = this.isNearerToLower(column, point) ? domain.globalLower[column] : domain.globalUpper[column];
      const distance = Math.abs(point[column] - bound);
      if (distance < ZERO_DISTANCE) this.places[column] = bound & 1 ? AT_ODD_BOUND : AT_EVEN_BOUND;
      else {
        this.places[column] = this.weights.push(Math.min(distance, 1)) - 1;
        this.parities.push(bound & 1);
      }
    }
    meter.add(3 * point.length);
  }

  /** The whole rows with little slack, the tightest and shortest first. */
  private readRows(round: CutRound): Inequality[] {
    const { problem, meter } = this.setting;
    const inequalities: Inequality[] = [];
    for (let row = 0; row < round.rows.length && meter.total < round.workLimit; row++) {
      if (!round.rows[row].integral || (row >= problem.rowCount && !isUsableCut(round, row))) continue;
      const inequality = this.readRow(round, row);
      if (inequality) inequalities.push(inequality);
    }
    meter.add(2 * round.rows.length + 30 * inequalities.length);
    return inequalities
      .sort((first, second) => first.slack - second.slack || first.length - second.length)
      .slice(0, MOST_ROWS);
  }

  private readRow({ rows, activities }: CutRound, row: number): Inequality | undefined {
    const { index, value, lower, upper } = rows[row];
    const sign = upper - activities[row] <= activities[row] - lower ? 1 : -1;
    const side = sign > 0 ? upper : -lower;
    const slack = side - sign * activities[row];
    if (slack > LARGEST_SLACK) return undefined;
    const places: number[] = [];
    let parity = side & 1;
    for (let entry = 0; entry < index.length; entry++) {
      const place = this.places[index[entry]];
      if (place === AT_EVEN_BOUND || !(value[entry] & 1)) continue;
      parity ^= place === AT_ODD_BOUND ? 1 : this.parities[place];
      if (place >= 0) places.push(place);
    }
    this.setting.meter.add(index.length);
    if (places.length === 0 && parity === 0) return undefined;
    return {
      places,
      isOdd: parity === 1,
      slack: slack < ZERO_DISTANCE ? 0 : slack,
      row,
      sign,
      side,
      length: index.length,
    };
  }

  /** Makes each odd coefficient of the sum even with its column's nearer bound, halves, and rounds the side down. */
  private offerHalf(members: readonly Inequality[], { rows, point }: CutRound, found: CutCollector): boolean {
    const { sum } = this;
    const { domain, meter } = this.setting;
    let side = 0;
    let size = 0;
    for (const member of members) {
      sum.add(rows[member.row], member.sign);
      side += member.side;
      size += Math.abs(member.side);
      meter.add(member.length);
    }
    sum.gather();
    const { index, value, count } = sum;
    for (let entry = 0; entry < count; entry++) {
      const column = index[entry];
      size = Math.max(size, sum.size[entry], Math.abs(side));
      if (value[entry] & 1) {
        const step = this.isNearerToLower(column, point) ? -1 : 1;
        side += step > 0 ? domain.globalUpper[column] : -domain.globalLower[column];
        value[entry] += step;
      }
      value[entry] /= 2;
    }
    meter.add(100 + 12 * count);
    return size < LARGEST_SIZE && found.add(index, value, count, Math.floor(side / 2));
  }
}

export const zeroHalf: CutFamily = {
  name: "ZeroHalf",
  option: "zeroHalfCuts",
  create: (setting) => (setting.modelRows.some((row) => row.integral) ? new ZeroHalfSeparator(setting) : undefined),
};
