/**
 * Convex polygons in exact fractions, so that no tolerance decides whether one is empty, a point or a segment.
 * The corners run anticlockwise, and none lies between two others.
 */
import type { Inequality } from "../exact/constraints.ts";
import { dot, Rational } from "../exact/rational.ts";

export type Point = readonly [number, number];
export type ExactPoint = readonly [Rational, Rational];
export type Polygon = readonly ExactPoint[];

export interface Box<Corner = Point> {
  readonly low: Corner;
  readonly high: Corner;
}

export function exactPoint([x, y]: Point): ExactPoint {
  return [Rational.from(x), Rational.from(y)];
}

export function plainPoint([x, y]: ExactPoint): Point {
  return [x.toNumber(), y.toNumber()];
}

export function cornersOf({ low, high }: Box<ExactPoint>): Polygon {
  return [low, [high[0], low[1]], high, [low[0], high[1]]];
}

export function polygonOf({ low, high }: Box): Polygon {
  return cornersOf({ low: exactPoint(low), high: exactPoint(high) });
}

export function boxAround(points: readonly Point[]): Box {
  const extreme = (pick: typeof Math.min, axis: number): number =>
    points.reduce((best, point) => pick(best, point[axis]), points[0][axis]);
  return { low: [extreme(Math.min, 0), extreme(Math.min, 1)], high: [extreme(Math.max, 0), extreme(Math.max, 1)] };
}

/** Negative inside the half-plane, zero on its line. */
export function excess({ coefficients, upper }: Inequality, point: ExactPoint): Rational {
  return dot(coefficients, point).minus(upper);
}

/** Positive where the way from `first` over `second` to `third` turns left. */
export function turn(first: ExactPoint, second: ExactPoint, third: ExactPoint): number {
  const across = second[0].minus(first[0]).times(third[1].minus(first[1]));
  return across.compare(second[1].minus(first[1]).times(third[0].minus(first[0])));
}

/** The monotone chain (Andrew, 1979). */
export function convexHull(points: readonly ExactPoint[]): Polygon {
  const order = (first: ExactPoint, second: ExactPoint): number =>
    first[0].compare(second[0]) || first[1].compare(second[1]);
  const sorted = points.toSorted(order).filter((point, at, all) => at === 0 || order(point, all[at - 1]) !== 0);
  if (sorted.length <= 2) return sorted;
  const chain = (ordered: readonly ExactPoint[]): ExactPoint[] => {
    const kept: ExactPoint[] = [];
    for (const point of ordered) {
      while (kept.length >= 2 && turn(kept[kept.length - 2], kept[kept.length - 1], point) <= 0) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  return [...chain(sorted), ...chain(sorted.toReversed())];
}

export function edgesOf<Corner>(corners: readonly Corner[]): [Corner, Corner][] {
  return corners.length < 2 ? [] : corners.map((corner, at) => [corner, corners[(at + 1) % corners.length]]);
}

/** The half-plane to the left of an edge. */
export function leftOf([from, to]: readonly [ExactPoint, ExactPoint]): Inequality {
  const coefficients = [to[1].minus(from[1]), from[0].minus(to[0])];
  return { coefficients, upper: dot(coefficients, from) };
}

function clipOnce(polygon: Polygon, halfPlane: Inequality): Polygon {
  const corners = polygon.map((point) => ({ point, over: excess(halfPlane, point) }));
  if (corners.every(({ over }) => over.sign <= 0)) return polygon;
  const kept = corners.filter(({ over }) => over.sign <= 0).map(({ point }) => point);
  for (const [from, to] of edgesOf(corners)) {
    if (from.over.sign * to.over.sign >= 0) continue;
    const share = from.over.over(from.over.minus(to.over));
    const along = (axis: number): Rational =>
      from.point[axis].plus(share.times(to.point[axis].minus(from.point[axis])));
    kept.push([along(0), along(1)]);
  }
  return convexHull(kept);
}

export function clip(polygon: Polygon, halfPlanes: readonly Inequality[]): Polygon {
  return halfPlanes.reduce(clipOnce, polygon);
}

/** The lowest and the highest point of a polygon where the coordinate `axis` has a given value. */
export function section(polygon: Polygon, axis: number, at: Rational): [Rational, Rational] | undefined {
  const other = 1 - axis;
  const values = polygon.filter((point) => point[axis].compare(at) === 0).map((point) => point[other]);
  for (const [from, to] of edgesOf(polygon)) {
    if (from[axis].compare(at) * to[axis].compare(at) >= 0) continue;
    const share = at.minus(from[axis]).over(to[axis].minus(from[axis]));
    values.push(from[other].plus(share.times(to[other].minus(from[other]))));
  }
  values.sort((first, second) => first.compare(second));
  return values.length === 0 ? undefined : [values[0], values[values.length - 1]];
}
