/** Describes the main search step by step, in the model's terms. It exists only when details were asked for. */
import type { Cut } from "../cuts/collector.ts";
import {
  CLASSROOM_COLUMNS,
  CLASSROOM_NODES,
  type BoundChange,
  type ColumnValue,
  type NodeOutcome,
  type TrialResult,
} from "../model/details.ts";
import type { Task } from "../model/task.ts";
import type { Changes } from "./conditions.ts";
import type { TreeNode } from "./node.ts";
import type { Search } from "./search.ts";

/** The length of a node's lists. Later nodes get shorter ones, so that a large tree costs little to report. */
const LISTED = 24;
const LISTED_LATER = 6;
const SAME_FRACTION = 1e-9;

/** The way from a searched problem back to the model. */
export interface ModelView {
  readonly columnCount: number;
  /** Missing where the problem's columns are the model's. */
  readonly modelColumn?: Int32Array;
  restore(values: Float64Array): Float64Array;
}

export class Observer {
  /** The id of the node in hand. */
  node = 0;
  private readonly search: Search;
  private readonly view: ModelView;
  private trials: TrialResult[] = [];
  private cutsAdded = 0;
  private prunedBy: string | undefined;
  private mark = 0;
  private reportedBound = -Infinity;
  private pointBefore: Float64Array | undefined;

  constructor(search: Search, view: ModelView) {
    this.search = search;
    this.view = view;
  }

  get steps(): boolean {
    return this.search.run.detail.steps === true;
  }

  get watchesPivots(): boolean {
    const { run } = this.search;
    return run.nodes <= (run.detail.pivots ?? -1);
  }

  private get isEarly(): boolean {
    return this.search.run.nodes <= CLASSROOM_NODES;
  }

  private get listening(): boolean {
    const { run } = this.search;
    return this.steps || run.nodes <= (run.detail.nodes ?? -1);
  }

  enter(node: TreeNode): void {
    if (this.listening && this.isEarly) this.reportBound();
    this.node = node.id;
    this.trials = [];
    this.cutsAdded = 0;
    this.prunedBy = undefined;
    this.mark = this.search.domain.mark();
  }

  notePruning(author: string): void {
    this.prunedBy = author;
  }

  /** A gain is missing for a side that was not tried. */
  noteTrial(column: number, downGain?: number, upGain?: number, score?: number): void {
    const { run, objective } = this.search;
    const value = (gain?: number): number | undefined => (gain === undefined ? gain : run.shown(objective + gain));
    if (this.listening && this.trials.length < LISTED)
      this.trials.push({ column: this.columnOf(column), down: value(downGain), up: value(upGain), score });
  }

  /** Reports the pivots of an LP solve of the node. */
  *watching<Result>(solving: Task<Result>): Task<Result> {
    const { run, relaxation, problem } = this.search;
    const { lp } = relaxation;
    const named = (variable: number): number => {
      if (variable < problem.columnCount) return this.columnOf(variable);
      const row = variable - problem.columnCount;
      return row < problem.rowCount && !this.view.modelColumn ? this.view.columnCount + row : -1;
    };
    lp.watchPivots((entering, leaving) => {
      const objective = run.shown(lp.objective);
      run.emit({
        type: "pivot",
        node: this.node,
        entering: named(entering),
        leaving: named(leaving),
        objective,
        point: this.pointOf(lp.values()),
      });
    });
    try {
      return yield* solving;
    } finally {
      lp.watchPivots(undefined);
    }
  }

  beforeCuts(): void {
    this.pointBefore = this.listening ? this.pointOf(this.search.point) : undefined;
  }

  *afterCuts(round: number, cuts: readonly Cut[], nameOf: (cut: Cut) => string, hasPoint: boolean): Task<void> {
    this.cutsAdded += cuts.length;
    if (!this.listening || cuts.length === 0) return;
    const asWritten = !this.view.modelColumn && this.search.problem.columnCount === this.view.columnCount;
    const withTerms = asWritten && this.view.columnCount <= CLASSROOM_COLUMNS;
    this.search.run.emit({
      type: "cuts",
      node: this.node,
      round: round + 1,
      cuts: cuts.map((cut) => ({
        family: nameOf(cut),
        length: cut.index.length,
        terms: withTerms ? { columns: cut.index, values: cut.value, upper: cut.upper } : undefined,
      })),
      from: this.pointBefore,
      to: hasPoint ? this.pointOf(this.search.point) : undefined,
    });
    if (this.steps) yield;
  }

