/**
 * Probing cuts: which columns are probed, and when. At the root all that a probe shows is global, so it yields
 * bounds, cuts and cliques. Below the root it only tightens the node's bounds, and the cuts are the implications that
 * the root has stored.
 */
import type { Task } from "../../model/task.ts";
import type { CutCollector } from "../collector.ts";
import type { CutFamily, CutRound, CutSetting, Separator } from "../family.ts";
import { standardPlan } from "../plan.ts";
import { Effort, fractionality, scaledLimit } from "../tableau/sources.ts";
import { Implications } from "./implications.ts";
import { Probe } from "./probe.ts";

/** Longer rows are not strengthened, except in the strong modes. */
const LONGEST_ROW = 300;
const MOST_TREE_COLUMNS = 10;
/** The strong modes try this many of the most fractional columns again within each way of a probe. */
const FOLLOWERS = 4;
const EXHAUSTIVE_PASSES = 2;
/** An exhaustive pass over a very wide model would never end, so it stops after this many rounds' work. */
const EXHAUSTIVE_WORK_FACTOR = 100;
/** After each root round without a result, probing sits out twice as many, up to this. */
const LONGEST_REST = 8;
const WHOLE_TOLERANCE = 1e-6;

class ProbingSeparator implements Separator {
  private readonly setting: CutSetting;
  private readonly probe: Probe;
  private readonly implications: Implications;
  private readonly effort: Effort;
  private readonly isStrong: boolean;
  private readonly cutsInTree: boolean;
  private passesOwed: number;
  /** Where a sweep over all columns goes on. */
  private nextColumn = 0;
  private rest = 0;
  private restLeft = 0;

  constructor(setting: CutSetting) {
    const mode = setting.options.probingCuts;
    this.setting = setting;
    this.isStrong = mode === "forceOnStrong" || mode === "forceOnButStrong";
    this.cutsInTree = mode !== "forceOnBut" && mode !== "forceOnButStrong";
    this.passesOwed = mode === "strongRoot" ? EXHAUSTIVE_PASSES : 0;
    this.probe = new Probe(setting.domain, setting.meter);
    this.implications = new Implications(setting, this.isStrong ? Infinity : LONGEST_ROW);
    this.effort = new Effort(setting);
  }

  *separate(round: CutRound, found: CutCollector): Task<void> {
    const { domain, meter } = this.setting;
    const { point, depth } = round;
    if (!domain.propagate()) return;
    this.implications.beginRound(round, found);
    const columns = Array.from(round.fractional).sort(
      (first, second) => fractionality(point[second]) - fractionality(point[first]),
    );
    meter.add(20 * columns.length);
    const exhaustiveWork = scaledLimit(round, this.setting, EXHAUSTIVE_WORK_FACTOR) - meter.total;
    const isExhaustive = depth === 0 && this.passesOwed > 0;
    for (; isExhaustive && this.passesOwed > 0; this.passesOwed--) {
      yield* this.sweep(round, found, [], meter.total + exhaustiveWork);
    }
    if (this.isStrong) yield* this.probeAll(columns, round, found);
    else if (depth > 0) yield* this.probeSome(columns.slice(0, MOST_TREE_COLUMNS), round, found);
    else if (!isExhaustive && this.restLeft-- <= 0) yield* this.probeAtRoot(columns, round, found);
    if (!domain.infeasible && (depth === 0 || this.cutsInTree)) this.implications.separateStored();
  }

  private *probeAtRoot(columns: readonly number[], round: CutRound, found: CutCollector): Task<void> {
    const before = this.resultCount(found);
    yield* this.probeSome(columns, round, found);
    this.rest = this.resultCount(found) > before ? 0 : Math.min(2 * this.rest + 1, LONGEST_REST);
    this.restLeft = this.rest;
  }

  private probeSome(columns: readonly number[], round: CutRound, found: CutCollector): Task<void> {
    return this.effort.spendOn(columns, round.workLimit, (column) => this.tryColumn(column, round, found, []));
  }

  /** The fractional columns, and then all the others. */
  private *probeAll(columns: readonly number[], round: CutRound, found: CutCollector): Task<void> {
    const { meter } = this.setting;
    const followers = columns.slice(0, FOLLOWERS);
    for (let item = 0; item < columns.length && meter.total <= round.workLimit; item++) {
      this.tryColumn(columns[item], round, found, followers);
      if (meter.spend(0)) yield;
    }
    yield* this.sweep(round, found, followers, round.workLimit, new Set(columns));
  }

  /** Goes once through the integer columns. If the work runs out, the next sweep begins where this one ended. */
  private *sweep(
    round: CutRound,
    found: CutCollector,
    followers: readonly number[],
    workLimit: number,
    done?: ReadonlySet<number>,
  ): Task<void> {
    const { problem, meter } = this.setting;
    for (let count = 0; count < problem.columnCount && meter.total <= workLimit; count++) {
      const column = this.nextColumn;
      this.nextColumn = (column + 1) % problem.columnCount;
      if (problem.integer[column] && !done?.has(column)) this.tryColumn(column, round, found, followers);
      if (meter.spend(2)) yield;
    }
  }

  /** Returns whether the probe gave a bound or a cut. */
  private tryColumn(column: number, round: CutRound, found: CutCollector, followers: readonly number[]): boolean {
    const { domain, meter } = this.setting;
    if (domain.infeasible || domain.isFixed(column)) return false;
    const { point, depth } = round;
    const below = Math.floor(point[column] + WHOLE_TOLERANCE);
    const split = Math.max(domain.lower[column], Math.min(below, domain.upper[column] - 1));
    const before = this.resultCount(found);
    this.probe.run(column, split, followers, point, depth === 0 ? this.implications : undefined);
    meter.add(40);
    return this.resultCount(found) > before;
  }

  private resultCount(found: CutCollector): number {
    return this.setting.domain.mark() + found.cuts.length + this.implications.violatedCount;
  }
}

export const probing: CutFamily = {
  name: "Probing",
  option: "probingCuts",
  plan: ({ probingCuts }) => standardPlan(probingCuts === "strongRoot" ? "on" : probingCuts),
  create: (setting) => new ProbingSeparator(setting),
};
