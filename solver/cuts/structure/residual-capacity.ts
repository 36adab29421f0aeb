/**
 * Residual capacity cuts (Magnanti, Mirchandani and Vachani, 1993), for flows that share a capacity bought in whole
 * units. Measured in units, let a set S of the flows need d when all of them are full and the others empty, and let
 * r = d − ⌊d⌋ be what they use of the last unit. With Z units bought, S must give up at least r·(⌈d⌉ − Z).
 *
 * The separation is exact and takes one pass (Atamtürk and Rajan, 2002): S holds the flows that fill a larger share
 * of their range than the fractional part of Z.
 */
import type { CutCollector } from "../collector.ts";
import type { CutFamily, CutSetting, LpRow } from "../family.ts";
import { CutDraft } from "./cut-draft.ts";
import { RowRota } from "./row-rota.ts";
import { fractionality } from "../tableau/sources.ts";

/** Both Z and d stay this far from a whole number. */
const SMALLEST_FRACTION = 1e-3;
const SMALLEST_UNIT = 1e-3;
/** Beyond this, d has too few digits after the point. */
const LARGEST_NEED = 1e7;
const MOST_UNITS = 8;

class ResidualCapacity {
  private readonly setting: CutSetting;
  private readonly draft: CutDraft;

  constructor(setting: CutSetting) {
    this.setting = setting;
    this.draft = new CutDraft(setting);
  }

  /** Tries as the unit the coefficient of each fractional integer column. */
  separateRow(row: LpRow, point: Float64Array, found: CutCollector): boolean {
    const { index, value } = row;
    const units = new Set<number>();
    for (let entry = 0; entry < index.length && units.size < MOST_UNITS; entry++) {
      const isFractional =
        this.setting.problem.integer[index[entry]] && fractionality(point[index[entry]]) > SMALLEST_FRACTION;
      if (isFractional && Math.abs(value[entry]) >= SMALLEST_UNIT) units.add(Math.abs(value[entry]));
    }
    this.setting.meter.add(index.length * (2 + 16 * units.size));
    const before = found.cuts.length;
    for (const unit of units) {
      if (row.upper < Infinity) this.separateSide(row, unit, row.upper, point, found);
      if (row.lower > -Infinity) this.separateSide(row, -unit, row.lower, point, found);
    }
    return found.cuts.length > before;
  }

  /** Whether a column, with its coefficient in units, is part of Z. Other integer columns count as flows. */
  private buysUnits(column: number, coefficient: number): boolean {
    return this.setting.problem.integer[column] === 1 && Number.isInteger(coefficient);
  }

  /** The unit is negative for the row's lower side. */
  private separateSide(
    { index, value }: LpRow,
    unit: number,
    side: number,
    point: Float64Array,
    found: CutCollector,
  ): void {
    const { globalLower, globalUpper } = this.setting.domain;
    let bought = 0;
    for (let entry = 0; entry < index.length; entry++) {
      if (this.buysUnits(index[entry], value[entry] / unit)) bought -= (value[entry] / unit) * point[index[entry]];
    }
    if (fractionality(bought) < SMALLEST_FRACTION) return;
    const lastShare = bought - Math.floor(bought);
    const chosen: number[] = [];
    let need = -side / unit;
    let size = Math.abs(need);
    let givenUp = 0;
    for (let entry = 0; entry < index.length; entry++) {
      const column = index[entry];
      const coefficient = value[entry] / unit;
      if (this.buysUnits(column, coefficient)) continue;
      const empty = coefficient * (coefficient > 0 ? globalLower[column] : globalUpper[column]);
      const full = coefficient * (coefficient > 0 ? globalUpper[column] : globalLower[column]);
      const flow = coefficient * point[column];
      const isChosen = empty === -Infinity || flow - empty > lastShare * (full - empty);
      need += isChosen ? full : empty;
      size += Math.abs(isChosen ? full : empty);
      if (!isChosen) continue;
      chosen.push(entry);
      givenUp += full - flow;
    }
    if (size > LARGEST_NEED || fractionality(need) < SMALLEST_FRACTION) return;
    const residual = need - Math.floor(need);
    if (givenUp >= residual * (Math.ceil(need) - bought)) return;
    const { draft } = this;
    draft.side = -residual * Math.ceil(need);
    for (const entry of chosen) {
      const coefficient = value[entry] / unit;
      draft.addShifted(index[entry], coefficient, (coefficient > 0 ? globalUpper : globalLower)[index[entry]]);
    }
    for (let entry = 0; entry < index.length; entry++) {
      if (this.buysUnits(index[entry], value[entry] / unit)) draft.add(index[entry], (residual * value[entry]) / unit);
    }
    draft.offer(found);
  }
}

export const residualCapacity: CutFamily = {
  name: "ResidualCapacity",
  option: "residualCapacityCuts",
  create(setting) {
    const rota = new RowRota(setting, ({ index }) => index.some((column) => setting.problem.integer[column]));
    if (rota.isEmpty) return undefined;
    const method = new ResidualCapacity(setting);
    return {
      separate: (round, found) =>
        rota.visit(round, false, (row) => method.separateRow(round.rows[row], round.point, found)),
    };
  },
};
