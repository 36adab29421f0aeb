/**
 * The tableau rows of basic integer variables. Any sum of whole multiples of them is again the row of an integer
 * quantity, so it yields a Gomory cut; both reduce-and-split families look for sums with small coefficients.
 */
import type { SparseVector } from "../../model/sparse-matrix.ts";
import type { Task, WorkMeter } from "../../model/task.ts";
import type { CutRound, CutSetting } from "../family.ts";
import { usualLength } from "./method.ts";
import { Rounding, SMALLEST_FRACTION, type CutSink } from "./rounding.ts";
import { RowSum } from "./row-sum.ts";
import { fractionality, fractionalPositions } from "./sources.ts";
import { Kind, type Variables } from "./variables.ts";

const MOST_ROWS = 300;
/** Reading the rows may take this share of the work: their products cost more. */
const READING_SHARE = 0.1;
/** Larger multiples magnify the rows' rounding errors too much. */
export const LARGEST_MULTIPLE = 1000;

interface IntegerRow {
  readonly terms: SparseVector;
  readonly multipliers: SparseVector;
  /** Of its basic variable. */
  readonly value: number;
}

export class IntegerRows {
  /** The fractional ones come first. */
  rows: IntegerRow[] = [];
  readonly variables: Variables;
  private readonly setting: CutSetting;
  private readonly meter: WorkMeter;
  private readonly rounding: Rounding;
  private sum = new RowSum(0);
  private longestCut = Infinity;

  constructor(setting: CutSetting) {
    this.setting = setting;
    this.meter = setting.meter;
    this.rounding = new Rounding(setting);
    this.variables = this.rounding.variables;
  }

  /** Skips the rows of more than `longestRow` entries. */
  *read(round: CutRound, longestRow = Infinity): Task<void> {
    const { variables, meter } = this;
    const { tableau } = round.lp;
    const workLimit = meter.total + READING_SHARE * (round.workLimit - meter.total);
    variables.load(round);
    const basic = tableau.basicVariables();
    const fractional = fractionalPositions(tableau, variables, this.setting);
    const whole = [...basic.keys()].filter((position) => {
      const variable = basic[position];
      return variables.isIntegerColumn(variable) && fractionality(variables.value[variable]) < SMALLEST_FRACTION;
    });
    this.rows = [];
    this.sum = new RowSum(round.rows.length);
    this.longestCut = usualLength(this.setting, round.depth);
    for (const position of [...fractional, ...whole]) {
      if (this.rows.length === MOST_ROWS || meter.total > workLimit) break;
      const terms = tableau.row(position);
      if (meter.spend(terms.index.length)) yield;
      if (terms.index.length > longestRow) continue;
      this.rows.push({ terms, multipliers: tableau.multipliers(position), value: variables.value[basic[position]] });
    }
  }

  /**
   * The weight of a variable's coefficient in the length of a row. Rounding keeps an integer column's share of a cut
   * small by itself, so it gets `integerWeight`; a row's activity counts as continuous.
   */
  weights(integerWeight: number): Float64Array {
    const { count, kind, norm } = this.variables;
    this.meter.add(count);
    return norm.slice(0, count).map((weight, variable) => {
      if (kind[variable] === Kind.Fixed) return 0;
      return this.variables.isIntegerColumn(variable) ? integerWeight : weight;
    });
  }

  /** The weighted inner products of all pairs of rows. */
  *products(weights: Float64Array): Task<Float64Array[]> {
    const { rows } = this;
    const products = rows.map(() => new Float64Array(rows.length));
    const byVariable = new Map<number, { row: number[]; value: number[] }>();
    for (const [row, { terms }] of rows.entries()) {
      let work = 4 * terms.index.length;
      terms.index.forEach((variable, entry) => {
        if (weights[variable] === 0) return;
        let column = byVariable.get(variable);
        if (!column) byVariable.set(variable, (column = { row: [], value: [] }));
        const value = weights[variable] * terms.value[entry];
        column.row.push(row);
        work += column.value.push(value);
        for (let at = 0; at < column.row.length; at++) products[row][column.row[at]] += value * column.value[at];
      });
      for (let other = 0; other < row; other++) products[other][row] = products[row][other];
      if (this.meter.spend(work + row)) yield;
    }
    return products;
  }

  /** Offers the Gomory cut of the rows summed with whole multiples, which are given by row. */
  offer(multiples: Float64Array, found: CutSink): boolean {
    const { rows, sum } = this;
    const value = rows.reduce((total, row, at) => total + multiples[at] * row.value, 0);
    this.meter.add(2 * rows.length);
    if (fractionality(value) < SMALLEST_FRACTION) return false;
    rows.forEach(({ multipliers }, at) => {
      if (multiples[at] === 0) return;
      sum.add(multipliers, multiples[at]);
      this.meter.add(multipliers.index.length);
    });
    return this.rounding.offerGomory(sum.take(), found, this.longestCut);
  }
}
