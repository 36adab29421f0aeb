/**
 * Variable-bound substitution (Marchand and Wolsey, 2001). Where a row x ≤ u·y is tight, a continuous x in a base row
 * can be written as u·y minus the row's slack. Its weight then lies on the integer y, where rounding can shrink it.
 */
import type { SparseVector } from "../../model/sparse-matrix.ts";
import type { CutSetting } from "../family.ts";
import type { BaseRow } from "./base-row.ts";
import { RowSum } from "./row-sum.ts";
import type { Variables } from "./variables.ts";

const TIGHT_TOLERANCE = 1e-9;
/** Smaller coefficients are what is left of basic columns. */
const SMALLEST_COEFFICIENT = 1e-9;

export class Substitution {
  private readonly setting: CutSetting;
  /** The model's rows with one continuous and one integer column, and the continuous one's entry. */
  private readonly links: { row: number; column: number; coefficient: number }[] = [];
  /** By column, its tight link's place, or −1. */
  private readonly tightLink: Int32Array;
  private sum = new RowSum(0);

  constructor(setting: CutSetting) {
    const { integer, columnCount, rowCount } = setting.problem;
    this.setting = setting;
    this.tightLink = new Int32Array(columnCount);
    setting.modelRows.forEach(({ index, value }, row) => {
      if (index.length !== 2 || integer[index[0]] === integer[index[1]]) return;
      const entry = integer[index[0]] ? 1 : 0;
      this.links.push({ row, column: index[entry], coefficient: value[entry] });
    });
    setting.meter.add(rowCount);
  }

  /** Notes which links are tight at the point. Returns whether any is. */
  load(variables: Variables): boolean {
    const { links, tightLink } = this;
    if (links.length === 0) return false;
    if (this.sum.value.length < variables.rows.length) this.sum = new RowSum(2 * variables.rows.length);
    tightLink.fill(-1);
    let any = false;
    links.forEach(({ row, column }, place) => {
      if (variables.distance(variables.columnCount + row) > TIGHT_TOLERANCE) return;
      tightLink[column] = place;
      any = true;
    });
    this.setting.meter.add(2 * links.length);
    return any;
  }

  /** Loads the base row anew, from the multipliers that gave it, with its columns substituted. False if none can be. */
  substitute(base: BaseRow, multipliers: SparseVector): boolean {
    const { sum, links, tightLink } = this;
    const { columnCount, direction } = base.variables;
    let any = false;
    for (let entry = 0; entry < base.count; entry++) {
      const column = base.variable[entry];
      const coefficient = base.coefficient[entry] * direction[column];
      if (column >= columnCount || tightLink[column] < 0 || Math.abs(coefficient) < SMALLEST_COEFFICIENT) continue;
      const link = links[tightLink[column]];
      sum.addEntry(link.row, -coefficient / link.coefficient);
      any = true;
    }
    this.setting.meter.add(base.count + multipliers.index.length);
    if (!any) return false;
    sum.add(multipliers, 1);
    return base.load(sum.take());
  }
}
