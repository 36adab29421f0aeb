/** Incumbent and bound as step lines, with the gap shaded. This file brings in recharts, so it is loaded late. */
import { useState, type ReactNode } from "react";
import { Area, CartesianGrid, ComposedChart, Line, ResponsiveContainer, Tooltip, XAxis, YAxis } from "recharts";
import { relativeGap } from "../run/summary.ts";
import { formatCount, formatCounted, formatGap, formatSeconds, formatValue } from "../ui/format.ts";
import { effortAxis, objectiveAxis, type Range } from "./axes.ts";
import type { ProgressPoint } from "./series.ts";
import type { Measure } from "./store.ts";

const PIXELS_PER_EFFORT_TICK = 90;
const PIXELS_PER_OBJECTIVE_TICK = 42;
const PIXELS_PER_DIGIT = 7.6;
const FEWEST_TICKS = 3;
const TICK_MARGIN = 8;
const MARKER_RADIUS = 4;
const CHART_MARGIN = { top: 6, right: 24, bottom: 0, left: 8 };
const SMALLEST_STEPS: Record<Measure, number> = { seconds: 0.001, nodes: 1, iterations: 1 };
const AXIS_STYLE = {
  type: "number",
  tickLine: false,
  tickMargin: TICK_MARGIN,
  tickSize: 0,
  tick: { fill: "var(--ink-faint)" },
} as const;
const SERIES_STYLE = { type: "stepAfter", isAnimationActive: false, activeDot: false, dot: false } as const;
const LINE_WIDTH = 2.25;

function gapOf({ incumbent, bound }: ProgressPoint): [number, number] | null {
  return incumbent === undefined || bound === undefined ? null : [bound, incumbent];
}

function PointDetails({ point }: { point?: ProgressPoint }): ReactNode {
  if (!point) return null;
  const rows = [
    ["Best solution", point.incumbent],
    ["Best bound", point.bound],
    ["LP objective", point.lpObjective],
  ] as const;
  const gap = relativeGap(point);
  return (
    <div className="chart-tooltip">
      {point.finder && <strong>Found by {point.finder}</strong>}
      {rows.map(([label, value]) =>
        value === undefined ? null : (
          <p key={label}>
            {label} <b>{formatValue(value)}</b>
          </p>
        ),
      )}
      {gap !== undefined && (
        <p>
          Gap <b>{formatGap(gap)}</b>
        </p>
      )}
      <small>
        {formatSeconds(point.seconds)} · {formatCounted(point.nodes, "node")} ·{" "}
        {formatCounted(point.iterations, "iteration")}
      </small>
    </div>
  );
}

interface ProgressChartProps {
  readonly points: readonly ProgressPoint[];
  readonly measure: Measure;
  readonly range: Range;
}

export default function ProgressChart({ points, measure, range }: ProgressChartProps): ReactNode {
  const [size, setSize] = useState({ width: 0, height: 0 });
  const effortTicks = Math.max(FEWEST_TICKS, size.width / PIXELS_PER_EFFORT_TICK);
  const effort = effortAxis(points[points.length - 1][measure], effortTicks, SMALLEST_STEPS[measure]);
  const objective = objectiveAxis(range, Math.max(FEWEST_TICKS, size.height / PIXELS_PER_OBJECTIVE_TICK));
  const labelLength = Math.max(...objective.ticks.map((tick) => formatValue(tick).length));

  function marker({ cx, cy, index }: { cx?: number; cy?: number; index: number }): ReactNode {
    const point: ProgressPoint | undefined = points[index];
    const value = point?.finder === undefined ? point?.lpObjective : point.incumbent;
    if (value === undefined || cy === undefined || cy === null || value < range[0] || value > range[1]) return null;
    const className = point.finder ? "incumbent-marker" : "lp-marker";
    return <circle key={index} className={className} cx={cx} cy={cy} r={MARKER_RADIUS} data-value={value} />;
  }

  return (
    <ResponsiveContainer onResize={(width, height) => setSize({ width, height })}>
      <ComposedChart data={points} margin={CHART_MARGIN} aria-label="Progress chart">
        <CartesianGrid vertical={false} horizontalValues={objective.ticks} stroke="var(--line)" />
        <XAxis
          {...AXIS_STYLE}
          {...effort}
          dataKey={measure}
          padding={{ left: TICK_MARGIN, right: TICK_MARGIN }}
          stroke="var(--line-strong)"
          tickFormatter={(tick: number) => (measure === "seconds" ? `${tick} s` : formatCount(tick))}
        />
        <YAxis
          {...AXIS_STYLE}
          {...objective}
          allowDataOverflow
          axisLine={false}
          width={labelLength * PIXELS_PER_DIGIT + 2 * TICK_MARGIN}
          tickFormatter={(tick: number) => formatValue(tick)}
        />
        <Area {...SERIES_STYLE} dataKey={gapOf} stroke="none" fill="var(--gap)" fillOpacity={0.12} />
        <Line {...SERIES_STYLE} className="bound-line" dataKey="bound" stroke="var(--bound)" strokeWidth={LINE_WIDTH} />
        <Line {...SERIES_STYLE} dataKey="incumbent" stroke="var(--incumbent)" strokeWidth={LINE_WIDTH} dot={marker} />
        <Line
          {...SERIES_STYLE}
          type="linear"
          dataKey="lpObjective"
          stroke="var(--bound)"
          strokeWidth={LINE_WIDTH}
          dot={marker}
        />
        <Tooltip
          isAnimationActive={false}
          cursor={{ stroke: "var(--line-strong)" }}
          content={({ payload }) => <PointDetails point={payload[0]?.payload as ProgressPoint | undefined} />}
        />
      </ComposedChart>
    </ResponsiveContainer>
  );
}
