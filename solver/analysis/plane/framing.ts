/** Which part of the plane a picture shows. */
import { boxAround, type Box, type Point } from "./polygon.ts";

/** The origin is shown if it is within this many widths of what matters. */
const ORIGIN_REACH = 1.5;
const MARGIN = 0.13;
/** An unbounded region is followed for this share of the picture beyond its last vertex. */
const RAY_SHARE = 0.6;
/** The width given to a picture of a single point. */
const POINT_WIDTH = 4;
/** Shapes are computed this many widths around the frame, which leaves room to pan and to zoom out. */
const SURROUNDINGS = 4;
/** A narrower width than this share of the coordinates would be lost in rounding. */
const LEAST_RELATIVE_WIDTH = 1e-9;

function widthsOf({ low, high }: Box): Point {
  const [x, y] = low.map((from, axis) => {
    const width = high[axis] - from;
    return width > LEAST_RELATIVE_WIDTH * Math.abs(from) ? width : 0;
  });
  const fallback = (axis: number): number =>
    Math.max(x || y || POINT_WIDTH, POINT_WIDTH * LEAST_RELATIVE_WIDTH * Math.abs(low[axis]));
  return [x || fallback(0), y || fallback(1)];
}

function widened(box: Box, share: number): Box {
  const widths = widthsOf(box);
  const margin = (axis: number): number => (widths[axis] * (1 + 2 * share) - (box.high[axis] - box.low[axis])) / 2;
  return {
    low: [box.low[0] - margin(0), box.low[1] - margin(1)],
    high: [box.high[0] + margin(0), box.high[1] + margin(1)],
  };
}

/** A box around some points, with room for the directions in which the region goes on. */
export function frameAround(points: readonly Point[], rays: readonly Point[]): Box {
  const core = boxAround(points.length > 0 ? points : [[0, 0]]);
  const reach = widthsOf(core).map((width) => ORIGIN_REACH * width);
  const [x, y] = core.low.map((low, axis) => (low <= reach[axis] && core.high[axis] >= -reach[axis] ? 0 : low));
  const box = boxAround([core.low, core.high, [x, y]]);
  const widths = widthsOf(box);
  const ahead = rays.flatMap((ray) => {
    const step = RAY_SHARE / Math.max(Math.abs(ray[0]) / widths[0], Math.abs(ray[1]) / widths[1]);
    return [core.low, core.high].map((point): Point => [point[0] + step * ray[0], point[1] + step * ray[1]]);
  });
  return widened(boxAround([box.low, box.high, ...ahead]), MARGIN);
}

/** Its corners are whole, which keeps the fractions of clipped shapes short. */
export function worldAround(frame: Box): Box {
  const { low, high } = widened(frame, SURROUNDINGS);
  return { low: [Math.floor(low[0]), Math.floor(low[1])], high: [Math.ceil(high[0]), Math.ceil(high[1])] };
}
