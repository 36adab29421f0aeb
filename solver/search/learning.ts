/** Decides which pruned nodes are worth a conflict analysis, and which conflicts are worth keeping. */
import { ConflictAnalysis, type Conflict } from "./conflicts.ts";
import type { Search } from "./search.ts";

/** Analysing and watching may take this share of the work, and more for each deduction that the clauses make. */
const WORK_SHARE = 0.01;
const LARGEST_WORK_SHARE = 0.15;
const FREE_WORK = 500_000;
/** A clause's deduction is reckoned to save this share of a node. */
const NODES_SAVED_PER_USE = 0.05;
/** A conflict says little unless it is much shorter than the path that led to it. */
const LENGTH_PER_DEPTH = 0.5;
const ALWAYS_SHORT = 4;
/** While over budget, idle clauses are forgotten at every so many refusals. */
const REFUSALS_PER_SWEEP = 200;

export class Learning {
  private readonly search: Search;
  private readonly analysis: ConflictAnalysis;
  private work = 0;
  private refusals = 0;

  constructor(search: Search) {
    this.search = search;
    this.analysis = new ConflictAnalysis(search.domain, search.integers.length, search.run.meter);
  }

  fromPropagation(): void {
    const started = this.search.work;
    if (this.isAffordable()) this.keep(this.analysis.fromPropagation(), started);
  }

  fromLp(status: "infeasible" | "cutoff"): void {
    if (!this.isAffordable()) return;
    const { relaxation, cutoff, work } = this.search;
    const proof = relaxation.lp.proof(status);
    this.keep(
      this.analysis.fromProof(proof, (row) => relaxation.rowAt(row), status === "cutoff" ? cutoff : Infinity),
      work,
    );
  }

  private isAffordable(): boolean {
    const { domain, nodes, work } = this.search;
    const { clauses } = this.analysis;
    if (domain.mark() === 0) return false;
    const share = Math.min(WORK_SHARE + (NODES_SAVED_PER_USE * clauses.uses) / (nodes + 1), LARGEST_WORK_SHARE);
    if (this.work + clauses.work <= FREE_WORK + share * work) return true;
    if (++this.refusals % REFUSALS_PER_SWEEP === 0) clauses.sweep();
    return false;
  }

  private keep(conflict: Conflict | undefined, workAtStart: number): void {
    const { search } = this;
    this.work += search.work - workAtStart;
    if (!conflict || conflict.codes.length === 0) return;
    const { codes, bounds } = conflict;
    search.planted?.checkConflict(codes.flatMap((code, item) => [code, bounds[item]]));
    search.pseudocosts.noteConflict(codes);
    if (codes.length === 1) search.globalChanges.push(codes[0] ^ 1, bounds[0] + (codes[0] & 1 ? 1 : -1));
    else if (codes.length <= Math.max(ALWAYS_SHORT, LENGTH_PER_DEPTH * search.depth))
      this.analysis.clauses.add(codes, bounds);
  }
}
