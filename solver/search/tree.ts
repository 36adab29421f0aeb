/** The branch-and-bound loop. */
import type { HeuristicScheduler } from "../heuristics/scheduler.ts";
import type { Task } from "../model/task.ts";
import { BareSearch } from "./bare-search.ts";
import type { Branching } from "./branching.ts";
import { Frontier } from "./frontier.ts";
import { NodeCuts } from "./node-cuts.ts";
import { NodeSolver } from "./node-solver.ts";
import { TreeNode } from "./node.ts";
import { Path } from "./path.ts";
import type { NodeState, Search } from "./search.ts";
import type { Separation } from "./separation.ts";
import { WarmStarts } from "./warm-starts.ts";

/** The bookkeeping of a node, in units of work. */
const WORK_PER_NODE = 1500;

/** "unresolved": every node is closed but some that rounding errors made unsolvable. */
export type TreeEnd = "exhausted" | "unresolved" | "unbounded" | "nodeLimit" | "restart";

export interface TreeServices {
  readonly separation: Separation;
  readonly heuristics: HeuristicScheduler;
  wantsRestart(): boolean;
  /** Whether the present node has any solution at all; undefined if that cannot be told. */
  hasSolution(): Task<boolean | undefined>;
}

export class Tree {
  private readonly search: Search;
  private readonly services: TreeServices;
  private readonly cuts: NodeCuts;
  private readonly solver: NodeSolver;
  private readonly frontier: Frontier;
  private readonly warmStarts: WarmStarts;
  private readonly bare: BareSearch;
  private readonly root: TreeNode;
  private readonly path: Path;
  private nodesMade = 0;
  private unresolvedBound = Infinity;

  constructor(search: Search, services: TreeServices) {
    this.search = search;
    this.services = services;
    this.cuts = new NodeCuts(search, services.separation);
    this.solver = new NodeSolver(search, this.cuts, services.heuristics);
    this.warmStarts = new WarmStarts(search.relaxation);
    this.bare = new BareSearch(search);
    this.frontier = new Frontier(search, (node) => {
      this.warmStarts.release(node);
      this.follow(node);
      search.pruned("bounded", "a waiting node's bound");
    });
    this.root = new TreeNode(this.nodesMade++, undefined, [], -Infinity);
    this.path = new Path(search, this.root);
  }

  /** `rootState` is how the root's last evaluation ended. */
  *explore(rootState: NodeState): Task<TreeEnd> {
    const { search, frontier } = this;
    const { run } = search;
    let node = this.root;
    let state = rootState;
    for (;;) {
      if (state === "solved") node.bound = Math.max(node.bound, search.objective);
      const globalBound = Math.min(node.bound, frontier.lowestBound);
      const outcome = yield* this.solver.process(state, {
        beginsPlunge: frontier.jumped,
        bare: this.bare.covers(node),
        globalBound,
      });
      let branched: TreeNode | undefined;
      if (typeof outcome === "object") branched = this.branch(node, outcome, state === "solved") ? node : undefined;
      else if (outcome === "unbounded" || outcome === "unresolved") {
        const feasible = outcome === "unbounded" ? yield* this.services.hasSolution() : undefined;
        if (feasible) return "unbounded";
        if (feasible === undefined) this.unresolvedBound = Math.min(this.unresolvedBound, node.bound);
      }
      this.publish();
      if (frontier.lowestBound <= search.cutoff) {
        if (search.isMain && run.isWithinGap()) run.halt("withinGap");
        if (run.meter.spend(WORK_PER_NODE) || run.halted) yield;
        if (search.nodes >= search.input.nodeLimit) return "nodeLimit";
        if (search.isMain && search.nodes === 0) run.emit({ type: "phase", phase: "tree" });
      }
      const next = frontier.next(branched, this.bare.floor);
      if (!next) break;
      if (frontier.jumped && search.hasGlobalChanges()) {
        this.path.returnToRoot();
        if (!search.commitGlobalChanges()) break;
        if (this.services.wantsRestart()) return "restart";
      }
      node = next;
      state = yield* this.enter(node, branched);
    }
    return this.unresolvedBound <= search.cutoff && this.unresolvedBound < Infinity ? "unresolved" : "exhausted";
  }

