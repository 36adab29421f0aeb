/**
 * Exact sequential lifting (Zemel, 1989). Each item joins an inequality with the largest coefficient that keeps it
 * valid. The knapsack problems that tell this are all answered by one table: for each value of the left side, the
 * least weight that reaches it.
 */
import type { WorkMeter } from "../../model/task.ts";

/** The table's length: the coefficients of an inequality may add up to less than this. */
const LONGEST_TABLE = 2048;

export class CoverLifting {
  /** The inequality's right-hand side. */
  side = 0;
  /** What the items that are still held at 1 leave of the knapsack's capacity. */
  private capacity = 0;
  private readonly leastWeight = new Float64Array(LONGEST_TABLE);
  /** The table's last place. */
  private top = 0;
  private readonly meter: WorkMeter;

  constructor(meter: WorkMeter) {
    this.meter = meter;
  }

  /** Begins with the inequality that counts the items of these weights, in rising order, that fit the capacity. */
  start(weights: readonly number[], capacity: number): boolean {
    if (weights.length >= LONGEST_TABLE || capacity < 0) return false;
    this.capacity = capacity;
    this.top = weights.length;
    for (let item = 0; item < weights.length; item++)
      this.leastWeight[item + 1] = this.leastWeight[item] + weights[item];
    this.side = this.mostWithin(capacity);
    return true;
  }

  /** Frees an item that was held at 0, and returns its coefficient, or NaN if the table is full. */
  liftUp(weight: number): number {
    return this.include(
      weight,
      weight > this.capacity ? this.side : this.side - this.mostWithin(this.capacity - weight),
    );
  }

  /** Frees an item that was held at 1, which raises the side by its coefficient. Returns that, or NaN. */
  liftDown(weight: number): number {
    this.capacity += weight;
    const coefficient = this.mostWithin(this.capacity) - this.side;
    this.side += coefficient;
    return this.include(weight, coefficient);
  }

  /** As `liftUp`, once no item is held at 1: values above the side are out of reach, so the table stops growing. */
  liftUpAtEnd(weight: number): number {
    this.top = this.side;
    return this.liftUp(weight);
  }

  private mostWithin(capacity: number): number {
    let low = 0;
    let high = this.top;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.leastWeight[middle] <= capacity) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private include(weight: number, coefficient: number): number {
    const { leastWeight, top } = this;
    this.meter.add(coefficient === 0 ? 8 : 8 + 2 * (top + coefficient));
    if (coefficient === 0) return 0;
    if (top + coefficient >= LONGEST_TABLE) return NaN;
    this.top += coefficient;
    for (let value = this.top; value > 0; value--) {
      const withItem = weight + (value > coefficient ? leastWeight[value - coefficient] : 0);
      if (value > top || withItem < leastWeight[value]) leastWeight[value] = withItem;
    }
    return coefficient;
  }
}
