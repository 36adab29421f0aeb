/**
 * Chooses how to split a node, by reliability branching (Achterberg, Koch and Martin, 2005): pseudocosts rank the
 * fractional columns, and the best few of those with too short a history are tried out.
 */
import type { Condition } from "../model/problem.ts";
import type { Task } from "../model/task.ts";
import { decodeExpensiveStrong, type ExpensiveStrong, type StrongPlaces } from "../options/packed.ts";
import { boundCode } from "../propagation/trail.ts";
import { applyChanges, splitCondition, type Changes } from "./conditions.ts";
import type { Search } from "./search.ts";
import { StrongBranching } from "./strong-branching.ts";

/** A set is worth branching on as a whole only with this many fractional members. */
const FEWEST_SET_MEMBERS = 3;
/** Trials may take this share of the search's work, after an allowance in proportion to the root's. */
const TRIAL_WORK_SHARE = 0.35;
const ALLOWANCE_PER_ROOT_WORK = 0.5;
const BEST_BOUND_TOLERANCE = 1e-9;
/** Fractions are compared in this many parts of one, so that rounding errors break no tie. */
const FRACTION_PARTS = 1e8;

export interface Branching {
  /** The column, or −1 for a condition. */
  readonly column: number;
  /** The down side, then the up side, with the rise of the objective that is expected of each. */
  readonly sides: [Changes, Changes];
  readonly gains: [number, number];
}

interface Candidate {
  readonly column: number;
  sides?: [Changes, Changes];
  gains: [number, number];
  score: number;
}

export class Brancher {
  /** What making every fractional column whole is expected to cost, as of the last choice. */
  expectedRise = 0;
  private readonly search: Search;
  private readonly strong: StrongBranching;
  private readonly expensive: ExpensiveStrong;
  private readonly workAtRoot: number;
  /** While trials have had more than their share of the work, one observation is trusted. */
  private isOverBudget = false;
  private readonly setOf = new Map<number, Condition>();

  constructor(search: Search) {
    this.search = search;
    this.strong = new StrongBranching(search);
    this.workAtRoot = search.work;
    this.expensive = decodeExpensiveStrong(search.options.expensiveStrong);
    for (const set of search.input.impliedSets ?? []) {
      if (set.kind === "set") for (const column of set.columns) this.setOf.set(column, set);
    }
  }

  /** "tightened" says that a trial has ruled out one side, and the other now holds on the domain. */
  *choose(withTrials: boolean, globalBound: number): Task<Branching | "tightened"> {
    const { search } = this;
    const candidates = this.candidates();
    const picked = search.observer?.steps ? yield* search.observer.askForColumn() : -1;
    if (picked >= 0) return { column: picked, sides: this.sidesOf(picked), gains: this.candidateFor(picked).gains };
    const allowed = ALLOWANCE_PER_ROOT_WORK * this.workAtRoot + TRIAL_WORK_SHARE * (search.work - this.workAtRoot);
    this.isOverBudget = this.strong.work > allowed;
    const trials = withTrials ? this.toTry(candidates, globalBound) : [];
    try {
      for (const candidate of trials) if (!(yield* this.tryOut(candidate))) return "tightened";
      // A guess is no match for a measurement, so an untried column competes only if its history is trusted.
      let best = trials.length > 0 ? trials[0] : candidates[0];
      for (const candidate of candidates) {
        const counts = trials.length === 0 || candidate.sides !== undefined || this.isReliable(candidate.column);
        if (counts && candidate.score > best.score) best = candidate;
      }
      const set = this.setAround(best.column);
      if (set && trials.length > 0 && !(yield* this.tryOut(set))) return "tightened";
      if (set && (search.options.strongBranching === 0 || set.score > best.score)) best = set;
      return { column: best.column, sides: best.sides ?? this.sidesOf(best.column), gains: best.gains };
    } finally {
      this.strong.finish();
    }
  }

  /** Splits an integer column around its value, or next to it if the value is whole. */
  sidesOf(column: number): [Changes, Changes] {
    const { point, domain } = this.search;
    const below = Math.max(domain.lower[column], Math.min(Math.floor(point[column]), domain.upper[column] - 1));
    return [
      [boundCode(column, true), below],
      [boundCode(column, false), below + 1],
    ];
  }

