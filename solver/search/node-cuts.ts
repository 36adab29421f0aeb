/** When and how long the search cuts below the root. */
import type { Task } from "../model/task.ts";
import type { NodeState, Search } from "./search.ts";
import type { Selection, Separation } from "./separation.ts";

/** Unless an option says otherwise, cutting in the tree takes at most this share of the tree's work. */
const WORK_SHARE = 0.1;
/** Cutting at a node is fully worthwhile if it closes this share of the node's gap. */
const WORTHWHILE_GAP_SHARE = 0.15;
const SUCCESS_MEMORY = 0.8;
const FIRST_SUCCESS = 0.5;
const LEAST_SUCCESS = 0.02;
/** Cuts that nobody asked for are taken out again if they achieve less than this. */
const KEPT_SUCCESS = 0.5;
/** Rounds end when one gains less than this share of the node's gap, or of its objective while there is no solution. */
const STALL_GAP_SHARE = 0.02;
const STALL_OBJECTIVE_SHARE = 1e-4;
/** A cut leaves the LP after this many branchings with slack, once enough have gathered to pay for the rebuilding. */
const CUT_AGE = 30;
const FEWEST_DROPPED = 3;
const DROPPED_ROW_SHARE = 0.03;

export class NodeCuts {
  private readonly search: Search;
  private readonly separation: Separation;
  private readonly workAtRoot: number;
  private readonly isForced: boolean;
  private work = 0;
  /** A running average of how far cutting lives up to a worthwhile gain, from 0 to 1. */
  private success = FIRST_SUCCESS;

  constructor(search: Search, separation: Separation) {
    this.search = search;
    this.separation = separation;
    this.workAtRoot = search.work;
    separation.leaveRoot();
    this.isForced = separation.hasForcedFamilies;
  }

  /** Who cuts at the present node, if anyone. Left to itself, the solver cuts only where a plunge begins. */
  select(beginsPlunge: boolean): Selection | undefined {
    const { search, separation } = this;
    const { cutDepth, passTreeCuts } = search.options;
    if (passTreeCuts === 0 || separation.isEmpty) return undefined;
    if (cutDepth > 0) {
      if ((search.depth < cutDepth || search.depth % cutDepth === 0) && separation.offerTurn(true)) return "due";
    } else if (beginsPlunge && this.work <= WORK_SHARE * this.success * (search.work - this.workAtRoot)) {
      if (separation.offerTurn(false) || separation.pool.size > 0) return "due";
    }
    return this.isForced ? "forced" : undefined;
  }

  /** Before a basis is factorised anyway, lets go of the cuts that have long been slack. */
  tidy(): void {
    const { relaxation } = this.search;
    relaxation.dropCuts(
      this.isForced ? 1 : CUT_AGE,
      Math.max(FEWEST_DROPPED, DROPPED_ROW_SHARE * relaxation.lp.rowCount),
    );
  }

  *cut(selection: Selection): Task<NodeState> {
    const { search } = this;
    const { passTreeCuts, cutDepth } = search.options;
    const [started, first, held] = [search.work, search.objective, search.relaxation.cuts.length];
    let state: NodeState = "solved";
    for (let round = 0; round < Math.abs(passTreeCuts) && state === "solved" && search.fractional.length > 0; round++) {
      const before = search.objective;
      const outcome = yield* this.separation.round(round, selection);
      state = outcome.state;
      const smallest =
        search.cutoff < Infinity
          ? STALL_GAP_SHARE * (search.cutoff - before)
          : STALL_OBJECTIVE_SHARE * (1 + Math.abs(before));
      if (outcome.changes === 0 || (passTreeCuts > 0 && search.objective - before < smallest)) break;
    }
    const wanted =
      search.cutoff < Infinity
        ? WORTHWHILE_GAP_SHARE * (search.cutoff - first)
        : STALL_OBJECTIVE_SHARE * (1 + Math.abs(first));
    const achieved =
      state === "solved" ? Math.min(1, Math.max(LEAST_SUCCESS, (search.objective - first) / wanted) || 1) : 1;
    this.success = SUCCESS_MEMORY * this.success + (1 - SUCCESS_MEMORY) * achieved;
    const added = search.relaxation.cuts.slice(held);
    const wasAskedFor = this.isForced || cutDepth > 0 || passTreeCuts < 0;
    const unwanted =
      achieved < KEPT_SUCCESS && !wasAskedFor ? added : added.filter((cut) => !search.relaxation.isTight(cut));
    if (unwanted.length > 0) {
      search.relaxation.removeCuts(unwanted);
      if (state === "solved") state = yield* search.evaluate();
    }
    this.work += search.work - started;
    return state;
  }
}