  private follow(node: TreeNode): void {
    if (this.search.planted) this.search.planted.isHere = node.holdsPlanted;
  }

  private publish(): void {
    const { search, frontier } = this;
    if (!search.isMain) return;
    const { run } = search;
    run.openNodes = frontier.size;
    run.treeBytes = frontier.bytes;
    run.raiseBound(Math.min(frontier.lowestBound, this.unresolvedBound, search.input.goal.target));
  }

  /** Moves to a node and solves its LP. `solved` is the node whose optimum the LP is at, if any. */
  private *enter(node: TreeNode, solved: TreeNode | undefined): Task<NodeState> {
    const { search } = this;
    const { domain } = search;
    this.follow(node);
    search.depth = node.depth;
    search.nodes++;
    if (search.isMain) search.run.nodes++;
    const reachable = this.path.enter(node);
    if (reachable && node.parent !== solved && !this.warmStarts.load(node)) this.cuts.tidy();
    this.warmStarts.release(node);
    node.basis = undefined;
    if (!reachable) return search.pruned("infeasible", "propagation");
    const mark = domain.mark();
    const state = yield* search.evaluate();
    if (node.column >= 0) {
      const up = node.distance > 0;
      if (state === "solved" || state === "bounded") {
        search.pseudocosts.noteGain(node.column, up, (search.objective - node.bound) / Math.abs(node.distance));
      }
      search.pseudocosts.noteBranching(node.column, up, state !== "solved", domain.mark() - mark);
    }
    return state;
  }

  /** Returns false if the root's last changes leave nothing to search. */
  private branch(node: TreeNode, { column, sides, gains }: Branching, hasBound: boolean): boolean {
    const { search } = this;
    if (node === this.root) {
      if (!search.commitGlobalChanges()) return false;
    } else this.path.extend(node);
    if (hasBound) node.bound = Math.max(node.bound, search.objective);
    search.relaxation.ageCuts();
    const basis = search.relaxation.storeBasis();
    const others = Math.max(0, this.solver.brancher.expectedRise - Math.min(gains[0], gains[1]));
    const first = this.firstSide(column, gains);
    for (const side of [1 - first, first]) {
      const child = new TreeNode(this.nodesMade++, node, sides[side], node.bound);
      child.estimate = node.bound + others + gains[side];
      child.fractionalCount = search.fractional.length;
      child.basis = basis;
      child.distance = column >= 0 ? sides[side][1] - search.point[column] : 0;
      if (Math.abs(child.distance) > search.options.integerTolerance) child.column = column;
      if (search.planted) child.holdsPlanted = node.holdsPlanted && search.planted.satisfies(sides[side]);
      if (side !== first) this.warmStarts.keep(child);
      this.frontier.add(child);
    }
    return true;
  }

  /** 0 for down and 1 for up. */
  private firstSide(column: number, gains: [number, number]): number {
    const { options, input, point, rootPoint, problem } = this.search;
    if (options.nodeStrategy.startsWith("up")) return 1;
    if (options.nodeStrategy.startsWith("down")) return 0;
    if (column < 0) return gains[1] < gains[0] ? 1 : 0;
    const advised = input.priorities?.direction[column];
    if (advised) return advised > 0 ? 1 : 0;
    // Setting a binary to 1 settles more than setting it to 0; a general integer goes on the way it has been moving.
    if (problem.columnUpper[column] - problem.columnLower[column] <= 1) return 1;
    if (
      point[column] !== rootPoint[column] &&
      Number.isFinite(problem.columnUpper[column] - problem.columnLower[column])
    ) {
      return point[column] > rootPoint[column] ? 1 : 0;
    }
    return gains[1] < gains[0] ? 1 : 0;
  }
}
