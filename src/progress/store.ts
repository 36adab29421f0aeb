import { create } from "zustand";
import type { SolveEvent } from "../../solver/index.ts";
import type { RunSummary } from "../run/summary.ts";
import { extend, type ProgressPoint } from "./series.ts";

export type Measure = "seconds" | "nodes" | "iterations";

interface ProgressState {
  readonly bounds: readonly ProgressPoint[];
  readonly firstLp: readonly ProgressPoint[];
  /** What runs along the horizontal axis. */
  readonly measure: Measure;
}

/** An event, with the state of the solve just after it. */
export interface Step {
  readonly event: SolveEvent;
  readonly summary: RunSummary;
}

export const useProgress = create<ProgressState>(() => ({ bounds: [], firstLp: [], measure: "seconds" }));

export function clearProgress(): void {
  useProgress.setState({ bounds: [], firstLp: [] });
}

export function recordProgress(steps: readonly Step[]): void {
  const bounds: ProgressPoint[] = [];
  const firstLp: ProgressPoint[] = [];
  for (const { event, summary } of steps) {
    const { seconds, nodes, iterations, incumbent, bound } = summary;
    if ((event.type === "lpProgress" || event.type === "relaxation") && Number.isFinite(event.objective)) {
      firstLp.push({ seconds, nodes, iterations, lpObjective: event.objective });
    }
    if (summary.searches && (incumbent !== undefined || bound !== undefined)) {
      const finder = event.type === "incumbent" ? event.finder : undefined;
      bounds.push({ seconds, nodes, iterations, incumbent, bound, finder });
    }
  }
  useProgress.setState((state) => ({ bounds: extend(state.bounds, bounds), firstLp: extend(state.firstLp, firstLp) }));
}
