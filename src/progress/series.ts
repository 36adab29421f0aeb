/** The points of the progress chart. However long a solve runs, a series stays within MOST_POINTS. */
export interface ProgressPoint {
  readonly seconds: number;
  readonly nodes: number;
  readonly iterations: number;
  readonly incumbent?: number;
  readonly bound?: number;
  /** The objective of the first LP on its way to the optimum. It is not a bound. */
  readonly lpObjective?: number;
  /** Set where this point is a new incumbent. */
  readonly finder?: string;
}

export const MOST_POINTS = 600;
const TIME_SLOTS = 200;
const MOST_MARKERS = 150;

function sameLevel(first: ProgressPoint, second: ProgressPoint): boolean {
  return (
    first.incumbent === second.incumbent && first.bound === second.bound && first.lpObjective === second.lpObjective
  );
}

/** Keeps the first point, the last of each slot of time, and the latest incumbents. No value is ever averaged. */
function thin(points: readonly ProgressPoint[]): ProgressPoint[] {
  const slotWidth = points[points.length - 1].seconds / TIME_SLOTS || 1;
  const slotOf = (point: ProgressPoint): number => Math.floor(point.seconds / slotWidth);
  const markers = new Set(points.filter((point) => point.finder !== undefined).slice(-MOST_MARKERS));
  return points.filter(
    (point, index) =>
      index === 0 || index === points.length - 1 || markers.has(point) || slotOf(point) !== slotOf(points[index + 1]),
  );
}

export function extend(
  series: readonly ProgressPoint[],
  additions: readonly ProgressPoint[],
): readonly ProgressPoint[] {
  if (additions.length === 0) return series;
  const points = [...series];
  for (const point of additions) {
    // A flat stretch needs only its two ends.
    const [before, last] = points.slice(-2);
    if (last && last.finder === undefined && sameLevel(before, last)) points.pop();
    points.push(point);
  }
  return points.length > MOST_POINTS ? thin(points) : points;
}
