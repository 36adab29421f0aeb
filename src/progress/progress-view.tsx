import { ChartNoAxesCombined } from "lucide-react";
import { lazy, useEffect, useState, type ReactNode } from "react";
import { useOutcome } from "../run/status-words.ts";
import { useRun } from "../run/store.ts";
import { Checkbox, Segmented } from "../ui/controls.tsx";
import { Deferred } from "../ui/deferred.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { formatCount, formatCounted, formatValue } from "../ui/format.ts";
import { objectiveRanges } from "./axes.ts";
import "./progress.css";
import { useProgress, type Measure } from "./store.ts";

const loadChart = (): Promise<typeof import("./progress-chart.tsx")> => import("./progress-chart.tsx");
const ProgressChart = lazy(loadChart);

const MEASURES: Record<Measure, string> = { seconds: "Time", nodes: "Nodes", iterations: "Iterations" };

function Milestones(): ReactNode {
  const { relaxation, rootBound, solutionCount, iterations, searches } = useRun((state) => state.summary);
  const outcome = useOutcome();
  const milestones = [
    ["LP relaxation", relaxation !== undefined && formatValue(relaxation)],
    ["Root bound", rootBound !== undefined && formatValue(rootBound)],
    ["Solutions", searches && formatCount(solutionCount)],
    ["Iterations", searches && formatCount(iterations)],
  ] as const;
  return (
    <div className="footnotes">
      {milestones.map(([label, value]) =>
        value ? (
          <span key={label}>
            {label} <b>{value}</b>
          </span>
        ) : null,
      )}
      {outcome && <span className="push">{outcome.meaning}</span>}
    </div>
  );
}

function NoProgress(): ReactNode {
  const outcome = useOutcome();
  const busy = useRun((state) => state.activity !== "idle");
  if (outcome) {
    return (
      <EmptyState icon={ChartNoAxesCombined} title="Nothing to chart">
        {outcome.meaning}
      </EmptyState>
    );
  }
  return (
    <EmptyState icon={ChartNoAxesCombined} title={busy ? "Waiting for the first bound" : "Watch the gap close"}>
      {!busy && "Press Solve. "}The best solution found and the bound on what is possible appear here, live. Where they
      meet, the solution is proved best.
    </EmptyState>
  );
}

function LegendEntry({ series, children }: { series: string; children: string }): ReactNode {
  return (
    <span className="legend-entry">
      <span className={`swatch ${series}`} />
      {children}
    </span>
  );
}

export function ProgressView(): ReactNode {
  const { bounds, firstLp, measure } = useProgress();
  const [showDistant, setShowDistant] = useState(false);
  // Fetched after the first paint and before the first solve. A failure is shown when the chart is needed.
  useEffect(() => void loadChart().catch(() => undefined), []);

  const searching = bounds.length > 0;
  const points = searching ? bounds : firstLp;
  if (points.length === 0) return <NoProgress />;
  const { whole, near, hidden } = objectiveRanges(points);
  return (
    <>
      <div className="toolbar">
        {searching ? (
          <>
            <LegendEntry series="incumbent">Best solution</LegendEntry>
            <LegendEntry series="bound">Best bound</LegendEntry>
            <LegendEntry series="gap">Gap</LegendEntry>
          </>
        ) : (
          <LegendEntry series="bound">LP objective, by iteration</LegendEntry>
        )}
        <span className="push" />
        {hidden > 0 && (
          <Checkbox
            label={`Show ${formatCounted(hidden, "distant solution")}`}
            value={showDistant}
            onChange={setShowDistant}
          />
        )}
        {searching && (
          <Segmented
            label="Horizontal axis"
            choices={MEASURES}
            value={measure}
            onChange={(chosen) => useProgress.setState({ measure: chosen })}
          />
        )}
      </div>
      <div className="chart">
        <Deferred name="The chart">
          <ProgressChart
            points={points}
            measure={searching ? measure : "iterations"}
            range={showDistant ? whole : near}
          />
        </Deferred>
      </div>
      <Milestones />
    </>
  );
}
