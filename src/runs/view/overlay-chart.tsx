/** The curves of several runs on one pair of axes. A run's solution is a solid line, and its bound a dashed one. */
import { useState, type ReactNode } from "react";
import { CartesianGrid, Line, LineChart, ResponsiveContainer, Tooltip, XAxis, YAxis } from "recharts";
import { effortAxis, objectiveAxis } from "../../progress/axes.ts";
import type { Measure } from "../../progress/store.ts";
import { relativeGap } from "../../run/summary.ts";
import { formatCount, formatGap, formatValue } from "../../ui/format.ts";
import { FIGURES } from "../comparison.ts";
import { decadeAxis, objectiveRangeOf, pointAt, type Curve, type Quantity } from "../curves.ts";
import {
  AXIS_STYLE,
  FEWEST_TICKS,
  PIXELS_PER_CHARACTER,
  PIXELS_PER_HORIZONTAL_TICK,
  TICK_MARGIN,
} from "./chart-style.ts";
import type { Compared } from "./colors.ts";
import { RunLabel } from "./run-label.tsx";
import { useCompare } from "./settings.ts";

const PIXELS_PER_VERTICAL_TICK = 42;
const CHART_MARGIN = { top: 4, right: 16, bottom: 0, left: 4 };
/** Room for the numbered mark at a curve's end. */
const EDGE = 12;
const MARK = { radius: 8, widthPerDigit: 6.5, padding: 5 };
const SMALLEST_STEPS: Record<Measure, number> = { seconds: 0.001, nodes: 1, iterations: 1 };
const WIDTHS = { solid: 2, dashed: 1.6 };
const DASHES = "5 3";
const DIMMED = 0.15;
const MOST_TOOLTIP_ROWS = 8;
const TOOLTIP_DIGITS = 7;
const TICK_DIGITS = 3;

interface StandingsProps extends Compared {
  readonly measure: Measure;
  readonly effort: number;
}

