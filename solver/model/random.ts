const UNSIGNED_RANGE = 2 ** 32;
const WEYL_INCREMENT = 0x9e3779b9;

/** The seeded generator behind every random choice: a Weyl sequence through MurmurHash3's finaliser. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed | 0;
  }

  /** Uniform in [0, 1). */
  next(): number {
    let bits = (this.state = (this.state + WEYL_INCREMENT) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / UNSIGNED_RANGE;
  }

  /** A whole number from `lowest` to `highest`, both included. */
  integer(lowest: number, highest: number): number {
    return lowest + Math.floor(this.next() * (highest - lowest + 1));
  }

  shuffle<Item>(items: { length: number; [position: number]: Item }): void {
    for (let position = items.length - 1; position > 0; position--) {
      const other = this.integer(0, position);
      [items[position], items[other]] = [items[other], items[position]];
    }
  }
}
