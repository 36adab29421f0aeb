/**
 * Finds an irreducible infeasible subset of a model: requirements that no point meets together, though one does as
 * soon as any of them is dropped. If the LP relaxation is infeasible, the filter starts from the support of its proof
 * and asks a warm-started LP. Otherwise it starts from everything, and each question is a search.
 */
import { needsSearch, type Model } from "../../model/model.ts";
import { supervised, type Task, type WorkMeter } from "../../model/task.ts";
import { defaultOptions, type Options } from "../../options/table.ts";
import { DeletionFilter } from "./deletion-filter.ts";
import { LinearJudge, type Contradiction } from "./linear-judge.ts";
import { linearPart, requirementsOf, type Requirement } from "./requirements.ts";
import { judgeBySearch } from "./search-judge.ts";
import type { Doubt, Judge } from "./verdict.ts";

/** In the first pass a question may take this much work, or this many times that of the proof for the whole. */
const LEAST_QUESTION_WORK = 20_000_000;
const QUESTION_WORK_PER_PROOF = 2;
/** Each further pass over the open questions allows this many times more. */
const PATIENCE_GROWTH = 8;
/** A question about unbounded integers may have no end, so one that has had this share of all the work stays open. */
const LARGEST_QUESTION_SHARE = 0.01;

export interface Member extends Requirement {
  /** Whether the others have been shown to have a point. */
  readonly necessary: boolean;
  /** In a linear conflict: how far this side or bound must move for the others to fit. */
  readonly easing?: number;
}

export interface Conflict {
  readonly kind: "conflict";
  /** Proved infeasible together. */
  readonly members: readonly Member[];
  /** Why some members are not known to be necessary. Without it the conflict is irreducible. */
  readonly doubt?: Doubt;
}

export type ConflictOutcome = Conflict | { readonly kind: "feasible" } | { readonly kind: "unknown"; doubt: Doubt };

export interface ConflictProgress {
  readonly members: number;
  readonly necessary: number;
}

export interface ConflictSettings {
  /** When this much work is spent, or `mayGoOn` says no, the result is the smallest conflict proved so far. */
  readonly work: number;
  readonly mayGoOn?: (progress: ConflictProgress | undefined) => boolean;
  /** An earlier result for the same model, to go on from. */
  readonly from?: Conflict;
  readonly tolerances?: Pick<Options, "primalTolerance" | "integerTolerance">;
}

const keyOf = ({ kind, index }: Requirement): string => `${kind} ${index}`;

class ConflictSearch {
  filter: DeletionFilter | undefined;
  contradiction: Contradiction | undefined;
  private readonly model: Model;
  private readonly options: Options;
  private readonly meter: WorkMeter;
  private readonly work: number;

  constructor(model: Model, { work, from, tolerances = defaultOptions }: ConflictSettings, meter: WorkMeter) {
    const { primalTolerance, integerTolerance } = tolerances;
    this.model = model;
    this.options = { ...defaultOptions, primalTolerance, integerTolerance };
    this.meter = meter;
    this.work = work;
    if (!from) return;
    const earlier = new Map(from.members.map((member) => [keyOf(member), member]));
    const members = requirementsOf(model).filter((requirement) => earlier.has(keyOf(requirement)));
    const necessary = members.filter((member) => earlier.get(keyOf(member))?.necessary);
    this.filter = new DeletionFilter(members, necessary);
  }

  /** Gives an outcome only where there is no conflict to show. */
  *run(): Task<ConflictOutcome | "filtered"> {
    const { model, meter } = this;
    const candidates = this.filter?.members ?? requirementsOf(model);
    const relaxed = yield* this.withLp(linearPart(model, candidates), (lp, all) => lp.judge(all));
    if (relaxed.kind === "infeasible") {
      yield* this.filterRelaxation(relaxed.core);
      return "filtered";
    }
    if (relaxed.kind === "feasible" && !needsSearch(model) && !this.filter) return relaxed;

    const workBefore = meter.total;
    const whole = yield* this.searchJudge(Infinity)(candidates);
    if (whole.kind !== "infeasible") return this.filter ? "filtered" : whole;
    const filter = this.narrowTo(whole.core);
    const work = Math.max(QUESTION_WORK_PER_PROOF * (meter.total - workBefore), LEAST_QUESTION_WORK);
    yield* filter.inGroups(this.searchJudge(work));
    yield* this.insist(filter, work);
    return "filtered";
  }

  private narrowTo(core: readonly Requirement[]): DeletionFilter {
    return (this.filter = new DeletionFilter(core, this.filter?.necessary));
  }

  private searchJudge(work: number): Judge {
    return (requirements) => judgeBySearch(this.model, requirements, this.options, this.meter, work);
  }

  private *withLp<Result>(
    requirements: readonly Requirement[],
    use: (lp: LinearJudge, requirements: readonly Requirement[]) => Task<Result>,
  ): Task<Result> {
    const lp = new LinearJudge(this.model, requirements, this.options.primalTolerance, this.meter);
    try {
      return yield* use(lp, requirements);
    } finally {
      lp.dispose();
    }
  }

  /** The LP sees only the hull of a semi-continuous column, so a point that it finds then settles nothing. */
  private *filterRelaxation(core: readonly Requirement[]): Task<void> {
    const isExact = (members: readonly Requirement[]): boolean =>
      members.every(({ kind }) => kind !== "semiContinuous");
    const filter = this.narrowTo(core);
    const relaxed = isExact(core) ? filter : new DeletionFilter(core);
    yield* this.withLp(core, (lp) => relaxed.oneByOne((requirements) => lp.judge(requirements)));
    filter.members = relaxed.members;
    yield* filter.oneByOne(this.searchJudge(LEAST_QUESTION_WORK));
    yield* this.insist(filter, LEAST_QUESTION_WORK);
    if (!isExact(filter.members) || filter.unsettled().length > 0) return;
    this.contradiction = yield* this.withLp(filter.members, (lp, all) => lp.contradiction(all));
  }

  /** Asks the questions that ran out of work again, with more. */
  private *insist(filter: DeletionFilter, firstWork: number): Task<void> {
    let work = firstWork;
    while (filter.doubt() === "limit" && work <= Math.max(LARGEST_QUESTION_SHARE * this.work, firstWork)) {
      work *= PATIENCE_GROWTH;
      yield* filter.oneByOne(this.searchJudge(work));
    }
  }
}

export function* findConflict(model: Model, settings: ConflictSettings, meter: WorkMeter): Task<ConflictOutcome> {
  const search = new ConflictSearch(model, settings, meter);
  const lastWork = meter.total + settings.work;
  const mayGoOn = (): boolean => {
    const { filter } = search;
    const progress = filter && { members: filter.members.length, necessary: filter.necessary.size };
    return meter.total <= lastWork && (settings.mayGoOn?.(progress) ?? true);
  };
  const ending = yield* supervised(search.run(), mayGoOn);
  if (typeof ending === "object") return ending;
  const { filter, contradiction } = search;
  if (!filter) return { kind: "unknown", doubt: "limit" };
  const members = filter.members.map((member): Member => {
    const weight = contradiction?.weights.get(member);
    const easing = contradiction && weight ? contradiction.shortfall / weight : undefined;
    return { ...member, necessary: filter.necessary.has(member), easing };
  });
  return { kind: "conflict", members, doubt: filter.doubt() };
}
