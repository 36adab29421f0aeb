/**
 * What probing at the root teaches beyond bounds (Savelsbergh, 1994). Let t be a linear function of the probed column
 * that is at most 1 on one way and at most 0 on the other, as a binary or its complement is. If the first way leaves
 * a slack of at least s in an inequality, a bound or a row, then s·t can be added to its left side.
 *
 * Bounds that a binary implies are kept, for the other families and for the tree, and a binary that fixes another
 * makes an edge of the conflict graph.
 */
import { literalOf } from "../../propagation/cliques.ts";
import type { CutCollector } from "../collector.ts";
import type { CutRound, CutSetting, LpRow } from "../family.ts";
import { CutDraft } from "./cut-draft.ts";
import type { ProbeWatcher } from "./probe.ts";
import { BoundLine, isBinary, variableBoundsOf, type VariableBounds } from "./variable-bounds.ts";

const SMALLEST_VIOLATION = 1e-4;
/** Of a way that changes more bounds than this, only those are kept that the point violates. */
const LONGEST_REMEMBERED_WAY = 100;
/** The share of a row's terms that rounding may have cost its largest activity. */
const ROUNDING_SHARE = 1e-12;
const MOST_CUTS_PER_WAY = 5;
/** A way that leaves its column more values than this gives inequalities too weak to be worth a look. */
const WIDEST_WAY = 100;

export class Implications implements ProbeWatcher {
  /** How many implied bounds the point has violated when they were found. */
  violatedCount = 0;
  private readonly setting: CutSetting;
  private readonly longestRow: number;
  private readonly bounds: VariableBounds;
  private readonly draft: CutDraft;
  private readonly line = new BoundLine();
  /** By side of a row: the last way that looked at it. */
  private readonly stamps: Int32Array;
  private stamp = 0;
  private round!: CutRound;
  private found!: CutCollector;
  /** The present way's t is scale·(column − origin), and has this value at the point. */
  private column = 0;
  private scale = 1;
  private origin = 0;
  private share = 0;

  constructor(setting: CutSetting, longestRow: number) {
    this.setting = setting;
    this.longestRow = longestRow;
    this.bounds = variableBoundsOf(setting);
    this.draft = new CutDraft(setting);
    this.stamps = new Int32Array(2 * setting.problem.rowCount);
  }

  beginRound(round: CutRound, found: CutCollector): void {
    this.round = round;
    this.found = found;
  }

  onWay(column: number, isUp: boolean, mark: number): void {
    const { domain, meter } = this.setting;
    const { trail } = domain;
    if (trail.size === mark) return;
    this.column = column;
    this.origin = trail.newBound[mark] + (isUp ? -1 : 1);
    this.scale = 1 / ((isUp ? domain.upper[column] : domain.lower[column]) - this.origin);
    if (Math.abs(this.scale) * WIDEST_WAY < 1) return;
    this.share = this.scale * (this.round.point[column] - this.origin);
    const isShort = trail.size - mark <= LONGEST_REMEMBERED_WAY;
    for (let position = mark + 1; position < trail.size; position++) {
      const code = trail.code[position];
      if (trail.latest[code] !== position || code >> 1 === column) continue;
      const bound = trail.newBound[position];
      if (!this.noteIfViolated(code, bound) && isShort && !this.isStated(position)) this.remember(code, bound);
    }
    meter.add(6 * (trail.size - mark));
    if (this.share > SMALLEST_VIOLATION) this.visitRows(mark);
  }

  /** Offers the stored implications that the point violates. */
  separateStored(): void {
    const { bounds, line, draft } = this;
    for (const bound of bounds.learned) {
      if (!bounds.describe(bound, this.round.point, line) || line.distance > -SMALLEST_VIOLATION) continue;
      const sign = bound.code & 1 ? 1 : -1;
      draft.addShifted(bound.code >> 1, sign, line.constant);
      draft.add(line.switchColumn, -sign * line.slope);
      draft.offer(this.found);
    }
    this.setting.meter.add(8 * bounds.learned.length);
  }

  /** Returns whether the point violates the inequality of an implied bound, which is then stored or else offered. */
  private noteIfViolated(code: number, bound: number): boolean {
    const { globalLower, globalUpper } = this.setting.domain;
    const target = code >> 1;
    const sign = code & 1 ? 1 : -1;
    const global = code & 1 ? globalUpper[target] : globalLower[target];
    const slack = sign * (global - bound);
    if (!(slack * this.share - sign * (global - this.round.point[target]) > SMALLEST_VIOLATION)) return false;
    this.violatedCount++;
    if (this.remember(code, bound)) return true;
    this.draft.addShifted(target, sign, global);
    this.offerWithSlack(slack);
    return true;
  }

