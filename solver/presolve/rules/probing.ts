/**
 * Probing (Savelsbergh, 1994): sets a binary column to each value in turn and propagates. A value that fails is ruled
 * out; a bound that holds after both holds always; a column fixed by both is a function of the binary; and a row that
 * one value leaves with slack can be tightened for that value.
 */
import type { Task } from "../../model/task.ts";
import { Domain } from "../../propagation/domain.ts";
import { type Extract, extract } from "../extract.ts";
import { ROUNDING_NOISE } from "../numerics.ts";
import { Settled, type Workspace } from "../workspace.ts";
import type { BoundTightening } from "./bound-tightening.ts";
import { replaceColumn } from "./change-of-variable.ts";
import { onlySide, setOnlySide } from "./coefficient-strengthening.ts";

const RULE = "Probing";
/** The work allowed before anything is found, and what each reduction adds to that, up to a limit for all rounds. */
const BASE_BUDGET = 1_000_000;
const BUDGET_PER_ENTRY = 20;
const REWARD = 100_000;
const MOST_WORK = 100_000_000;
/** Probing is not set up for fewer probes than this. */
const FEWEST_PROBES = 50;
/** Rows longer than this are not scanned for slack. */
const LONGEST_STRENGTHENED_ROW = 500;
/** The slack must be this share of the binary's coefficient, and at least this large. */
const LEAST_SLACK = 1e-3;
/** Propagation widens continuous bounds a little, to be safe. Values this close count as equal. */
const PROPAGATION_BLUR = 1e-9;
/** Rows whose terms add up to more than this are too inexact to strengthen. */
const LARGEST_ACTIVITY = 1e7;

interface Equivalence {
  readonly column: number;
  readonly binary: number;
  readonly atZero: number;
  readonly atOne: number;
}

/** `weight` is the largest factor by which rows magnify the value. */
function unblurred(value: number, weight = 1): number {
  return Math.abs(value - Math.round(value)) * Math.max(1, weight) <= PROPAGATION_BLUR ? Math.round(value) + 0 : value;
}

/** Propagation takes the sides at their word, so it is given the benefit of their rounding error. */
function widenInexactRows(work: Workspace, { problem, originalRow }: Extract): void {
  for (let row = 0; row < originalRow.length; row++) {
    const noise = ROUNDING_NOISE * work.sideScale[originalRow[row]];
    problem.rowLower[row] -= noise;
    problem.rowUpper[row] += noise;
  }
}

/** One round, on a copy of the problem. Columns have the copy's numbers unless they are called original. */
class Round {
  found = 0;
  private readonly work: Workspace;
  private readonly copy: Extract;
  private readonly domain: Domain;
  /** The bounds after setting the probed column to zero, for the columns stamped with it. */
  private readonly lowerAtZero: Float64Array;
  private readonly upperAtZero: Float64Array;
  private readonly stamps: Int32Array;
  private readonly replaced: Uint8Array;
  private readonly equivalences: Equivalence[] = [];
  /** Triples of a column and the bounds that it has after both values. */
  private readonly shared: number[] = [];

  constructor(work: Workspace) {
    this.work = work;
    this.copy = extract(work);
    widenInexactRows(work, this.copy);
    this.domain = new Domain(this.copy.problem, work.meter);
    const { columnCount } = this.copy.problem;
    this.lowerAtZero = new Float64Array(columnCount);
    this.upperAtZero = new Float64Array(columnCount);
    this.stamps = new Int32Array(columnCount).fill(-1);
    this.replaced = new Uint8Array(columnCount);
    this.commit();
  }

  probe(original: number): void {
    const { domain } = this;
    const column = this.copy.newColumn[original];
    if (domain.isFixed(column) || this.replaced[column]) return;
    for (let value = 0; value <= 1; value++) {
      domain.fix(column, value);
      const holds = domain.propagate();
      if (holds && domain.trail.size > 1) {
        this.strengthenRows(original, value);
        if (value === 0) this.remember(column);
        else this.compare(column);
      }
      domain.undo(0);
      if (holds) continue;
      domain.fix(column, 1 - value);
      this.found++;
      break;
    }
    const { shared } = this;
    for (let at = 0; at < shared.length; at += 3) {
      domain.tightenLower(shared[at], shared[at + 1]);
      domain.tightenUpper(shared[at], shared[at + 2]);
    }
    shared.length = 0;
    if (domain.trail.size > 0 || domain.infeasible) this.commit();
  }

  /** Carries the bounds and the equivalences over to the workspace. */
  finish(tightening: BoundTightening): void {
    const { work, domain } = this;
    const { originalColumn } = this.copy;
    for (let column = 0; column < originalColumn.length; column++) {
      const weight = this.weightOf(column);
      tightening.offer(originalColumn[column], 1, unblurred(domain.upper[column], weight), RULE);
      tightening.offer(originalColumn[column], -1, -unblurred(domain.lower[column], weight), RULE);
    }
    work.tally.credit(RULE);
    for (const { column, binary, atZero, atOne } of this.equivalences) {
      const [original, originalBinary] = [originalColumn[column], originalColumn[binary]];
      if (!work.columns.alive[originalBinary]) continue;
      // The replacement drops the column's bounds, so both values must still be within them.
      const admits = (value: number): boolean => value >= work.lower[original] && value <= work.upper[original];
      if (!admits(atZero) || !admits(atOne)) continue;
      if (atZero === atOne) work.setBounds(original, atZero, atZero);
      else replaceColumn(work, original, originalBinary, atOne - atZero, atZero);
    }
  }

  private weightOf(column: number): number {
    return this.copy.problem.integer[column] ? 1 : this.work.columns.largest(this.copy.originalColumn[column]);
  }