  private candidateFor(column: number): Candidate {
    const { point, pseudocosts } = this.search;
    const fraction = point[column] - Math.floor(point[column]);
    const down = fraction * pseudocosts.cost(column, false);
    const up = (1 - fraction) * pseudocosts.cost(column, true);
    const score =
      this.search.options.branchingRule === "pseudocost"
        ? pseudocosts.score(column, down, up)
        : Math.round(FRACTION_PARTS * Math.min(fraction, 1 - fraction));
    return { column, sides: undefined, gains: [down, up], score };
  }

  /** The fractional columns of the first priority. */
  private candidates(): Candidate[] {
    const { fractional, input, run } = this.search;
    const priority = input.priorities?.priority;
    const first = priority ? fractional.reduce((least, column) => Math.min(least, priority[column]), Infinity) : 0;
    const candidates: Candidate[] = [];
    this.expectedRise = 0;
    for (let item = 0; item < fractional.length; item++) {
      const candidate = this.candidateFor(fractional[item]);
      this.expectedRise += Math.min(candidate.gains[0], candidate.gains[1]);
      if (!priority || priority[candidate.column] === first) candidates.push(candidate);
    }
    run.meter.add(40 * fractional.length);
    return candidates;
  }

  private isReliable(column: number): boolean {
    const { pseudocosts, options } = this.search;
    if (options.branchingRule !== "pseudocost") return false;
    const needed = this.isOverBudget ? 1 : options.trustPseudoCosts;
    return options.trustPseudoCosts > 0 && pseudocosts.observations(column) >= needed;
  }

  /** The first is always fractional. */
  private toTry(candidates: Candidate[], globalBound: number): Candidate[] {
    const { search, expensive } = this;
    const applies = ({ atRoot, nearRoot, atBestBound }: StrongPlaces): boolean =>
      (atRoot && search.depth === 0) ||
      (nearRoot && search.depth <= expensive.depthLimit) ||
      (atBestBound && search.objective <= globalBound + BEST_BOUND_TOLERANCE * (1 + Math.abs(globalBound)));
    const byScore = (first: Candidate, second: Candidate): number => second.score - first.score;
    if (applies(expensive.unfixed)) {
      const fractional = new Set(search.fractional);
      const whole = search.integers.filter((column) => !fractional.has(column) && !search.domain.isFixed(column));
      return [...candidates.sort(byScore), ...Array.from(whole, (column) => this.candidateFor(column))];
    }
    if (applies(expensive.fractional)) return candidates.sort(byScore);
    const { strongBranching } = search.options;
    if (strongBranching === 0) return [];
    return candidates
      .filter(({ column }) => !this.isReliable(column))
      .sort(byScore)
      .slice(0, strongBranching);
  }

  private setAround(column: number): Candidate | undefined {
    const { domain, point, fractional } = this.search;
    const set = this.setOf.get(column);
    if (!set || fractional.filter((other) => this.setOf.get(other) === set).length < FEWEST_SET_MEMBERS)
      return undefined;
    const sides = splitCondition(set, domain, point);
    return sides && { column: -1, sides, gains: [0, 0], score: 0 };
  }

  /** Returns false if a side is pruned; the domain then holds the other. */
  private *tryOut(candidate: Candidate): Task<boolean> {
    const { search } = this;
    const { column } = candidate;
    const sides = (candidate.sides ??= this.sidesOf(column));
    for (let side = 0; side < 2; side++) {
      const { gain, pruned, measured, deductions } = yield* this.strong.tryOut(sides[side], column >= 0 && side === 0);
      const distance = column < 0 ? 0 : (side === 0 ? 1 : -1) * (search.point[column] - sides[side][1]);
      if (distance > search.options.integerTolerance) {
        if (measured) search.pseudocosts.noteGain(column, side === 1, gain / distance);
        search.pseudocosts.noteBranching(column, side === 1, pruned, deductions);
      }
      if (pruned) {
        applyChanges(search.domain, sides[1 - side]);
        search.audit("strong branching");
        search.observer?.noteTrial(
          column,
          side === 0 ? Infinity : candidate.gains[0],
          side === 0 ? undefined : Infinity,
        );
        return false;
      }
      candidate.gains[side] = gain;
    }
    candidate.score = search.pseudocosts.score(column, candidate.gains[0], candidate.gains[1]);
    search.observer?.noteTrial(column, candidate.gains[0], candidate.gains[1], candidate.score);
    return true;
  }
}
