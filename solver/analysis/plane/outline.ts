/** A region of the plane that is given by half-planes, as points and directions: it is conv(anchors) + cone(rays). */
import type { Inequality } from "../exact/constraints.ts";
import { dot, inLowestWholeTerms, Rational } from "../exact/rational.ts";
import { clip, cornersOf, exactPoint, excess, type ExactPoint } from "./polygon.ts";
import { AXIS_DIRECTIONS } from "./shadow.ts";

export interface Outline {
  readonly vertices: readonly ExactPoint[];
  /** The vertices or, for a region with none, such as a strip, a point on each side. Empty for an empty region. */
  readonly anchors: readonly ExactPoint[];
  /** In lowest whole terms. */
  readonly rays: readonly ExactPoint[];
}

const ORIGIN: ExactPoint = [Rational.ZERO, Rational.ZERO];

/** The point of a line that is nearest to the origin. */
export function footOf({ coefficients, upper }: Inequality): ExactPoint {
  const factor = upper.over(dot(coefficients, coefficients));
  return [coefficients[0].times(factor), coefficients[1].times(factor)];
}

export function isLine({ coefficients }: Inequality): boolean {
  return coefficients.some(({ sign }) => sign !== 0);
}

/** By Cramer's rule, no two lines with whole coefficients up to M meet beyond 2M². */
function beyondEveryVertex(halfPlanes: readonly Inequality[]): Rational {
  const largest = halfPlanes
    .flatMap(({ coefficients, upper }) => inLowestWholeTerms([...coefficients, upper]))
    .reduce((most, value) => (value.absolute().compare(most) > 0 ? value.absolute() : most), Rational.ONE);
  return largest.times(largest).times(Rational.of(3n));
}

function raysOf(lines: readonly Inequality[]): ExactPoint[] {
  const candidates = lines.flatMap(({ coefficients }): ExactPoint[] => {
    const [a, b] = inLowestWholeTerms(coefficients);
    return [
      [b, a.negated()],
      [b.negated(), a],
    ];
  });
  const distinct = new Map([...candidates, ...AXIS_DIRECTIONS.map(exactPoint)].map((ray) => [ray.join(), ray]));
  return [...distinct.values()].filter((ray) => lines.every(({ coefficients }) => dot(coefficients, ray).sign <= 0));
}

export function outlineOf(halfPlanes: readonly Inequality[]): Outline {
  const far = beyondEveryVertex(halfPlanes);
  const polygon = clip(cornersOf({ low: [far.negated(), far.negated()], high: [far, far] }), halfPlanes);
  if (polygon.length === 0) return { vertices: [], anchors: [], rays: [] };
  const lines = halfPlanes.filter(isLine);
  const vertices = polygon.filter((point) => point.every((value) => value.absolute().compare(far) < 0));
  const isInside = (point: ExactPoint): boolean => lines.every((line) => excess(line, point).sign <= 0);
  const anchors = vertices.length > 0 ? vertices : [ORIGIN, ...lines.map(footOf)].filter(isInside);
  return { vertices, anchors, rays: raysOf(lines) };
}

/** Where each pair of lines meets. */
export function crossingsOf(lines: readonly Inequality[]): ExactPoint[] {
  return lines.flatMap(({ coefficients: [a, b], upper: e }, position) =>
    lines.slice(0, position).flatMap(({ coefficients: [c, d], upper: f }): ExactPoint[] => {
      const determinant = a.times(d).minus(b.times(c));
      if (determinant.sign === 0) return [];
      return [[e.times(d).minus(b.times(f)).over(determinant), a.times(f).minus(e.times(c)).over(determinant)]];
    }),
  );
}
