/**
 * Row aggregation (Marchand and Wolsey, 2001). A continuous column far from all its bounds spoils any rounding of its
 * row, so another tight row is added that cancels it. In a network this walks along a path of nodes.
 *
 * The sum is an equation, Σ value·x = Σ weight·activity, in which each row's activity is a bounded variable.
 */
import type { CutRound, CutSetting } from "../family.ts";
import { RowSum } from "../tableau/row-sum.ts";
import { isShortEnough, isUsableCut, slackOf } from "./row-rota.ts";
import { NearestBounds, NONE } from "./variable-bounds.ts";

const SMALLEST_DISTANCE = 1e-6;
/** The ratio between the first row's weight and another's. */
const LARGEST_WEIGHT = 1e4;
/** A row's slack takes the place of the column that it cancels, and may be at most this share of its distance. */
const LARGEST_SLACK_SHARE = 0.1;
/** Scores are shaken by up to this share, so that later rounds take other paths. */
const SCORE_NOISE = 0.5;
/** A row of a dense column is sought among this many. */
const MOST_ROWS_SEEN = 50;

export class RowPath {
  readonly sum: RowSum;
  readonly rows: number[] = [];
  readonly weights: number[] = [];
  readonly nearest: NearestBounds;
  round!: CutRound;
  private readonly setting: CutSetting;
  /** By continuous column: the rows and coefficients, in turn, of the cuts that may be added. */
  private readonly cutEntries = new Map<number, number[]>();
  private bestRow = NONE;
  private bestWeight = 0;
  private bestScore = 0;

  constructor(setting: CutSetting) {
    this.setting = setting;
    this.sum = new RowSum(setting.problem.columnCount);
    this.nearest = new NearestBounds(setting);
  }

  beginRound(round: CutRound): void {
    this.round = round;
    this.nearest.moveTo(round.point);
  }

  /** Lets this round's paths go through earlier cuts as well. */
  admitCuts(): void {
    const { round, cutEntries } = this;
    const { problem, meter } = this.setting;
    cutEntries.clear();
    for (let row = problem.rowCount; row < round.rows.length; row++) {
      if (!isUsableCut(round, row)) continue;
      const { index, value } = round.rows[row];
      meter.add(4 * index.length);
      for (let entry = 0; entry < index.length; entry++) {
        const column = index[entry];
        if (problem.integer[column] || this.distanceOf(column) < SMALLEST_DISTANCE) continue;
        const entries = cutEntries.get(column);
        if (entries) entries.push(row, value[entry]);
        else cutEntries.set(column, [row, value[entry]]);
      }
    }
  }

  start(row: number): void {
    this.rows.length = this.weights.length = 0;
    this.append(row, 1);
  }

  /** Cancels one more column. Returns false if there is none that a row can cancel. */
  extend(): boolean {
    const { problem, random, meter } = this.setting;
    const { index, value, count } = this.sum;
    let row = NONE;
    let weight = 0;
    let largest = 0;
    for (let entry = 0; entry < count; entry++) {
      if (problem.integer[index[entry]] || value[entry] === 0) continue;
      const distance = this.distanceOf(index[entry]);
      if (distance < SMALLEST_DISTANCE) continue;
      const harm = Math.abs(value[entry]) * distance;
      const score = harm * (1 + SCORE_NOISE * random.next());
      if (score <= largest || !this.findRow(index[entry], value[entry], harm)) continue;
      row = this.bestRow;
      weight = this.bestWeight;
      largest = score;
    }
    meter.add(4 * count);
    if (row !== NONE) this.append(row, weight);
    return row !== NONE;
  }

  /** From a continuous column's value to the nearest of its bounds, variable ones included. */
  private distanceOf(column: number): number {
    const { globalLower, globalUpper } = this.setting.domain;
    const value = this.round.point[column];
    const simple = Math.min(value - globalLower[column], globalUpper[column] - value);
    if (simple < SMALLEST_DISTANCE) return 0;
    return Math.min(simple, this.nearest.at(2 * column).distance, this.nearest.at(2 * column + 1).distance);
  }

  private findRow(column: number, coefficient: number, harm: number): boolean {
    const { problem, meter } = this.setting;
    const { start, index, value } = problem.matrix;
    this.bestScore = 0;
    const end = Math.min(start[column + 1], start[column] + MOST_ROWS_SEEN);
    for (let entry = start[column]; entry < end; entry++)
      this.consider(index[entry], -coefficient / value[entry], harm);
    const entries = this.cutEntries.get(column);
    for (let item = 0; entries && item < entries.length; item += 2) {
      this.consider(entries[item], -coefficient / entries[item + 1], harm);
    }
    meter.add(6 * (end - start[column] + (entries?.length ?? 0)));
    return this.bestScore > 0;
  }

  private consider(position: number, weight: number, harm: number): void {
    const { problem, random } = this.setting;
    const row = this.round.rows[position];
    const size = Math.abs(weight);
    if (size > LARGEST_WEIGHT || size * LARGEST_WEIGHT < 1 || this.rows.includes(position)) return;
    const slack = size * slackOf(row, this.round.activities[position]);
    if (!(slack < Infinity && slack <= LARGEST_SLACK_SHARE * harm) || !isShortEnough(row, problem.columnCount)) return;
    const rank = position >= problem.rowCount || slack > SMALLEST_DISTANCE ? 0 : 1;
    const score = rank + (1 + SCORE_NOISE * random.next()) / (1 + row.index.length);
    if (score <= this.bestScore) return;
    this.bestRow = position;
    this.bestWeight = weight;
    this.bestScore = score;
  }

  private append(row: number, weight: number): void {
    const { rows, weights, sum } = this;
    rows.push(row);
    weights.push(weight);
    for (let item = 0; item < rows.length; item++) sum.add(this.round.rows[rows[item]], weights[item]);
    sum.gather();
    this.setting.meter.add(10 + 3 * sum.count);
  }
}
