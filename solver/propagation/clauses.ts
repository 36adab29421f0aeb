/**
 * Learned conflicts: sets of integer bounds that cannot all hold. Each is watched through two of its bounds that do
 * not hold yet (Moskewicz et al., 2001), so a bound change looks only at the few that it might complete.
 */
import type { WorkMeter } from "../model/task.ts";
import type { Domain, Propagator } from "./domain.ts";

const SLOTS = 2000;
const WORK_PER_LOOK = 15;

export interface Clause {
  /** The trail's codes, with the bound that each must have reached. The first two are watched. */
  readonly codes: number[];
  readonly bounds: number[];
  readonly slot: number;
  /** Whether it has been of use since the last time that its slot was wanted. */
  used: boolean;
  dead: boolean;
}

export class ClauseStore implements Propagator {
  /** Deductions and contradictions so far. */
  uses = 0;
  /** What watching has cost so far. */
  work = 0;
  private readonly slots: (Clause | undefined)[] = [];
  private readonly watchers: (Clause[] | undefined)[];
  private nextSlot = 0;
  /** Learned where all their bounds held, and not yet looked at elsewhere. */
  private unseen: Clause[] = [];
  private readonly domain: Domain;
  private readonly meter: WorkMeter;

  constructor(domain: Domain, meter: WorkMeter) {
    this.domain = domain;
    this.meter = meter;
    this.watchers = new Array<Clause[] | undefined>(2 * domain.lower.length).fill(undefined);
  }

  /** The clause that a reason on the trail names. Its slot may since have gone to another, so check before trusting it. */
  clauseFor(reason: number): Clause | undefined {
    return this.slots[-2 - reason];
  }

  /** Give at least two bounds, the latest first. */
  add(codes: number[], bounds: number[]): void {
    for (let old = this.slots[this.nextSlot]; old?.used; old = this.slots[this.nextSlot]) {
      old.used = false;
      this.nextSlot = (this.nextSlot + 1) % SLOTS;
    }
    const replaced = this.slots[this.nextSlot];
    if (replaced) replaced.dead = true;
    const clause: Clause = { codes, bounds, slot: this.nextSlot, used: false, dead: false };
    this.slots[this.nextSlot] = clause;
    this.nextSlot = (this.nextSlot + 1) % SLOTS;
    (this.watchers[codes[0]] ??= []).push(clause);
    (this.watchers[codes[1]] ??= []).push(clause);
    this.unseen.push(clause);
  }

  /** Forgets the clauses that have been of no use since the last time. */
  sweep(): void {
    for (const clause of this.slots) {
      if (!clause) continue;
      clause.dead ||= !clause.used;
      clause.used = false;
    }
  }

  begin(): void {
    if (this.unseen.length === 0) return;
    for (const clause of this.unseen) {
      if (!clause.dead && clause.codes.every((_, item) => item === 0 || this.holds(clause, item)))
        this.refute(clause, 0);
    }
    this.unseen = [];
  }

  onChange(code: number): void {
    const watching = this.watchers[code];
    if (!watching) return;
    let work = 0;
    for (let position = watching.length - 1; position >= 0 && !this.domain.infeasible; position--) {
      const clause = watching[position];
      work += WORK_PER_LOOK;
      if (!clause.dead) {
        const { codes, bounds } = clause;
        const watch = codes[0] === code ? 0 : 1;
        if (!this.holds(clause, watch) || this.cannotHold(clause, 1 - watch)) continue;
        let other = 2;
        while (other < codes.length && this.holds(clause, other)) other++;
        work += 2 * other;
        if (other === codes.length) {
          this.refute(clause, 1 - watch);
          continue;
        }
        const bound = bounds[watch];
        codes[watch] = codes[other];
        bounds[watch] = bounds[other];
        codes[other] = code;
        bounds[other] = bound;
        (this.watchers[codes[watch]] ??= []).push(clause);
      }
      watching[position] = watching[watching.length - 1];
      watching.pop();
    }
    this.work += work;
    this.meter.add(work);
  }

  private holds({ codes, bounds }: Clause, item: number): boolean {
    const code = codes[item];
    return code & 1 ? this.domain.upper[code >> 1] <= bounds[item] : this.domain.lower[code >> 1] >= bounds[item];
  }

  private cannotHold({ codes, bounds }: Clause, item: number): boolean {
    const code = codes[item];
    return code & 1 ? this.domain.lower[code >> 1] > bounds[item] : this.domain.upper[code >> 1] < bounds[item];
  }

  /** All other bounds hold, so this one must not. */
  private refute(clause: Clause, item: number): void {
    const code = clause.codes[item];
    clause.used = true;
    this.uses++;
    this.domain.tighten(code ^ 1, clause.bounds[item] + (code & 1 ? 1 : -1), -2 - clause.slot);
  }
}
