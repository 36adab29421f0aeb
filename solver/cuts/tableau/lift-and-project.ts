/**
 * Lift-and-project cuts by pivoting in the LP's own tableau (Balas and Perregaard, 2003; Balas and Bonami, 2009).
 *
 * Every basis, feasible or not, in which x is basic has a row x + Σ a·t = b, and with it a cut that holds on both
 * sides of the branching on x. If the point has the fractional part f in x and the distances d from the bounds,
 *
 *     σ = (Σ (f·a⁺ + (1 − f)·a⁻)·d − f·(1 − f)) / (1 + Σ w·|a|)
 *
 * is the objective of the cut-generating LP, with the rows' norms as weights w. A pivot in another row adds a multiple
 * of that row to this one. Pivots are made while they lower σ, and the last row is strengthened into a Gomory cut.
 */
import type { Tableau } from "../../lp/tableau.ts";
import type { SparseVector } from "../../model/sparse-matrix.ts";
import type { Task, WorkMeter } from "../../model/task.ts";
import type { CutFamily } from "../family.ts";
import { slowPlan, usualLength } from "./method.ts";
import { Rounding } from "./rounding.ts";
import { fractionalPositions, scaledLimit, THOROUGH_WORK_FACTOR } from "./sources.ts";
import { Kind, type Variables } from "./variables.ts";

const MOST_PIVOTS = 20;
/** The rows that are tried after each pricing. */
const CANDIDATE_ROWS = 12;
/** One source may use this share of the work that is left. */
const SOURCE_WORK_SHARE = 0.1;
const ZERO = 1e-9;
const SMALLEST_PIVOT = 1e-5;
/** A pivot must lower σ by this share. */
const SMALLEST_GAIN = 1e-3;

/** The search for the best basis for one source row. */
class Deepening {
  private readonly tableau: Tableau;
  private readonly variables: Variables;
  private readonly meter: WorkMeter;
  private readonly source: number;
  private readonly fraction: number;
  private basic: Int32Array;
  /** The source row's a, by variable, and the variables that it holds. */
  private readonly coefficient: Float64Array;
  private support: number[] = [];
  private numerator = 0;
  private denominator = 1;

  constructor(tableau: Tableau, variables: Variables, source: number, meter: WorkMeter) {
    this.tableau = tableau;
    this.variables = variables;
    this.meter = meter;
    this.source = source;
    this.fraction = variables.value[source] - Math.floor(variables.value[source]);
    this.basic = tableau.basicVariables();
    this.coefficient = new Float64Array(variables.count);
  }

  get position(): number {
    return this.basic.indexOf(this.source);
  }

  /** Returns the number of pivots made. */
  *run(workLimit: number): Task<number> {
    let pivots = 0;
    let pivotsAtPricing = -1;
    if (!this.readSource()) return 0;
    while (pivots > pivotsAtPricing && pivots < MOST_PIVOTS && this.meter.total < workLimit) {
      pivotsAtPricing = pivots;
      for (const leaving of yield* this.price(workLimit)) {
        const position = this.basic.indexOf(leaving);
        const entering = position < 0 ? -1 : this.bestEntering(leaving, this.tableau.row(position));
        if (this.meter.spend(this.basic.length / 4)) yield;
        if (entering < 0 || !this.tableau.pivot(entering, position, this.variables.direction[leaving] < 0)) continue;
        pivots++;
        this.basic = this.tableau.basicVariables();
        if (!this.readSource()) return pivots;
      }
    }
    return pivots;
  }

  /** Returns false if the row gives no violated cut. */
  private readSource(): boolean {
    const { variables, coefficient, fraction, position } = this;
    if (position < 0) return false;
    const { index, value } = this.tableau.row(position);
    for (const variable of this.support) coefficient[variable] = 0;
    this.support = [];
    this.numerator = -fraction * (1 - fraction);
    this.denominator = 1;
    for (let entry = 0; entry < index.length; entry++) {
      const variable = index[entry];
      if (Math.abs(value[entry]) < ZERO || variables.kind[variable] === Kind.Fixed) continue;
      if (variables.isFree(variable)) return false;
      const term = (coefficient[variable] = value[entry] * variables.direction[variable]);
      this.support.push(variable);
      this.numerator += this.slope(variable, term) * term;
      this.denominator += Math.abs(term) * variables.norm[variable];
    }
    this.meter.add(4 * index.length);
    return this.numerator < 0;
  }

  /** The numerator's derivative in a variable's coefficient, on the side of zero that `sign` names. */
  private slope(variable: number, sign: number): number {
    return (sign > 0 ? this.fraction : this.fraction - 1) * this.variables.distance(variable);
  }