  private commit(): void {
    if (!this.domain.propagate()) throw new Settled("infeasible");
    this.domain.commit();
  }

  private remember(probed: number): void {
    const { trail, lower, upper } = this.domain;
    for (let position = 1; position < trail.size; position++) {
      const column = trail.code[position] >> 1;
      this.stamps[column] = probed;
      this.lowerAtZero[column] = lower[column];
      this.upperAtZero[column] = upper[column];
    }
  }

  private compare(probed: number): void {
    const { trail, lower, upper, globalLower, globalUpper } = this.domain;
    for (let position = 1; position < trail.size; position++) {
      const column = trail.code[position] >> 1;
      if (this.stamps[column] !== probed) continue;
      this.stamps[column] = -1;
      const least = Math.min(lower[column], this.lowerAtZero[column]);
      const most = Math.max(upper[column], this.upperAtZero[column]);
      if (least > globalLower[column] || most < globalUpper[column]) {
        this.shared.push(column, least, most);
        this.found += this.copy.problem.integer[column];
      }
      this.noteIfDetermined(column, probed);
    }
  }

  private noteIfDetermined(column: number, binary: number): void {
    const { lower, upper } = this.domain;
    if (upper[column] - lower[column] > PROPAGATION_BLUR) return;
    const weight = this.weightOf(column);
    const [atZero, atOne] = [unblurred(this.lowerAtZero[column], weight), unblurred(lower[column], weight)];
    if (atZero !== unblurred(this.upperAtZero[column], weight) || atOne !== unblurred(upper[column], weight)) return;
    if (this.replaced[column] || this.work.pinned[this.copy.originalColumn[column]]) return;
    this.replaced[column] = 1;
    this.equivalences.push({ column, binary, atZero, atOne });
    this.found++;
  }

  /** The extreme activity of the row's other columns under the probe, or an infinite one if it would be inexact. */
  private extremeRest(row: number, skipped: number, side: number): number {
    const { start, end, index, value } = this.work.rows;
    const { lower, upper } = this.domain;
    const { newColumn } = this.copy;
    let rest = 0;
    let scale = 0;
    for (let entry = start[row]; entry < end[row] && scale <= LARGEST_ACTIVITY; entry++) {
      if (index[entry] === skipped) continue;
      const term = value[entry] * (side * value[entry] > 0 ? upper : lower)[newColumn[index[entry]]];
      rest += term;
      scale += Math.abs(term);
    }
    this.work.meter.add(end[row] - start[row]);
    return scale <= LARGEST_ACTIVITY ? unblurred(rest) : side * Infinity;
  }

  /** The new row holds for every feasible point and implies the old one, so it can take its place at once. */
  private strengthenRows(original: number, probedValue: number): void {
    const { work } = this;
    const { start, end, index, value, twin } = work.columns;
    for (let entry = end[original] - 1; entry >= start[original]; entry--) {
      const row = index[entry];
      const side = onlySide(work, row);
      if (side === 0 || work.rows.size(row) > LONGEST_STRENGTHENED_ROW) continue;
      const rest = this.extremeRest(row, original, side);
      const old = value[entry];
      const bound = work.side(row, side);
      const slack = side * (bound - rest - old * probedValue);
      if (!(slack >= LEAST_SLACK * Math.max(1, Math.abs(old)))) continue;
      const coefficient = unblurred(probedValue === 1 ? bound - rest : old - bound + rest);
      if (coefficient !== 0 && Math.abs(coefficient) < LEAST_SLACK) continue;
      work.tally.credit(RULE);
      if (!Number.isInteger(coefficient)) work.blurSides(row, Math.max(Math.abs(bound), Math.abs(rest)));
      work.setEntry(row, twin[entry], coefficient);
      setOnlySide(work, row, side, probedValue === 1 ? bound : rest);
      this.found++;
    }
  }
}

/** Spreads one budget over the rounds of preprocessing. Each round goes on where the last one stopped. */
export class Probing {
  private readonly work: Workspace;
  private budget = 0;
  private spent = 0;
  private next = 0;

  constructor(work: Workspace) {
    this.work = work;
  }

  *run(tightening: BoundTightening): Task<void> {
    const { work } = this;
    const { meter } = work;
    if (this.spent === 0) this.budget = BASE_BUDGET + BUDGET_PER_ENTRY * work.entryCount();
    if (!(FEWEST_PROBES * this.typicalProbeWork() < Math.min(this.budget, MOST_WORK) - this.spent)) return;
    const round = new Round(work);
    for (let visited = 0; visited < work.columnCount; visited++) {
      const column = this.next;
      this.next = (column + 1) % work.columnCount;
      if (!work.columns.alive[column] || !work.isBinary(column)) continue;
      const workBefore = meter.total;
      const foundBefore = round.found;
      round.probe(column);
      this.spent += meter.total - workBefore;
      if (round.found > foundBefore) this.budget += REWARD;
      if (this.spent > Math.min(this.budget, MOST_WORK)) break;
      if (meter.spend(0)) yield;
    }
    round.finish(tightening);
  }

  /** The entries in the rows of an average binary column; NaN if there is none. */
  private typicalProbeWork(): number {
    const { work } = this;
    const { start, end, index, alive } = work.columns;
    let entries = 0;
    let binaries = 0;
    for (let column = 0; column < work.columnCount; column++) {
      if (!alive[column] || !work.isBinary(column)) continue;
      binaries++;
      for (let entry = start[column]; entry < end[column]; entry++) entries += work.rows.size(index[entry]);
    }
    return entries / binaries;
  }
}
