/**
 * The deletion filter (Chinneck and Dravnieks, 1991), in groups (Guieu and Chinneck, 1999): leave some requirements
 * out, and drop them for good if the rest is still infeasible. Each sweep halves the groups, so k members among n take
 * about 2k·log(n/k) questions, and those soon get small. A member without which the rest has a point is necessary, and
 * stays so as the others go.
 */
import type { Task } from "../../model/task.ts";
import { isRowSide, type Requirement } from "./requirements.ts";
import type { Doubt, Judge } from "./verdict.ts";

export class DeletionFilter {
  /** Infeasible at every moment, so the filter may be abandoned at any. */
  members: readonly Requirement[];
  readonly necessary: Set<Requirement>;
  /** The members whose latest test gave no answer. */
  private readonly doubts = new Map<Requirement, Doubt>();

  constructor(members: readonly Requirement[], necessary: Iterable<Requirement> = []) {
    this.members = members;
    this.necessary = new Set(necessary);
  }

  /** The members that are not known to be necessary. */
  unsettled(): Requirement[] {
    return this.members.filter((member) => !this.necessary.has(member));
  }

  /** Undefined once the members are irreducible. */
  doubt(): Doubt | undefined {
    const unsettled = this.unsettled();
    if (unsettled.length === 0) return undefined;
    return unsettled.every((member) => this.doubts.get(member) === "numerics") ? "numerics" : "limit";
  }

  /** Sweeps over the rows, and then over the rest, with ever smaller groups. */
  *inGroups(judge: Judge): Task<void> {
    for (const wantsRows of [true, false]) {
      const waiting = (): Requirement[] => this.unsettled().filter((member) => isRowSide(member) === wantsRows);
      let size = Infinity;
      while (size > 1) {
        size = Math.ceil(Math.min(size, waiting().length) / 2);
        yield* this.sweep(judge, waiting(), size);
      }
    }
  }

  /** For members of which most are necessary. */
  *oneByOne(judge: Judge): Task<void> {
    yield* this.sweep(judge, this.unsettled(), 1);
  }

  private *sweep(judge: Judge, candidates: readonly Requirement[], size: number): Task<void> {
    let waiting = candidates;
    while (waiting.length > 0) {
      const group = new Set(waiting.slice(0, size));
      const [first] = waiting;
      waiting = waiting.slice(size);
      const verdict = yield* judge(this.members.filter((member) => !group.has(member)));
      if (verdict.kind === "infeasible") {
        const core = new Set((this.members = verdict.core));
        waiting = waiting.filter((member) => core.has(member));
      } else if (group.size === 1) {
        if (verdict.kind === "feasible") this.necessary.add(first);
        else this.doubts.set(first, verdict.doubt);
      }
    }
  }
}
