/** When a search starts again on a smaller problem, and what it takes along. */
import type { Cut } from "../cuts/collector.ts";
import { withRows } from "../model/extra-rows.ts";
import { entryCount } from "../model/sparse-matrix.ts";
import type { Search, SearchInput } from "./search.ts";

/** The share of the integer columns that must have been fixed: early on, and later in the tree. */
const EARLY_FIXED_SHARE = 0.2;
const LATE_FIXED_SHARE = 0.3;
/** A smaller problem first gets a short tree, which often ends it sooner than a second root would. */
const LARGE_PROBLEM_ENTRIES = 20_000;
/** The search's work, as a multiple of its root's: where that short tree ends, and where "early" ends. */
const SHORT_TREE_WORK = 1.7;
const EARLY_WORK = 4;
/** Later, a tree is given up only while less than this share of it is closed, a node at depth d counting 2⁻ᵈ. */
const LARGEST_CLOSED_SHARE = 0.5;
const MOST_RESTARTS = 8;
/** A problem this small is searched faster than it is preprocessed. */
const FEWEST_INTEGERS = 20;

export class RestartRule {
  private readonly search: Search;
  private readonly allowed: boolean;
  private readonly freeAtStart: number;
  private rootWork = 0;
  private rootCuts: readonly Cut[] = [];

  constructor(search: Search, restarts: number) {
    const { options } = search;
    this.search = search;
    this.freeAtStart = this.countFree();
    const enabled = options.restarts === "on" && options.strategy > 0 && options.preprocess !== "off";
    this.allowed = enabled && restarts < MOST_RESTARTS && this.freeAtStart >= FEWEST_INTEGERS;
  }

  isDue(closedShare: number): boolean {
    const { search } = this;
    if (!this.allowed) return false;
    const isLarge = entryCount(search.problem.matrix) >= LARGE_PROBLEM_ENTRIES;
    if (search.nodes === 0) {
      this.rootWork = search.work;
      this.rootCuts = search.relaxation.cuts;
      return search.options.strategy === 2 ? this.fixedShare() > 0 : isLarge && this.fixedShare() >= EARLY_FIXED_SHARE;
    }
    const work = search.work / this.rootWork;
    if ((work > EARLY_WORK && closedShare > LARGEST_CLOSED_SHARE) || (!isLarge && work < SHORT_TREE_WORK)) return false;
    return this.fixedShare() >= (work <= EARLY_WORK ? EARLY_FIXED_SHARE : LATE_FIXED_SHARE);
  }

  /** The problem under its global bounds, with the root's cuts as rows. It is still to be preprocessed. */
  remainder(): SearchInput {
    const { input, domain, relaxation, solutions, pseudocosts, nodes, problem: searched } = this.search;
    const problem = withRows(
      { ...input.problem, columnLower: domain.globalLower, columnUpper: domain.globalUpper },
      nodes > 0 ? this.rootCuts : relaxation.cuts,
    );
    const basis = nodes === 0 && searched.rowCount === input.problem.rowCount ? relaxation.lp.basis() : undefined;
    const planted = this.search.planted?.isWanted ? input.planted : undefined;
    return {
      ...input,
      problem,
      solutions,
      pseudocosts,
      basis,
      planted,
      firstBound: this.search.firstBound,
      nodeLimit: input.nodeLimit - nodes,
    };
  }

  private fixedShare(): number {
    return 1 - this.countFree() / this.freeAtStart;
  }

  private countFree(): number {
    const { integers, domain } = this.search;
    let count = 0;
    for (let item = 0; item < integers.length; item++) {
      if (domain.globalLower[integers[item]] < domain.globalUpper[integers[item]]) count++;
    }
    return count;
  }
}