function Standings({ runs, colors, measure, effort }: StandingsProps): ReactNode {
  const { label, format } = FIGURES[measure];
  return (
    <div className="standings">
      <table>
        <thead>
          <tr>
            <th>
              {label} {format(effort)}
            </th>
            <th>Solution</th>
            <th>Bound</th>
            <th>Gap</th>
          </tr>
        </thead>
        <tbody>
          {runs.slice(0, MOST_TOOLTIP_ROWS).map((run) => {
            const point = pointAt(run, measure, effort);
            return (
              <tr key={run.id}>
                <th>
                  <RunLabel run={run} color={colors.get(run.id)} />
                </th>
                <td>{formatValue(point?.incumbent ?? point?.lpObjective, TOOLTIP_DIGITS)}</td>
                <td>{formatValue(point?.bound, TOOLTIP_DIGITS)}</td>
                <td>{formatGap(point && relativeGap(point))}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {runs.length > MOST_TOOLTIP_ROWS && <p>and {runs.length - MOST_TOOLTIP_ROWS} more</p>}
    </div>
  );
}

interface EndMarkProps {
  readonly x: number;
  readonly y: number;
  readonly curve: Curve;
  readonly color?: string;
  readonly opacity: number;
}

/** Names the run without relying on its colour. */
function EndMark({ x, y, curve: { run, corners }, color, opacity }: EndMarkProps): ReactNode {
  const width = Math.max(2 * MARK.radius, String(run.number).length * MARK.widthPerDigit + MARK.padding);
  const box = { x: x - width / 2, y: y - MARK.radius, width, height: 2 * MARK.radius, rx: MARK.radius };
  return (
    <g className="end-mark" opacity={opacity} data-run={run.number} data-value={corners[corners.length - 1].value}>
      <rect {...box} stroke={color} />
      <text x={x} y={y}>
        {run.number}
      </text>
    </g>
  );
}

interface OverlayChartProps extends Compared {
  readonly curves: readonly Curve[];
  readonly quantity: Quantity;
}

export function OverlayChart({ runs, colors, curves, quantity }: OverlayChartProps): ReactNode {
  const { measure, isLogarithmic, highlighted } = useCompare();
  const [size, setSize] = useState({ width: 0, height: 0 });
  const corners = curves.flatMap((curve) => curve.corners);
  const efforts = corners.map(({ effort }) => effort);
  const longest = efforts.reduce((most, effort) => Math.max(most, effort), 0);
  const effortTicks = Math.max(FEWEST_TICKS, size.width / PIXELS_PER_HORIZONTAL_TICK);
  const { zeroTick: noEffort, ...horizontal } = isLogarithmic
    ? decadeAxis(efforts)
    : { ...effortAxis(longest, effortTicks, SMALLEST_STEPS[measure]), zeroTick: undefined };
  const valueTicks = Math.max(FEWEST_TICKS, size.height / PIXELS_PER_VERTICAL_TICK);
  const { zeroTick: noGap, ...vertical } =
    quantity === "gap"
      ? decadeAxis(corners.map(({ value }) => value))
      : { ...objectiveAxis(objectiveRangeOf(runs), valueTicks), zeroTick: undefined };

  function effortLabel(tick: number): string {
    const effort = tick === noEffort ? 0 : tick;
    return measure === "seconds" ? `${effort} s` : formatCount(effort);
  }
  function valueLabel(tick: number): string {
    return quantity === "gap" ? `${formatValue(tick === noGap ? 0 : 100 * tick, TICK_DIGITS)}%` : formatValue(tick);
  }
  const labelLength = Math.max(...vertical.ticks.map((tick) => valueLabel(tick).length));

  function line(curve: Curve): ReactNode {
    const { run, level } = curve;
    const color = colors.get(run.id);
    const opacity = highlighted === undefined || highlighted === run.id || !colors.has(highlighted) ? 1 : DIMMED;
    const hasMark = level !== "bound" || run.summary.incumbent === undefined;
    const data = curve.corners.map(({ effort, value }) => ({
      effort: effort || (noEffort ?? 0),
      value: value || (noGap ?? 0),
    }));
    const mark = ({ cx, cy, index }: { cx?: number; cy?: number; index: number }): ReactNode =>
      index === data.length - 1 &&
      typeof cx === "number" &&
      typeof cy === "number" && <EndMark key={index} x={cx} y={cy} curve={curve} color={color} opacity={opacity} />;
    return (
      <Line
        key={`${run.id} ${level}`}
        className={`${level}-curve`}
        data={data}
        dataKey="value"
        type={level === "lpObjective" ? "linear" : "stepAfter"}
        stroke={color}
        strokeOpacity={opacity}
        strokeWidth={level === "bound" ? WIDTHS.dashed : WIDTHS.solid}
        strokeDasharray={level === "bound" ? DASHES : undefined}
        dot={hasMark && mark}
        activeDot={false}
        isAnimationActive={false}
      />
    );
  }

  return (
    <ResponsiveContainer onResize={(width, height) => setSize({ width, height })}>
      <LineChart margin={CHART_MARGIN} aria-label="Overlay of the runs' curves">
        <CartesianGrid vertical={false} horizontalValues={vertical.ticks} stroke="var(--line)" />
        <XAxis
          {...AXIS_STYLE}
          {...horizontal}
          dataKey="effort"
          scale={isLogarithmic ? "log" : "linear"}
          padding={{ left: EDGE, right: EDGE }}
          tickFormatter={effortLabel}
        />
        <YAxis
          {...AXIS_STYLE}
          {...vertical}
          scale={quantity === "gap" ? "log" : "linear"}
          axisLine={false}
          padding={{ top: EDGE, bottom: EDGE }}
          width={labelLength * PIXELS_PER_CHARACTER + 2 * TICK_MARGIN}
          tickFormatter={valueLabel}
        />
        {curves.map(line)}
        <Tooltip
          isAnimationActive={false}
          cursor={{ stroke: "var(--line-strong)" }}
          content={({ label }) =>
            typeof label === "number" && (
              <Standings runs={runs} colors={colors} measure={measure} effort={label === noEffort ? 0 : label} />
            )
          }
        />
      </LineChart>
    </ResponsiveContainer>
  );
}
