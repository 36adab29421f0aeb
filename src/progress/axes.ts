/** The ranges and ticks of the progress chart. */
import type { ProgressPoint } from "./series.ts";

export type Range = readonly [low: number, high: number];

export interface Axis {
  readonly domain: [number, number];
  readonly ticks: number[];
}

const ROUND_STEPS = [1, 2, 5, 10];
const TICK_DIGITS = 12;
/** The share of the range that is left free above and below the lines. */
const MARGIN = 0.08;
/** A range narrower than this, relative to its values, is drawn as flat. */
const FLAT = 1e-9;
/** A solution is distant when it is this many times further from the best one than the first bound is. */
const DISTANT = 4;
/** Room for the line that comes in from a distant solution, as a share of the distance from bound to best. */
const HEADROOM = 0.5;

function roundTicks([low, high]: Range, count: number, smallestStep: number): number[] {
  const rough = Math.max((high - low) / count, smallestStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * (ROUND_STEPS.find((factor) => factor * power >= rough) ?? 1);
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step) - first + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(TICK_DIGITS)));
}

export function objectiveAxis([low, high]: Range, count: number): Axis {
  const size = Math.max(Math.abs(low), Math.abs(high), 1);
  const margin = MARGIN * (high - low > FLAT * size ? high - low : size);
  const domain: [number, number] = [low - margin, high + margin];
  return { domain, ticks: roundTicks(domain, count, 0) };
}

/** From zero to `end`, in steps of at least `unit`. */
export function effortAxis(end: number, count: number, unit: number): Axis {
  const domain: [number, number] = [0, Math.max(end, unit)];
  return { domain, ticks: roundTicks(domain, count, unit) };
}

function rangeOf(values: readonly number[]): Range {
  return [Math.min(...values), Math.max(...values)];
}

/** The range of every value, and the range without those early solutions that would flatten the rest. */
export function objectiveRanges(points: readonly ProgressPoint[]): { whole: Range; near: Range; hidden: number } {
  const incumbents = [...new Set(points.flatMap((point) => point.incumbent ?? []))];
  const others = points.flatMap((point) => point.bound ?? point.lpObjective ?? []);
  const best = incumbents[incumbents.length - 1];
  const reach = DISTANT * Math.abs(best - others[0]);
  const close =
    reach > FLAT * Math.abs(best) ? incumbents.filter((value) => Math.abs(value - best) <= reach) : incumbents;
  const hidden = incumbents.length - close.length;
  const headroom = hidden > 0 ? [best + HEADROOM * (best - others[0])] : [];
  return {
    whole: rangeOf([...incumbents, ...others]),
    near: rangeOf([...close, ...others, ...headroom]),
    hidden,
  };
}
