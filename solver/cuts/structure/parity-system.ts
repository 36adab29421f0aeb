/**
 * Rows modulo 2, and the search for light odd sums of them by Gaussian elimination (Koster, Zymolka and Kutschka,
 * 2009). Each row is a set of places with weights: its odd columns, and one place of its own that carries its slack
 * and so records which rows a sum is made of. Eliminating the heaviest places first leaves the sums light.
 */
import type { Task, WorkMeter } from "../../model/task.ts";

const ZERO_WEIGHT = 1e-7;
/** The search ends once it has this many sums. */
const MOST_SUMS = 500;
const HASH_MULTIPLIER = 0x2c1b3c6d;

export interface ParityRow {
  /** Its odd columns, by their place among the weights. */
  readonly places: readonly number[];
  readonly isOdd: boolean;
  readonly slack: number;
}

export interface OddSum {
  /** Positions in the list of rows. */
  readonly rows: number[];
  readonly weight: number;
}

export class ParitySystem {
  readonly sums: OddSum[] = [];
  private readonly meter: WorkMeter;
  private readonly heaviestAllowed: number;
  private readonly rowCount: number;
  private readonly words: number;
  /** A row of bits for each row. The bits are the places, heaviest first. */
  private readonly bits: Int32Array;
  private readonly isOdd: Uint8Array;
  private readonly hasPivoted: Uint8Array;
  /** By bit: its weight, and the row whose slack it is, or a negative number for a column. */
  private readonly weights: Float64Array;
  private readonly owners: Int32Array;
  private readonly seen = new Set<number>();

  /** Pivots are taken from the earliest rows, so the best should come first. */
  constructor(rows: readonly ParityRow[], columnWeights: readonly number[], heaviestAllowed: number, meter: WorkMeter) {
    const all = columnWeights.concat(rows.map((row) => row.slack));
    const order = [...all.keys()].sort((first, second) => all[second] - all[first]);
    const bitOf = new Int32Array(all.length);
    this.meter = meter;
    this.heaviestAllowed = heaviestAllowed;
    this.rowCount = rows.length;
    this.words = (all.length + 31) >> 5;
    this.bits = new Int32Array(rows.length * this.words);
    this.isOdd = new Uint8Array(rows.length);
    this.hasPivoted = new Uint8Array(rows.length);
    this.weights = new Float64Array(all.length);
    this.owners = new Int32Array(all.length);
    for (let bit = 0; bit < order.length; bit++) {
      bitOf[order[bit]] = bit;
      this.weights[bit] = all[order[bit]];
      this.owners[bit] = order[bit] - columnWeights.length;
    }
    for (let row = 0; row < rows.length; row++) {
      const { places, isOdd } = rows[row];
      this.isOdd[row] = Number(isOdd);
      this.setBit(row, bitOf[columnWeights.length + row]);
      for (let item = 0; item < places.length; item++) this.setBit(row, bitOf[places[item]]);
    }
    meter.add(30 * all.length + this.bits.length);
  }

  /** Fills `sums` with odd sums that are light enough. */
  *eliminate(workLimit: number): Task<void> {
    const { weights, meter } = this;
    for (let row = 0; row < this.rowCount; row++) this.inspect(row);
    for (let bit = 0; bit < weights.length && weights[bit] > ZERO_WEIGHT; bit++) {
      if (meter.total > workLimit || this.sums.length >= MOST_SUMS) return;
      this.pivotOn(bit);
      if (meter.spend(this.rowCount)) yield;
    }
  }

  private setBit(row: number, bit: number): void {
    this.bits[row * this.words + (bit >> 5)] |= 1 << bit;
  }

  private pivotOn(bit: number): void {
    const { bits, words, rowCount, hasPivoted } = this;
    const firstWord = bit >> 5;
    const mask = 1 << bit;
    let pivot = 0;
    while (pivot < rowCount && (hasPivoted[pivot] || !(bits[pivot * words + firstWord] & mask))) pivot++;
    if (pivot === rowCount) return;
    hasPivoted[pivot] = 1;
    for (let row = 0; row < rowCount; row++) {
      if (row === pivot || !(bits[row * words + firstWord] & mask)) continue;
      // A row that has not pivoted yet has no bit before this one.
      for (let word = firstWord; word < words; word++) bits[row * words + word] ^= bits[pivot * words + word];
      this.isOdd[row] ^= this.isOdd[pivot];
      this.meter.add(words - firstWord);
      this.inspect(row);
    }
  }

  private inspect(row: number): void {
    if (!this.isOdd[row]) return;
    const { bits, words, weights, heaviestAllowed } = this;
    let weight = 0;
    let hash = 0;
    let work = 4;
    for (let word = 0; word < words && weight <= heaviestAllowed; word++, work++) {
      let rest = bits[row * words + word];
      hash = (Math.imul(hash ^ (hash >>> 15), HASH_MULTIPLIER) + rest) | 0;
      for (; rest !== 0 && weight <= heaviestAllowed; rest &= rest - 1, work += 2) {
        weight += weights[32 * word + 31 - Math.clz32(rest & -rest)];
      }
    }
    this.meter.add(work);
    if (weight > heaviestAllowed || this.seen.has(hash)) return;
    this.seen.add(hash);
    this.sums.push({ rows: this.membersOf(row), weight });
  }

  private membersOf(row: number): number[] {
    const members: number[] = [];
    for (let word = 0; word < this.words; word++) {
      for (let rest = this.bits[row * this.words + word]; rest !== 0; rest &= rest - 1) {
        const owner = this.owners[32 * word + 31 - Math.clz32(rest & -rest)];
        if (owner >= 0) members.push(owner);
      }
    }
    this.meter.add(this.words + 4 * members.length);
    return members;
  }
}
