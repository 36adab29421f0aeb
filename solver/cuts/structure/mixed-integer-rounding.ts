/**
 * Mixed-integer rounding cuts (Marchand and Wolsey, 2001). From each row, a path of rows is summed up to cancel
 * continuous columns; every sum on the way is shifted to its nearest bounds, scaled and rounded.
 */
import type { Task } from "../../model/task.ts";
import type { CutCollector } from "../collector.ts";
import type { CutFamily, CutRound, CutSetting, Separator } from "../family.ts";
import { ComplementedRounding } from "./complemented-rounding.ts";
import { MixedKnapsack } from "./mixed-knapsack.ts";
import { RowPath } from "./row-path.ts";
import { RowRota } from "./row-rota.ts";
import { variableBoundsOf } from "./variable-bounds.ts";

const MOST_ROOT_ROWS = 6;
const MOST_TREE_ROWS = 3;

class RoundingSeparator implements Separator {
  private readonly rota: RowRota;
  private readonly path: RowPath;
  private readonly knapsack: MixedKnapsack;
  private readonly rounding: ComplementedRounding;

  constructor(setting: CutSetting, rota: RowRota) {
    this.rota = rota;
    this.path = new RowPath(setting);
    this.knapsack = new MixedKnapsack(setting, this.path);
    this.rounding = new ComplementedRounding(this.knapsack, setting.meter);
  }

  separate(round: CutRound, found: CutCollector): Task<void> {
    this.path.beginRound(round);
    this.path.admitCuts();
    return this.rota.visit(round, true, (row) => this.followPath(row, found));
  }

  private followPath(row: number, found: CutCollector): boolean {
    const { path } = this;
    const { rows, activities, depth } = path.round;
    const mostRows = depth === 0 ? MOST_ROOT_ROWS : MOST_TREE_ROWS;
    const sign = rows[row].upper - activities[row] <= activities[row] - rows[row].lower ? 1 : -1;
    path.start(row);
    do if (this.round(sign, found)) return true;
    while (path.rows.length < mostRows && path.extend());
    return false;
  }

  /** An equation and its negation round to the same cut, unless their signs have chosen different bounds. */
  private round(sign: number, found: CutCollector): boolean {
    const { knapsack, rounding } = this;
    if (!knapsack.load(sign, "nearest") || !rounding.search()) return false;
    const kept = rounding.offer(found);
    return (knapsack.hasTies && knapsack.load(-sign, "nearest") && rounding.search() && rounding.offer(found)) || kept;
  }
}

export const mixedIntegerRounding: CutFamily = {
  name: "MixedIntegerRounding2",
  option: "mixedIntegerRoundingCuts",
  create(setting) {
    const { isSwitchRow } = variableBoundsOf(setting);
    const rota = new RowRota(setting, (_, row) => !isSwitchRow[row]);
    return rota.isEmpty ? undefined : new RoundingSeparator(setting, rota);
  },
};
