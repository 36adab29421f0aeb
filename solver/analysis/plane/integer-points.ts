/**
 * A model's solutions in the picture, and their convex hull. For two variables they are found exactly, line by line.
 * For more, the hull is traced by solving MIPs, and a lattice point counts if a MIP completes it to a solution.
 */
import { needsSearch, type Model } from "../../model/model.ts";
import type { SolveResult } from "../../model/result.ts";
import type { Task } from "../../model/task.ts";
import { resolveOptions } from "../../options/table.ts";
import { startSolve } from "../../search/solve.ts";
import { hasConditions, relaxed } from "../exact/constraints.ts";
import { Rational } from "../exact/rational.ts";
import { outlineOf } from "./outline.ts";
import type { Picture } from "./picture.ts";
import { boxAround, clip, convexHull, edgesOf, leftOf, plainPoint, polygonOf, section } from "./polygon.ts";
import type { Box, ExactPoint, Point, Polygon } from "./polygon.ts";
import { costAgainst, hullBySupport, Probe, probing } from "./shadow.ts";
import { halfPlanesOf, isPlanar, placeOf, withAxisColumns, within, type View } from "./view.ts";

/** Lines of the lattice to scan; lattice points to complete; branch-and-bound nodes for all of one picture's MIPs. */
export const INTEGER_LIMITS = { lines: 5000, points: 400, nodes: 3000 } as const;

export interface IntegerPoints {
  /**
   * The solutions, by the ends of horizontal or vertical runs: the whole points of a run where both axes are integer,
   * and else all of it. Missing where they are beyond the limits, or where a projection has a continuous axis.
   */
  readonly runs?: readonly (readonly [Point, Point])[];
  /** Missing where it is beyond the limits, or is that of an unbounded projection. */
  readonly hull?: readonly Point[];
}

type Run = readonly [ExactPoint, ExactPoint];

function plainRun([from, to]: Run): [Point, Point] {
  return [plainPoint(from), plainPoint(to)];
}

/** Scans along the integer axis that has fewer lines. */
function runsIn(polygon: Polygon, isInteger: readonly boolean[]): Run[] | undefined {
  if (polygon.length === 0) return [];
  const { low, high } = boxAround(polygon.map(plainPoint));
  const lines = low.map((from, axis) => (isInteger[axis] ? high[axis] - from : Infinity));
  const axis = lines[0] <= lines[1] ? 0 : 1;
  if (lines[axis] > INTEGER_LIMITS.lines) return undefined;
  const runs: Run[] = [];
  for (let line = BigInt(Math.floor(low[axis])); line <= Math.ceil(high[axis]); line++) {
    const at = Rational.of(line);
    const ends = section(polygon, axis, at);
    if (!ends) continue;
    const [from, to] = isInteger[1 - axis] ? [ends[0].ceiling(), ends[1].floor()] : ends;
    const place = (value: Rational): ExactPoint => (axis === 0 ? [at, value] : [value, at]);
    if (from.compare(to) <= 0) runs.push([place(from), place(to)]);
  }
  return runs;
}

function moved([x, y]: ExactPoint, ray: ExactPoint, steps = Rational.ONE): ExactPoint {
  return [x.plus(ray[0].times(steps)), y.plus(ray[1].times(steps))];
}

/**
 * Every solution is one within a step along two of the rays from the anchors' hull, plus whole steps along those
 * rays (Meyer, 1974). So finitely many points give the hull of an unbounded region too.
 */
function planarHull(view: View, isInteger: readonly boolean[], world: Box): Polygon | undefined {
  const { anchors, rays } = outlineOf(halfPlanesOf(view));
  const sweep = (start: Polygon, steps?: Rational): Polygon =>
    rays.reduce((shape, ray) => convexHull([...shape, ...shape.map((point) => moved(point, ray, steps))]), start);
  const runs = runsIn(sweep(convexHull(anchors)), isInteger);
  if (!runs) return undefined;
  const core = convexHull(runs.flat());
  // A point of the world is a point of the core plus multiples of two rays, which Cramer's rule bounds by this.
  const sizes = (points: readonly Point[]): number => Math.max(1, ...points.flat().map(Math.abs));
  const steps = 4 * sizes([world.low, world.high, ...core.map(plainPoint)]) * sizes(rays.map(plainPoint));
  return clip(sweep(core, Rational.from(Math.ceil(steps))), edgesOf(polygonOf(world)).map(leftOf));
}

