/**
 * Lifted cover cuts (Gu, Nemhauser and Savelsbergh, 1998). If the items of a cover overfill a knapsack, not all of
 * them fit. The cover's items that are 1 at the point are held there at first; then the other fractional items are
 * lifted up, the held ones down, and last the items that are 0.
 *
 * Any row becomes a knapsack once its continuous and general integer columns are at their most favourable bounds,
 * variable bounds included, and its binaries with negative coefficients are complemented.
 */
import type { Task, WorkMeter } from "../../model/task.ts";
import { FEASIBILITY_TOLERANCE } from "../../propagation/domain.ts";
import type { CutCollector } from "../collector.ts";
import type { CutFamily, CutRound, CutSetting, Separator } from "../family.ts";
import { CoverLifting } from "./cover-lifting.ts";
import { MixedKnapsack, type Term } from "./mixed-knapsack.ts";
import { RowPath } from "./row-path.ts";
import { RowRota } from "./row-rota.ts";
import { variableBoundsOf } from "./variable-bounds.ts";

const WHOLE_TOLERANCE = 1e-6;
const SMALLEST_VIOLATION = 1e-3;
/** The share of a row's terms that rounding may have cost its capacity. */
const ROUNDING_SHARE = 1e-11;

type Order = (first: Term, second: Term) => number;

const fullestFirst: Order = (first, second) => second.value - first.value || second.coefficient - first.coefficient;
const heaviestFirst: Order = (first, second) => second.coefficient - first.coefficient;
const cheapestFirst: Order = (first, second) =>
  (1 - first.value) / first.coefficient - (1 - second.value) / second.coefficient;
const largestLoadFirst: Order = (first, second) => second.value * second.coefficient - first.value * first.coefficient;
/** The orders in which fractional items join a cover. */
const COVER_ORDERS = [fullestFirst, cheapestFirst, largestLoadFirst];

class CoverSeparator implements Separator {
  private readonly rota: RowRota;
  private readonly meter: WorkMeter;
  private readonly path: RowPath;
  private readonly knapsack: MixedKnapsack;
  private readonly lifting: CoverLifting;
  /** The items by their value at the point: 1, in between and 0. */
  private readonly full: Term[] = [];
  private readonly partial: Term[] = [];
  private readonly empty: Term[] = [];
  /** The capacity that the full items leave. */
  private room = 0;
  private readonly lifted: Term[] = [];
  private readonly coefficients: number[] = [];

  constructor(setting: CutSetting, rota: RowRota) {
    this.rota = rota;
    this.meter = setting.meter;
    this.path = new RowPath(setting);
    this.knapsack = new MixedKnapsack(setting, this.path);
    this.lifting = new CoverLifting(setting.meter);
  }

  separate(round: CutRound, found: CutCollector): Task<void> {
    this.path.beginRound(round);
    return this.rota.visit(round, true, (row) => {
      const before = found.cuts.length;
      this.path.start(row);
      if (round.rows[row].upper < Infinity && this.loadItems(1)) this.tryCovers(found);
      if (round.rows[row].lower > -Infinity && this.loadItems(-1)) this.tryCovers(found);
      return found.cuts.length > before;
    });
  }

  private loadItems(sign: number): boolean {
    const { knapsack, full, partial, empty } = this;
    if (!knapsack.load(sign, "dropping")) return false;
    full.length = partial.length = empty.length = 0;
    let fullWeight = 0;
    let size = knapsack.sideSize;
    for (let item = 0; item < knapsack.integers.count; item++) {
      const term = knapsack.integers.items[item];
      if (term.coefficient < 0 && term.range === Infinity) return false;
      if (term.coefficient < 0) knapsack.complement(term);
      if (term.range < Infinity) size += term.coefficient * term.range;
      if (term.range > 1) continue;
      if (term.value < WHOLE_TOLERANCE) empty.push(term);
      else if (term.value < 1 - WHOLE_TOLERANCE) partial.push(term);
      else {
        full.push(term);
        fullWeight += term.coefficient;
      }
    }
    this.meter.add(4 * knapsack.integers.count);
    this.room = knapsack.side + FEASIBILITY_TOLERANCE + ROUNDING_SHARE * size - fullWeight;
    return this.room >= 0;
  }

