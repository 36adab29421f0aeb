/**
 * The projection of a polyhedron onto two columns, by the convex hull method (Lassez and Lassez, 1992): for each edge
 * of the hull of the points found so far, optimise along its outward normal. That finds a new corner or proves the
 * edge, so the work is about two LPs per corner, whatever the dimension.
 */
import { Simplex } from "../../lp/simplex.ts";
import type { Model } from "../../model/model.ts";
import { WorkMeter, type Task } from "../../model/task.ts";
import type { Inequality } from "../exact/constraints.ts";
import { Rational } from "../exact/rational.ts";
import { convexHull, edgesOf, plainPoint, type ExactPoint, type Point, type Polygon } from "./polygon.ts";
import type { View } from "./view.ts";

/** An LP's value that is this close to a simple fraction, relatively, is taken to be it. */
const VALUE_NOISE = 1e-11;
/** A point counts as beyond an edge by this share of the terms that measure it. */
const LEAST_ADVANCE = 1e-9;
const LEAST_DUAL = 1e-9;
export const AXIS_DIRECTIONS: readonly Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** A point of a set that is farthest in a direction, or nothing if the set is empty. */
export type Support = (direction: Point) => Task<Point | undefined>;

export function snapped(point: Point): ExactPoint {
  const [x, y] = point.map(
    (value) => Rational.near(value, VALUE_NOISE * Math.max(1, Math.abs(value))) ?? Rational.from(value),
  );
  return [x, y];
}

export function outwardNormal(from: Point, to: Point): Point {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
}

/** The convex hull of a bounded set that is known only by its farthest points. */
export function* hullBySupport(support: Support): Task<Polygon> {
  let hull: Polygon = [];
  for (const direction of AXIS_DIRECTIONS) {
    const point = yield* support(direction);
    if (!point) return [];
    hull = convexHull([...hull, snapped(point)]);
  }
  const tried = new Map<ExactPoint, ExactPoint>();
  for (;;) {
    const edge = edgesOf(hull).find(([from, to]) => tried.get(from) !== to);
    if (!edge) return hull;
    tried.set(...edge);
    const [from, to] = edge.map(plainPoint);
    const normal = outwardNormal(from, to);
    const point = normal.every(Number.isFinite) ? yield* support(normal) : undefined;
    if (!point) continue;
    const advance = normal[0] * (point[0] - from[0]) + normal[1] * (point[1] - from[1]);
    const size = 1 + Math.abs(normal[0] * point[0]) + Math.abs(normal[1] * point[1]);
    if (advance > LEAST_ADVANCE * size) hull = convexHull([...hull, snapped(point)]);
  }
}

/** One LP that is optimised in many directions, each from the basis of the last. Call `dispose` when done. */
export class Probe {
  private readonly lp: Simplex;
  private readonly view: View;
  private readonly hasCrossedBounds: boolean;

  /** The view's model is a relaxed one, with a column for each axis. */
  constructor(view: View, cuts: readonly Inequality<number>[] = []) {
    const { model } = view;
    this.view = view;
    this.hasCrossedBounds = hasCrossedBounds(model);
    this.lp = new Simplex(model, new WorkMeter());
    this.lp.addRows(
      cuts.map(({ coefficients, upper }) => {
        const index = Int32Array.from(coefficients.keys()).filter((column) => coefficients[column] !== 0);
        return { index, value: Float64Array.from(index, (column) => coefficients[column]), lower: -Infinity, upper };
      }),
    );
  }

  dispose(): void {
    this.lp.dispose();
  }

  *minimize(cost: Float64Array): Task<Float64Array | "infeasible" | "unbounded"> {
    if (this.hasCrossedBounds) return "infeasible";
    this.lp.setCosts(cost);
    const status = yield* this.lp.solvePrimal();
    if (status === "optimal") return this.lp.values().slice();
    if (status === "infeasible" || status === "unbounded") return status;
    throw new Error("Rounding errors defeated one of the LPs of the projection. Try scaling the model.");
  }

  *farthest(direction: Point): Task<Point | "infeasible" | "unbounded"> {
    const [first, second] = this.view.axes;
    const values = yield* this.minimize(costAgainst(this.view, direction));
    return typeof values === "string" ? values : [values[first], values[second]];
  }

  /** Both axes must be bounded. */
  *shadow(): Task<Polygon> {
    return yield* hullBySupport((direction) => this.support(direction));
  }

  /** The rows that add up to the edge with this outward normal. */
  *rowsBehind(normal: Point): Task<number[]> {
    yield* this.farthest(normal);
    return [...this.view.model.rowNames.keys()].filter((row) => Math.abs(this.lp.dual(row)) > LEAST_DUAL);
  }

  private *support(direction: Point): Task<Point | undefined> {
    const point = yield* this.farthest(direction);
    return typeof point === "string" ? undefined : point;
  }
}

function hasCrossedBounds({ columnLower, columnUpper, rowLower, rowUpper }: Model): boolean {
  return columnLower.some((bound, at) => bound > columnUpper[at]) || rowLower.some((bound, at) => bound > rowUpper[at]);
}

/** The costs that are least where a direction of the picture is farthest. */
export function costAgainst({ model, axes }: View, direction: Point): Float64Array {
  const cost = new Float64Array(model.columnCount);
  axes.forEach((column, axis) => (cost[column] = -direction[axis]));
  return cost;
}

export function* probing<Result>(probe: Probe, work: (probe: Probe) => Task<Result>): Task<Result> {
  try {
    return yield* work(probe);
  } finally {
    probe.dispose();
  }
}