  /**
   * The basic variables whose rows lower σ fastest. The rates leave out the terms that a row would add to the source,
   * so they are hopes that `bestEntering` has to confirm.
   */
  private *price(workLimit: number): Task<number[]> {
    const { variables, basic, coefficient, meter } = this;
    const objective = this.numerator / this.denominator;
    const rates = new Float64Array(basic.length);
    for (const variable of this.support) {
      const sign = Math.sign(coefficient[variable]);
      const cost = this.slope(variable, sign) - objective * sign * variables.norm[variable];
      const { index, value } = this.tableau.column(variable);
      const factor = cost * variables.direction[variable];
      for (let entry = 0; entry < index.length; entry++) rates[index[entry]] += factor * value[entry];
      if (meter.spend(2 * index.length)) yield;
      if (meter.total > workLimit) return [];
    }
    const hopes: { variable: number; rate: number }[] = [];
    basic.forEach((variable, position) => {
      if (variable === this.source || variables.isFree(variable)) return;
      const sign = -Math.sign(rates[position] * variables.direction[variable]);
      const own = sign * this.slope(variable, sign) - objective * variables.norm[variable];
      const rate = (own - Math.abs(rates[position])) / variables.norm[variable];
      if (rate < -ZERO) hopes.push({ variable, rate });
    });
    meter.add(4 * basic.length);
    hopes.sort((first, second) => first.rate - second.rate);
    return hopes.slice(0, CANDIDATE_ROWS).map(({ variable }) => variable);
  }

  /** Minimises σ over the multiples of a row that cancel a term of the source. Returns that term's variable, or −1. */
  private bestEntering(leaving: number, { index, value }: SparseVector): number {
    const { variables, coefficient } = this;
    let best = -1;
    let lowest = ((1 + SMALLEST_GAIN) * this.numerator) / this.denominator;
    this.meter.add(10 * index.length);
    for (const sign of [1, -1]) {
      let numeratorRate = sign * this.slope(leaving, sign);
      let denominatorRate = variables.norm[leaving];
      const breakpoints: { variable: number; multiple: number; speed: number }[] = [];
      for (let entry = 0; entry < index.length; entry++) {
        const variable = index[entry];
        if (Math.abs(value[entry]) < ZERO || variables.kind[variable] === Kind.Fixed) continue;
        if (variables.isFree(variable)) return -1;
        const change = sign * value[entry] * variables.direction[variable] * variables.direction[leaving];
        const side = Math.sign(coefficient[variable] || change);
        numeratorRate += this.slope(variable, side) * change;
        denominatorRate += side * change * variables.norm[variable];
        if (side * change > 0) continue;
        breakpoints.push({ variable, multiple: -coefficient[variable] / change, speed: Math.abs(change) });
      }
      let { numerator, denominator } = this;
      if (numeratorRate * denominator >= numerator * denominatorRate) continue;
      let reached = 0;
      for (const { variable, multiple, speed } of breakpoints.sort(
        (first, second) => first.multiple - second.multiple,
      )) {
        numerator += (multiple - reached) * numeratorRate;
        denominator += (multiple - reached) * denominatorRate;
        reached = multiple;
        if (numerator >= 0) break;
        if (speed > SMALLEST_PIVOT && numerator / denominator < lowest)
          [best, lowest] = [variable, numerator / denominator];
        numeratorRate += speed * variables.distance(variable);
        denominatorRate += 2 * speed * variables.norm[variable];
      }
    }
    return best;
  }
}

export const liftAndProject: CutFamily = {
  name: "LiftAndProject",
  option: "liftAndProjectCuts",
  plan: (options) => slowPlan(options.liftAndProjectCuts),
  create(setting) {
    const { meter } = setting;
    const rounding = new Rounding(setting);
    return {
      *separate(round, found) {
        const { lp } = round;
        const workLimit = scaledLimit(round, setting, THOROUGH_WORK_FACTOR);
        const longest = usualLength(setting, round.depth);
        rounding.variables.load(round);
        const basic = lp.tableau.basicVariables();
        const sources = fractionalPositions(lp.tableau, rounding.variables, setting).map((position) => basic[position]);
        const optimum = lp.saveState();
        const returnToOptimum = (): void => {
          lp.restoreState(optimum);
          // The tableau can be read only once the LP has caught up with the restored basis.
          lp.evaluate();
        };
        try {
          for (const source of sources) {
            if (meter.total > workLimit) break;
            const deepening = new Deepening(lp.tableau, rounding.variables, source, meter);
            const pivots = yield* deepening.run(meter.total + SOURCE_WORK_SHARE * (workLimit - meter.total));
            const { position } = deepening;
            if (position >= 0) rounding.offerGomory(lp.tableau.multipliers(position), found, longest);
            if (pivots > 0) returnToOptimum();
            if (meter.spend(rounding.variables.count)) yield;
          }
        } finally {
          returnToOptimum();
          lp.releaseState(optimum);
        }
      },
    };
  },
};