  private tryCovers(found: CutCollector): void {
    const tried: Term[][] = [];
    for (const order of COVER_ORDERS) {
      const cover = this.minimalCover(order);
      if (cover.length === 0) return;
      if (tried.some((other) => other.length === cover.length && other.every((item) => cover.includes(item)))) continue;
      tried.push(cover);
      if (this.liftCover(cover)) this.offer(found);
    }
  }

  /** Takes fractional items until they overfill the room, then leaves out the emptiest that are not needed. */
  private minimalCover(order: Order): Term[] {
    const { partial, room } = this;
    partial.sort(order);
    this.meter.add(20 + 20 * partial.length);
    let size = 0;
    let weight = 0;
    while (size < partial.length && weight <= room) weight += partial[size++].coefficient;
    if (weight <= room) return [];
    const cover = partial.slice(0, size).sort(fullestFirst);
    for (let item = size - 1; item >= 0; item--) {
      if (weight - cover[item].coefficient > room) weight -= cover.splice(item, 1)[0].coefficient;
    }
    return cover;
  }

  /** Returns whether the lifted inequality is violated. */
  private liftCover(cover: Term[]): boolean {
    const { lifting, lifted, coefficients, partial, empty } = this;
    const held = this.full.slice().sort(heaviestFirst);
    let { room } = this;
    // One item alone says only that it is 0, which leaves nothing to lift from.
    const counted = cover.length === 1 && held.length > 0 ? [cover[0], held.pop() as Term] : cover;
    if (counted !== cover) room += counted[1].coefficient;
    const weights = counted.map((item) => item.coefficient).sort((first, second) => first - second);
    this.meter.add(20 * (held.length + partial.length));
    if (!lifting.start(weights, room)) return false;
    lifted.length = coefficients.length = 0;
    let activity = 0;
    for (const item of counted) activity += this.note(item, 1);
    const outside = partial.filter((item) => !cover.includes(item)).sort(fullestFirst);
    for (const item of outside)
      if (item.coefficient <= room) activity += this.note(item, lifting.liftUp(item.coefficient));
    for (const item of held) activity += this.note(item, lifting.liftDown(item.coefficient));
    for (const item of outside)
      if (item.coefficient > room) activity += this.note(item, lifting.liftUpAtEnd(item.coefficient));
    if (!(activity > lifting.side + SMALLEST_VIOLATION)) return false;
    this.meter.add(10 * empty.length);
    for (const item of empty.sort(heaviestFirst)) activity += this.note(item, lifting.liftUpAtEnd(item.coefficient));
    return !Number.isNaN(activity);
  }

  /** Returns the item's part of the left side at the point. */
  private note(item: Term, coefficient: number): number {
    this.lifted.push(item);
    this.coefficients.push(coefficient);
    return coefficient * item.value;
  }

  private offer(found: CutCollector): void {
    const { knapsack, lifted, coefficients } = this;
    for (let item = 0; item < lifted.length; item++) knapsack.addToCut(lifted[item], coefficients[item]);
    knapsack.offerCut(this.lifting.side, found);
  }
}

export const knapsackCovers: CutFamily = {
  name: "Knapsack",
  option: "knapsackCuts",
  create(setting) {
    const { domain, problem } = setting;
    const bounds = variableBoundsOf(setting);
    const givesItem = (column: number): boolean =>
      problem.integer[column] ? domain.globalUpper[column] - domain.globalLower[column] === 1 : bounds.hasAny(column);
    const rota = new RowRota(setting, ({ index }, row) => !bounds.isSwitchRow[row] && index.some(givesItem));
    return rota.isEmpty ? undefined : new CoverSeparator(setting, rota);
  },
};
