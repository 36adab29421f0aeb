/**
 * Relax-and-cut (Fischetti and Salvagnin, 2011). Cuts aᵢ·x ≤ bᵢ are not enforced but priced: the LP over the model's
 * rows minimises c·x + Σ uᵢ·(aᵢ·x − bᵢ). The prices start as the cuts' duals and follow subgradient steps, each of
 * which leads to another basis of the model's rows. The cuts read from those bases are priced in their turn.
 */
import { Simplex } from "../../lp/simplex.ts";
import { withRows } from "../../model/extra-rows.ts";
import { sparseDot } from "../../model/sparse-matrix.ts";
import { withinWork, type Task } from "../../model/task.ts";
import { CutCollector } from "../collector.ts";
import type { CutRound, CutSetting, LpRow } from "../family.ts";
import { longestCut, type RowMethod } from "./method.ts";
import { Rounding } from "./rounding.ts";
import { Effort, fractionalPositions } from "./sources.ts";

const MOST_BASES = 12;
/** The first step aims this share of the objective's size above the LP's bound. */
const FIRST_AIM_SHARE = 0.01;
/** The aim is multiplied by one of these, as a step has raised the Lagrangian bound or not. */
const AIM_GROWTH = 1.5;
const AIM_SHRINKAGE = 0.6;
/** Prices that make the LP unbounded keep this share of their last step. */
const RETREAT_SHARE = 0.1;
/** The duals are on the edge of such prices, so they retreat toward this share of themselves. */
const FIRST_SAFE_SHARE = 0.99;
const SMALLEST_VIOLATION = 1e-7;

interface PricedCut {
  readonly row: LpRow;
  readonly norm: number;
  price: number;
  /** The last price at which the LP had an optimum. */
  safePrice: number;
}

export class RelaxAndCut {
  private readonly setting: CutSetting;
  private readonly method: RowMethod;
  private readonly rounding: Rounding;
  private readonly effort: Effort;

  constructor(setting: CutSetting, method: RowMethod) {
    this.setting = setting;
    this.method = method;
    this.rounding = new Rounding(setting);
    this.effort = new Effort(setting);
  }

  /** Returns the cuts of all the bases that it visits. Only some of them need cut off the round's point. */
  *explore(round: CutRound, staysRow: (cut: LpRow) => boolean): Task<LpRow[]> {
    const { problem, meter, simplexSettings } = this.setting;
    const places = [...round.rows.keys()];
    const enforced = places.filter((row) => row < problem.rowCount || staysRow(round.rows[row]));
    const rows = enforced.map((row) => round.rows[row]);
    this.rounding.variables.load(round);
    const priced = places
      .filter((row) => row >= problem.rowCount && !staysRow(round.rows[row]))
      .map((row) => ({
        row: round.rows[row],
        norm: this.rounding.variables.norm[problem.columnCount + row],
        price: Math.max(0, -round.lp.dual(row)),
        safePrice: -FIRST_SAFE_SHARE * Math.min(0, round.lp.dual(row)),
      }));
    const columnLower = problem.columnLower.map((_, column) => round.lp.lowerBound(column));
    const columnUpper = problem.columnUpper.map((_, column) => round.lp.upperBound(column));
    const program = withRows({ ...problem, columnLower, columnUpper }, rows.slice(problem.rowCount));
    const basis = round.lp.basis();
    const lp = new Simplex(program, meter, simplexSettings);
    try {
      lp.loadBasis(
        { columns: basis.columns, rows: Uint8Array.from(enforced, (row) => basis.rows[row]) },
        { values: round.point, activities: Float64Array.from(enforced, (row) => round.activities[row]) },
      );
      const given = priced.length;
      yield* this.followPrices(lp, rows, priced, round);
      return priced.slice(given).map(({ row }) => row);
    } finally {
      lp.dispose();
    }
  }

  private *followPrices(lp: Simplex, rows: readonly LpRow[], priced: PricedCut[], round: CutRound): Task<void> {
    const { meter } = this.setting;
    const visited = new Set<number>();
    let aim = FIRST_AIM_SHARE * (1 + Math.abs(round.lp.objective));
    let last = Infinity;
    for (let step = 0; step < MOST_BASES && meter.total < round.workLimit; step++) {
      this.setPrices(lp, priced);
      const status = yield* withinWork(lp.solvePrimal(), meter, round.workLimit - meter.total);
      if (status !== "optimal" && status !== "unbounded") return;
      for (const cut of priced) {
        if (status === "optimal") cut.safePrice = cut.price;
        else cut.price = cut.safePrice + RETREAT_SHARE * (cut.price - cut.safePrice);
      }
      if (status === "unbounded") continue;
      const point = lp.values().slice();
      const fingerprint = point.reduce((sum, value, column) => sum + value * Math.sin(column + 1), 0);
      if (!visited.has(fingerprint)) priced.push(...(yield* this.readCuts(lp, rows, point, round)));
      visited.add(fingerprint);
      if (step > 0) aim *= lp.objective > last ? AIM_GROWTH : AIM_SHRINKAGE;
      last = lp.objective;
      if (!this.movePrices(priced, point, aim)) return;
    }
  }

  private setPrices(lp: Simplex, priced: readonly PricedCut[]): void {
    const { problem, meter } = this.setting;
    const cost = problem.cost.slice();
    let { offset } = problem;
    for (const { row, price } of priced) {
      if (price === 0) continue;
      for (let entry = 0; entry < row.index.length; entry++) cost[row.index[entry]] += price * row.value[entry];
      offset -= price * row.upper;
      meter.add(row.index.length);
    }
    meter.add(4 * cost.length);
    lp.setCosts(cost, offset);
  }

  private *readCuts(lp: Simplex, rows: readonly LpRow[], point: Float64Array, round: CutRound): Task<PricedCut[]> {
    const { setting, rounding, method } = this;
    const found = new CutCollector(setting.domain, point);
    const longest = longestCut(method, setting, round.depth);
    rounding.variables.load({ rows, point, activities: Float64Array.from(rows, (_, row) => lp.activity(row)) });
    yield* this.effort.spendOn(
      fractionalPositions(lp.tableau, rounding.variables, setting),
      round.workLimit,
      (position) => rounding.base.load(lp.tableau.multipliers(position)) && method.cut(rounding, found, longest),
    );
    return found.cuts.map((cut) => ({ row: cut, norm: cut.norm, price: 0, safePrice: 0 }));
  }

  /** Polyak's step, on cuts scaled to norm 1, for a gain of `aim`. Returns false if the prices are optimal. */
  private movePrices(priced: readonly PricedCut[], point: Float64Array, aim: number): boolean {
    const slopes = priced.map(({ row, norm, price }) => {
      this.setting.meter.add(row.index.length);
      const slope = (sparseDot(row, point) - row.upper) / norm;
      return price > 0 || slope > 0 ? slope : 0;
    });
    const squares = slopes.reduce((sum, slope) => sum + slope * slope, 0);
    if (Math.sqrt(squares) < SMALLEST_VIOLATION) return false;
    priced.forEach((cut, place) => (cut.price = Math.max(0, cut.price + (aim * slopes[place]) / (squares * cut.norm))));
    return true;
  }
}
