/**
 * The detailed events, sent only on request. Columns are the model's, and objective values are in its sense. After
 * preprocessing a column may stand for itself and others that were merged into it, and −1 is one that was added.
 */

export interface BoundChange {
  readonly column: number;
  readonly isUpper: boolean;
  readonly value: number;
}

export interface ColumnValue {
  readonly column: number;
  readonly value: number;
}

/** Strong branching's estimate of each side's LP value: infinite for a side that it pruned, missing if not tried. */
export interface TrialResult {
  readonly column: number;
  readonly down?: number;
  readonly up?: number;
  readonly score?: number;
}

export interface ChildNode {
  readonly id: number;
  /** The branching decision: one change for a column, more for a condition. */
  readonly changes: readonly BoundChange[];
}

/** Σ values·x ≤ upper. The terms are given only where the search works on the model as written. */
export interface CutDetail {
  readonly family: string;
  readonly length: number;
  readonly terms?: { readonly columns: Int32Array; readonly values: Float64Array; readonly upper: number };
}

export type NodeOutcome = "branched" | "bounded" | "infeasible" | "integer" | "unbounded" | "unresolved";

export type Detail =
  /** A node has been processed. The root has id 0; a restart, which sends a "phase" event "root", begins a new tree. */
  | {
      type: "node";
      id: number;
      outcome: NodeOutcome;
      /** What pruned it, where it was pruned. */
      prunedBy?: string;
      /** Its LP value. Where the LP was stopped at the cutoff, the bound that had been proved by then. */
      objective?: number;
      /** Whether its LP was solved to the end, so that `objective` is its value. */
      isSolved: boolean;
      /** The first few, most fractional first, and how many there are. */
      fractional: readonly ColumnValue[];
      fractionalCount: number;
      trials: readonly TrialResult[];
      cutsAdded: number;
      /** Bounds tightened in the node beyond its branching decision: the first few, and how many there are. */
      tightened: readonly BoundChange[];
      tightenedCount: number;
      children: readonly ChildNode[];
      /** For the early nodes of a model of classroom size: the LP solution. */
      point?: Float64Array;
    }
  /** A waiting node has left the tree unsolved: its parent's bound is no longer good enough, or a worker took it. */
  | { type: "nodeDropped"; id: number; reason: "bounded" | "handedOver" }
  /** The cuts that a round added at a node, and the LP solutions before and after it for a classroom model. */
  | { type: "cuts"; node: number; round: number; cuts: readonly CutDetail[]; from?: Float64Array; to?: Float64Array }
  /** A pivot of the first LP (`node` is −1) or of a node's. Row i is variable columnCount + i; a cut's row is −1. */
  | { type: "pivot"; node: number; entering: number; leaving: number; objective: number; point?: Float64Array }
  /** The solver is about to choose a column to branch on. `SolveRun.choose` with one of these overrules it. */
  | { type: "columnChoice"; node: number; objective: number; candidates: readonly ColumnValue[]; point?: Float64Array }
  /** The solver is about to take up the next node. `SolveRun.choose` with the id of an open node overrules it. */
  | { type: "nodeChoice" };

/** Events carry whole points for models with no more columns than this, and for this many nodes. */
export const CLASSROOM_COLUMNS = 60;
export const CLASSROOM_NODES = 2000;

export interface DetailRequest {
  /** "node", "nodeDropped" and "cuts" events, for at most this many nodes. */
  readonly nodes?: number;
  /** "pivot" events for the first LP and at most this many nodes, each with a chance to pause. */
  readonly pivots?: number;
  /** The choices, and a chance to pause after each round of cuts. No request changes the search; an answer does. */
  readonly steps?: boolean;
}
