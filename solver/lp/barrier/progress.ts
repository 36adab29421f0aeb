/** Tells when the barrier method should give up. A wrong guess costs time only, since the simplex method takes over. */
import { OPTIMALITY_TOLERANCE, type Accuracy } from "./accuracy.ts";
import { meanProduct, type Point } from "./point.ts";
import type { StandardForm } from "./standard-form.ts";
import { dot, largestMagnitude } from "./vectors.ts";

/** An iteration makes progress if it brings some measure below this share of where that measure last did so. */
const PROGRESS_SHARE = 0.8;
/** Iterations in a row without progress before the method has stalled. */
const PATIENCE = 15;
/** One objective is running along a ray once it is this many times what the other side's point could balance. */
const RUNAWAY_RATIO = 1e6;
/** A mean product that has fallen by this factor has nothing more to give. */
const EXHAUSTED_SHARE = 1e-30;

export class ProgressWatch {
  private readonly form: StandardForm;
  private readonly point: Point;
  private readonly firstProduct: number;
  private readonly records = [Infinity, Infinity, Infinity, Infinity];
  private idleIterations = 0;

  /** The watch follows `point` as it moves. */
  constructor(form: StandardForm, point: Point) {
    this.form = form;
    this.point = point;
    this.firstProduct = meanProduct(point);
  }

  /** Call it after each iteration. Undefined means go on. */
  judge(accuracy: Accuracy): "diverged" | "stalled" | undefined {
    if (this.runsAway()) return "diverged";
    const product = meanProduct(this.point);
    const measures = [
      accuracy.primalError > OPTIMALITY_TOLERANCE ? accuracy.primalInfeasibility : Infinity,
      accuracy.dualError > OPTIMALITY_TOLERANCE ? accuracy.dualInfeasibility : Infinity,
      accuracy.gapError > OPTIMALITY_TOLERANCE ? accuracy.gapError : Infinity,
      product,
    ];
    this.idleIterations++;
    measures.forEach((measure, kind) => {
      if (measure >= PROGRESS_SHARE * this.records[kind]) return;
      this.records[kind] = measure;
      this.idleIterations = 0;
    });
    return this.idleIterations >= PATIENCE || product < EXHAUSTED_SHARE * this.firstProduct ? "stalled" : undefined;
  }

  /**
   * By weak duality the dual objective stays below cost·x for every feasible x, and the primal one above the dual
   * objective of every feasible dual point. Far beyond those, the iterate is in effect a ray of Farkas's lemma.
   */
  private runsAway(): boolean {
    const { form, point } = this;
    const { sign, value } = form.bounds;
    let dualObjective = dot(form.rightSide, point.duals);
    // A far bound has next to no price until the point arrives there, so its size counts by itself.
    let dualTerms = largestMagnitude(value);
    for (let bound = 0; bound < sign.length; bound++) {
      const term = sign[bound] * value[bound] * point.prices[bound];
      dualObjective += term;
      dualTerms += Math.abs(term);
    }
    const primalReach = 1 + largestMagnitude(point.values);
    const dualReach = dualTerms + (1 + largestMagnitude(form.rightSide)) * (1 + largestMagnitude(point.duals));
    return (
      dualObjective > RUNAWAY_RATIO * primalReach * point.values.length ||
      -dot(form.cost, point.values) > RUNAWAY_RATIO * dualReach * point.duals.length
    );
  }
}
