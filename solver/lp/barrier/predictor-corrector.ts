/**
 * One iteration of Mehrotra's predictor-corrector method (1992) with Gondzio's centrality correctors (1996).
 *
 * The predictor aims at products s·z of zero. How far it gets sets the corrector's target, and its second-order error
 * is taken off. Each further corrector looks a little beyond the step found so far, and pulls the outlying products
 * there back towards the target.
 */
import type { Task } from "../../model/task.ts";
import type { NewtonSystem } from "./newton.ts";
import { meanProduct, meanProductAfter, move, zeroPoint, type Point, type StepLengths } from "./point.ts";
import type { StandardForm } from "./standard-form.ts";
import { interiorSteps, stepsToBoundary } from "./step-length.ts";

const CENTRING_EXPONENT = 3;
/** A centrality corrector tries for steps this much longer, and is kept if it gains `REQUIRED_GAIN` of that. */
const STEP_AMBITION = 0.2;
const REQUIRED_GAIN = 0.1;
/** Products within this factor of the target are left alone. */
const CENTRAL_SPREAD = 10;
/** Steps as long as this leave a corrector too little to gain. */
const AMPLE_STEP = 0.9;

/**
 * Damping bounds the weights, which makes the normal equations easier to solve but the dual residual slower to fall.
 * So it rises when a direction's error is beyond use, and falls again while directions are accurate.
 */
const LEAST_DAMPING = 1e-14;
const MOST_DAMPING = 1e-6;
const DAMPING_RISE = 100;
const DAMPING_FALL = 10;
const USABLE_ERROR = 100;

export class PredictorCorrector {
  private readonly point: Point;
  private readonly newton: NewtonSystem;
  private readonly correctorLimit: number;
  private readonly productChange: Float64Array;
  private direction: Point;
  private trial: Point;
  private target = 0;
  private damping = LEAST_DAMPING;

  constructor(form: StandardForm, point: Point, newton: NewtonSystem, correctorLimit: number) {
    this.point = point;
    this.newton = newton;
    this.correctorLimit = correctorLimit;
    this.productChange = new Float64Array(point.slacks.length);
    this.direction = zeroPoint(form);
    this.trial = zeroPoint(form);
  }

  /** Moves the point. */
  *iterate(): Task<void> {
    const { point, newton, productChange } = this;
    let error = yield* this.predictAndCorrect();
    while (error > USABLE_ERROR && this.damping < MOST_DAMPING) {
      this.damping = Math.min(MOST_DAMPING, this.damping * DAMPING_RISE);
      error = yield* this.predictAndCorrect();
    }
    if (error <= 1) this.damping = Math.max(LEAST_DAMPING, this.damping / DAMPING_FALL);

    let steps = stepsToBoundary(point, this.direction);
    for (let count = 0; count < this.correctorLimit && Math.min(steps.primal, steps.dual) < AMPLE_STEP; count++) {
      this.aimAtOutliers(steps);
      if ((yield* newton.solve(productChange, this.trial)) > USABLE_ERROR) break;
      const longer = stepsToBoundary(point, this.trial);
      const gain = longer.primal + longer.dual - steps.primal - steps.dual;
      if (!(gain > 0)) break;
      [this.direction, this.trial] = [this.trial, this.direction];
      steps = longer;
      if (gain < REQUIRED_GAIN * STEP_AMBITION) break;
    }
    move(point, this.direction, interiorSteps(point, this.direction));
  }

  /** Finds Mehrotra's direction, and returns its error. */
  private *predictAndCorrect(): Task<number> {
    const { point, newton, productChange, direction } = this;
    yield* newton.linearise(this.damping);
    this.aimAtZero();
    yield* newton.solve(productChange, direction);
    const mean = meanProduct(point);
    const predicted = meanProductAfter(point, direction, stepsToBoundary(point, direction));
    this.target = predicted < mean ? mean * (predicted / mean) ** CENTRING_EXPONENT : mean;
    this.aimAtTarget();
    return yield* newton.solve(productChange, direction);
  }

  private aimAtZero(): void {
    const { slacks, prices } = this.point;
    for (let bound = 0; bound < slacks.length; bound++) this.productChange[bound] = -slacks[bound] * prices[bound];
  }

  private aimAtTarget(): void {
    const { slacks, prices } = this.direction;
    for (let bound = 0; bound < slacks.length; bound++) {
      this.productChange[bound] += this.target - slacks[bound] * prices[bound];
    }
  }

  private aimAtOutliers(steps: StepLengths): void {
    const { point, direction, productChange, target } = this;
    const primal = Math.min(1, steps.primal + STEP_AMBITION);
    const dual = Math.min(1, steps.dual + STEP_AMBITION);
    const lowest = target / CENTRAL_SPREAD;
    const highest = target * CENTRAL_SPREAD;
    for (let bound = 0; bound < productChange.length; bound++) {
      const slack = point.slacks[bound] + primal * direction.slacks[bound];
      const product = slack * (point.prices[bound] + dual * direction.prices[bound]);
      if (product < lowest) productChange[bound] += lowest - product;
      else if (product > highest) productChange[bound] += Math.max(highest - product, -highest);
    }
  }
}
