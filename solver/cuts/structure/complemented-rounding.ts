/**
 * The complemented MIR inequality of a mixed knapsack (Marchand and Wolsey, 2001). After division by δ, with f the
 * fractional part of the side b, an integer term's coefficient a becomes ⌊a⌋ + max(0, frac(a) − f) / (1 − f), a
 * continuous one's a / (1 − f), and the side ⌊b⌋. The search tries as δ the coefficients of the terms inside their
 * bounds, then halves of the best, and then measures those terms from their other bound one at a time.
 */
import type { WorkMeter } from "../../model/task.ts";
import type { CutCollector } from "../collector.ts";
import type { MixedKnapsack, Term } from "./mixed-knapsack.ts";

/** The side's fractional part stays this far from 0 and 1. */
const SMALLEST_FRACTION = 0.005;
const SMALLEST_DIVISOR = 1e-4;
/** Beyond this, the quotient of the side has too few digits after the point. */
const LARGEST_QUOTIENT = 1e7;
const MOST_DIVISORS = 12;
const MOST_COMPLEMENTS = 20;
const HALVINGS = 3;
const ZERO_VALUE = 1e-7;
const SMALLEST_EFFICACY = 1e-4;
/** A variant must beat the best by this factor, so that rounding errors choose nothing. */
const IMPROVEMENT = 1 + 1e-6;

function rounded(quotient: number, fraction: number): number {
  const whole = Math.floor(quotient);
  return whole + Math.max(0, quotient - whole - fraction) / (1 - fraction);
}

export class ComplementedRounding {
  private readonly knapsack: MixedKnapsack;
  private readonly meter: WorkMeter;
  /** The integer terms that are not zero at the point: they alone decide the violation. */
  private readonly active: Term[] = [];
  private readonly tried: number[] = [];
  private continuousValue = 0;
  private continuousSquares = 0;
  private divisor = 0;
  private efficacy = 0;

  constructor(knapsack: MixedKnapsack, meter: WorkMeter) {
    this.knapsack = knapsack;
    this.meter = meter;
  }

  /** Looks for the deepest rounding of the knapsack as it is loaded. Returns whether one is violated. */
  search(): boolean {
    const { active, tried, knapsack } = this;
    const largest = this.measure();
    tried.length = this.divisor = 0;
    this.efficacy = SMALLEST_EFFICACY;
    for (let item = 0; item < active.length && tried.length < MOST_DIVISORS; item++) {
      this.tryOnce(Math.abs(active[item].coefficient));
    }
    this.tryOnce(largest + 1);
    this.tryOnce(1);
    if (this.divisor === 0) return false;
    for (let halving = 1, best = this.divisor; halving <= HALVINGS; halving++) this.tryOnce(best / 2 ** halving);
    for (let item = 0; item < active.length && item < MOST_COMPLEMENTS; item++) {
      const term = active[item];
      if (Math.abs(term.coefficient) * term.range > LARGEST_QUOTIENT * this.divisor) continue;
      knapsack.complement(term);
      if (!this.improves(this.divisor)) knapsack.complement(term);
    }
    return true;
  }

  /** Offers the cut that `search` has found. */
  offer(found: CutCollector): boolean {
    const { knapsack, divisor } = this;
    const { integers, continuous } = knapsack;
    const side = Math.floor(knapsack.side / divisor);
    const fraction = knapsack.side / divisor - side;
    for (let item = 0; item < integers.count; item++) {
      const term = integers.items[item];
      knapsack.addToCut(term, rounded(term.coefficient / divisor, fraction));
    }
    for (let item = 0; item < continuous.count; item++) {
      const term = continuous.items[item];
      knapsack.addToCut(term, term.coefficient / (divisor * (1 - fraction)));
    }
    return knapsack.offerCut(side, found);
  }

  /** Sums up what all divisors share, and returns the largest integer coefficient. */
  private measure(): number {
    const { integers, continuous } = this.knapsack;
    let largest = 0;
    this.active.length = this.continuousValue = this.continuousSquares = 0;
    for (let item = 0; item < integers.count; item++) {
      const term = integers.items[item];
      largest = Math.max(largest, Math.abs(term.coefficient));
      if (term.value > ZERO_VALUE) this.active.push(term);
    }
    for (let item = 0; item < continuous.count; item++) {
      const { coefficient, value } = continuous.items[item];
      this.continuousValue += coefficient * value;
      this.continuousSquares += coefficient * coefficient;
    }
    this.meter.add(2 * (integers.count + continuous.count));
    return largest;
  }

  private tryOnce(divisor: number): void {
    if (this.tried.includes(divisor)) return;
    this.tried.push(divisor);
    if (divisor >= SMALLEST_DIVISOR && this.knapsack.sideSize <= LARGEST_QUOTIENT * divisor) this.improves(divisor);
  }

  private improves(divisor: number): boolean {
    const { active, knapsack } = this;
    const side = Math.floor(knapsack.side / divisor);
    const fraction = knapsack.side / divisor - side;
    if (fraction < SMALLEST_FRACTION || fraction > 1 - SMALLEST_FRACTION) return false;
    const continuousScale = 1 / (divisor * (1 - fraction));
    let violation = this.continuousValue * continuousScale - side;
    for (let item = 0; item < active.length; item++) {
      violation += rounded(active[item].coefficient / divisor, fraction) * active[item].value;
    }
    this.meter.add(8 + 3 * active.length);
    if (violation < SMALLEST_EFFICACY) return false;
    const { items, count } = knapsack.integers;
    let squares = this.continuousSquares * continuousScale * continuousScale;
    for (let item = 0; item < count; item++) {
      const coefficient = rounded(items[item].coefficient / divisor, fraction);
      squares += coefficient * coefficient;
    }
    this.meter.add(3 * count);
    const efficacy = violation / Math.sqrt(squares);
    if (efficacy <= IMPROVEMENT * this.efficacy) return false;
    this.efficacy = efficacy;
    this.divisor = divisor;
    return true;
  }
}