  finish(outcome: NodeOutcome, children: readonly TreeNode[]): void {
    if (!this.listening) return;
    const { run, objective, point, fractional, domain } = this.search;
    const { trail } = domain;
    const hasPoint = this.search.isSolved && outcome !== "infeasible";
    const listed = this.isEarly ? LISTED : LISTED_LATER;
    const tightened: Changes = [];
    for (let position = this.mark; position < Math.min(trail.size, this.mark + listed); position++) {
      tightened.push(trail.code[position], trail.newBound[position]);
    }
    run.emit({
      type: "node",
      id: this.node,
      outcome,
      prunedBy: outcome === "bounded" || outcome === "infeasible" ? (this.prunedBy ?? "the LP's bound") : undefined,
      objective: hasPoint || outcome === "bounded" ? run.shown(objective) : undefined,
      isSolved: hasPoint,
      fractional: hasPoint ? this.fractionalColumns(listed) : [],
      fractionalCount: hasPoint ? fractional.length : 0,
      trials: this.trials,
      cutsAdded: this.cutsAdded,
      tightened: this.described(tightened),
      tightenedCount: Math.max(0, trail.size - this.mark),
      children: children.map(({ id, changes }) => ({ id, changes: this.described(changes) })),
      point: hasPoint ? this.pointOf(point) : undefined,
    });
  }

  drop(node: TreeNode, reason: "bounded" | "handedOver"): void {
    if (this.listening) this.search.run.emit({ type: "nodeDropped", id: node.id, reason });
  }

  /** Gives the user the chance to pick the column. Returns it, or −1 to leave the choice to the solver. */
  *askForColumn(): Task<number> {
    const { run, fractional, objective, point } = this.search;
    const candidates = this.fractionalColumns(Infinity);
    const answer = yield* run.ask({
      type: "columnChoice",
      node: this.node,
      objective: run.shown(objective),
      candidates,
      point: this.pointOf(point),
    });
    return fractional.find((column) => this.columnOf(column) === answer) ?? -1;
  }

  /** Gives the user the chance to pick the next node. Returns its id, if one was picked. */
  *askForNode(): Task<number | undefined> {
    this.reportBound();
    return yield* this.search.run.ask({ type: "nodeChoice" });
  }

  /** The samples that go by the clock are too few for a search that is followed node by node. */
  private reportBound(): void {
    const { run } = this.search;
    if (run.bound > this.reportedBound) run.emitProgress();
    this.reportedBound = run.bound;
  }

  /** The most fractional first, by insertion into a list of bounded length. */
  private fractionalColumns(most: number): ColumnValue[] {
    const { fractional, point } = this.search;
    const distance = (column: number): number => Math.abs(point[column] - Math.round(point[column]));
    const leaders: number[] = [];
    for (let item = 0; item < fractional.length; item++) {
      const column = fractional[item];
      const own = distance(column) - SAME_FRACTION;
      let place = leaders.length;
      for (; place > 0 && distance(leaders[place - 1]) < own; place--)
        if (place < most) leaders[place] = leaders[place - 1];
      if (place < most) leaders[place] = column;
    }
    return leaders.map((column) => ({ column: this.columnOf(column), value: point[column] }));
  }

  private described(changes: Changes): BoundChange[] {
    const described: BoundChange[] = [];
    for (let item = 0; item < changes.length; item += 2) {
      const code = changes[item];
      described.push({ column: this.columnOf(code >> 1), isUpper: (code & 1) === 1, value: changes[item + 1] });
    }
    return described;
  }

  private columnOf(column: number): number {
    const original = column >= 0 && this.view.modelColumn ? this.view.modelColumn[column] : column;
    return original < this.view.columnCount ? original : -1;
  }

  private pointOf(values: Float64Array): Float64Array | undefined {
    const { view } = this;
    return view.columnCount <= CLASSROOM_COLUMNS && this.isEarly
      ? view.restore(values).slice(0, view.columnCount)
      : undefined;
  }
}