  /** Whether the families know an implication already, from a row with the probed column that the tables have read. */
  private isStated(position: number): boolean {
    const { domain } = this.setting;
    const { start, index } = domain.problem.matrix;
    const reason = domain.trail.reason[position];
    if (reason < 0) return false;
    if (!this.bounds.isSwitchRow[reason >> 1] && !domain.problem.integer[domain.trail.code[position] >> 1])
      return false;
    for (let entry = start[this.column]; entry < start[this.column + 1]; entry++) {
      if (index[entry] === reason >> 1) return true;
    }
    return false;
  }

  /** Returns false if the probed column is no binary, or there is no room. */
  private remember(code: number, bound: number): boolean {
    const { setting, column } = this;
    const value = this.scale > 0 ? 1 : 0;
    if (!isBinary(setting.domain, column) || !this.bounds.learn(code, column, value, bound)) return false;
    if (!isBinary(setting.domain, code >> 1)) return true;
    const [cause, excluded] = [literalOf(column, value), literalOf(code >> 1, code & 1 ? 1 : 0)];
    const table = setting.cliques();
    setting.meter.add(20 + table.cliquesOf(cause).length);
    if (!table.areInConflict(cause, excluded)) table.add(Int32Array.of(cause, excluded));
    return true;
  }

  /** Looks once at each side of a row whose activity the way has drawn back. */
  private visitRows(mark: number): void {
    const { domain, problem, meter } = this.setting;
    const { start, index, value } = problem.matrix;
    const { trail } = domain;
    const stamp = ++this.stamp;
    const mostCuts = this.found.cuts.length + MOST_CUTS_PER_WAY;
    for (let position = mark; position < trail.size && this.found.cuts.length < mostCuts; position++) {
      const code = trail.code[position];
      meter.add(2 * (start[(code >> 1) + 1] - start[code >> 1]));
      for (let entry = start[code >> 1]; entry < start[(code >> 1) + 1]; entry++) {
        // A smaller upper bound under a positive coefficient draws the activity away from the upper side.
        const side = 2 * index[entry] + (value[entry] > 0 ? code & 1 : 1 - (code & 1));
        if (this.stamps[side] === stamp) continue;
        this.stamps[side] = stamp;
        this.examine(index[entry], side & 1 ? 1 : -1);
      }
    }
  }

  /** The largest activity of sign·row has fallen. That may leave slack on its upper side, and presses on its lower. */
  private examine(position: number, sign: number): void {
    const row = this.round.rows[position];
    const upper = sign > 0 ? row.upper : -row.lower;
    const lower = sign > 0 ? row.lower : -row.upper;
    const mayLoosen = upper < Infinity && lower < upper;
    const mayPress = lower > -Infinity && !row.integral;
    if (row.index.length > this.longestRow || !(mayLoosen || mayPress)) return;
    const largest = this.largestActivity(row, sign);
    if (largest === Infinity) return;
    if (mayPress) this.noteSmallSteps(row, sign, Math.max(0, largest - lower));
    const slackAtPoint = upper - sign * this.round.activities[position];
    if (!(mayLoosen && (upper - largest) * this.share - slackAtPoint > SMALLEST_VIOLATION)) return;
    this.draft.addRow(row, sign, sign * upper);
    this.offerWithSlack(upper - largest);
  }

  /** Propagation passes over small steps of continuous bounds, but they make good cuts. */
  private noteSmallSteps({ index, value }: LpRow, sign: number, room: number): void {
    const { lower, upper, problem } = this.setting.domain;
    for (let entry = 0; entry < index.length; entry++) {
      const column = index[entry];
      const coefficient = sign * value[entry];
      if (problem.integer[column] || Math.abs(coefficient) * (upper[column] - lower[column]) <= room) continue;
      if (coefficient > 0) this.noteIfViolated(2 * column, upper[column] - room / coefficient);
      else this.noteIfViolated(2 * column + 1, lower[column] - room / coefficient);
    }
    this.setting.meter.add(2 * index.length);
  }

  /** Of the row times a sign, under the present bounds, with a margin for rounding. */
  private largestActivity({ index, value, integral }: LpRow, sign: number): number {
    const { lower, upper } = this.setting.domain;
    let activity = 0;
    let size = 0;
    for (let entry = 0; entry < index.length; entry++) {
      const coefficient = sign * value[entry];
      const term = coefficient * (coefficient > 0 ? upper[index[entry]] : lower[index[entry]]);
      activity += term;
      size += Math.abs(term);
    }
    this.setting.meter.add(2 * index.length);
    return integral ? activity : activity + ROUNDING_SHARE * size;
  }

  /** Adds slack·t to the inequality in the draft, and offers it. */
  private offerWithSlack(slack: number): boolean {
    this.draft.addShifted(this.column, slack * this.scale, this.origin);
    return this.draft.offer(this.found);
  }
}