/** Solves MIPs until their nodes together pass the limit. After that no answer can be trusted. */
class Searcher {
  isExhausted = false;
  private nodesLeft: number = INTEGER_LIMITS.nodes;

  *solve(model: Model, cost: Float64Array): Task<Float64Array | undefined> {
    if (this.isExhausted) return undefined;
    const options = resolveOptions({ maxNodes: Math.max(1, this.nodesLeft) });
    let result: SolveResult | undefined;
    for (const event of startSolve({ ...model, cost, offset: 0, sense: "minimize" }, options)) {
      if (event.type === "finish") result = event.result;
      yield;
    }
    this.nodesLeft -= result?.nodes ?? 0;
    this.isExhausted = !result || !["optimal", "infeasible", "integerInfeasible"].includes(result.status);
    return result?.solution?.values;
  }
}

/** Fixing a semi-continuous column by its bounds would still let it be zero, so that choice is made here. */
function fixedAt(view: View, point: Point): Model {
  const model = within(view, { low: point, high: point });
  const semiContinuous = model.semiContinuous.slice();
  view.axes.forEach((column, axis) => {
    if (semiContinuous[column] && point[axis] === 0) model.columnLower[column] = model.columnUpper[column] = 0;
    semiContinuous[column] = 0;
  });
  return { ...model, semiContinuous };
}

function* completedPoints(view: View, candidates: Polygon, searcher: Searcher): Task<IntegerPoints["runs"]> {
  const runs = runsIn(candidates, [true, true])?.map(plainRun);
  const lengthOf = ([from, to]: [Point, Point]): number => to[0] - from[0] + to[1] - from[1] + 1;
  if (!runs || runs.reduce((count, run) => count + lengthOf(run), 0) > INTEGER_LIMITS.points) return undefined;
  const found: [Point, Point][] = [];
  for (const [from, to] of runs) {
    for (let step = 0; step < lengthOf([from, to]); step++) {
      const point: Point = from[0] === to[0] ? [from[0], from[1] + step] : [from[0] + step, from[1]];
      const solution = yield* searcher.solve(fixedAt(view, point), new Float64Array(view.model.columnCount));
      if (solution) found.push([point, point]);
    }
  }
  return searcher.isExhausted ? undefined : found;
}

function* projectedPoints(view: View, { world, isBounded }: Picture): Task<IntegerPoints> {
  const searcher = new Searcher();
  const areIntegers = view.axes.every((column) => view.model.integer[column]);
  if (!isBounded) {
    const model = within({ ...view, model: relaxed(view.model) }, world);
    const shadow = yield* probing(new Probe({ ...view, model }), (probe) => probe.shadow());
    return areIntegers ? { runs: yield* completedPoints(view, shadow, searcher) } : {};
  }
  const hull = yield* hullBySupport(function* (direction) {
    const values = yield* searcher.solve(view.model, costAgainst(view, direction));
    if (!values) return undefined;
    const rounded = values.map((value, column) => (view.model.integer[column] ? Math.round(value) : value));
    return placeOf(view, rounded);
  });
  if (searcher.isExhausted) return {};
  return { hull: hull.map(plainPoint), runs: areIntegers ? yield* completedPoints(view, hull, searcher) : undefined };
}

export function* integerPointsOf({ view, picture }: { view: View; picture: Picture }): Task<IntegerPoints> {
  if (!needsSearch(view.model)) return {};
  if (picture.region.length === 0) return { runs: [], hull: [] };
  if (!isPlanar(view) || hasConditions(view.model)) return yield* projectedPoints(withAxisColumns(view), picture);
  const isInteger = view.axes.map((column) => view.model.integer[column] === 1);
  return {
    runs: runsIn(clip(polygonOf(picture.world), halfPlanesOf(view)), isInteger)?.map(plainRun),
    hull: planarHull(view, isInteger, picture.world)?.map(plainPoint),
  };
}
