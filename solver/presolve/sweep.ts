/** Runs a rule over many rows or columns in slices, so that the loops stay outside the generators. */
import type { Task } from "../model/task.ts";
import type { Lines } from "./dynamic-matrix.ts";
import type { LineQueue } from "./line-queue.ts";
import type { Workspace } from "./workspace.ts";

const SLICE_WORK = 100_000;
/** The cost of a visit apart from its entries. */
const VISIT_WORK = 8;

export type LineRule = (work: Workspace, line: number) => void;

function visitSlice(work: Workspace, lines: Lines, rule: LineRule, from: number, stopAt: number): number {
  const { meter } = work;
  const { alive, start, end } = lines;
  let line = from;
  for (; line < alive.length && meter.total < stopAt; line++) {
    if (!alive[line]) continue;
    meter.total += VISIT_WORK + end[line] - start[line];
    rule(work, line);
  }
  return line;
}

/** Visits each remaining line in order, until the budget is spent. */
export function* sweep(work: Workspace, lines: Lines, rule: LineRule, budget = Infinity): Task<void> {
  const { meter } = work;
  const stopAt = meter.total + budget;
  for (let next = 0; next < lines.alive.length && meter.total < stopAt;) {
    next = visitSlice(work, lines, rule, next, Math.min(stopAt, meter.total + SLICE_WORK));
    if (meter.spend(0)) yield;
  }
}

function drainSlice(work: Workspace, lines: Lines, queue: LineQueue, rule: LineRule): void {
  const { meter } = work;
  const stopAt = meter.total + SLICE_WORK;
  while (queue.size > 0 && meter.total < stopAt) {
    const line = queue.pop();
    meter.total += VISIT_WORK;
    if (lines.alive[line]) rule(work, line);
  }
}

/** Applies the cheap rules to whatever has changed, until nothing more does. */
export function* settle(work: Workspace, rowRule: LineRule, columnRule: LineRule): Task<void> {
  const { rowQueue, columnQueue, meter } = work;
  while (rowQueue.size + columnQueue.size > 0) {
    while (rowQueue.size > 0) {
      drainSlice(work, work.rows, rowQueue, rowRule);
      if (meter.spend(0)) yield;
    }
    while (columnQueue.size > 0) {
      drainSlice(work, work.columns, columnQueue, columnRule);
      if (meter.spend(0)) yield;
    }
  }
}
