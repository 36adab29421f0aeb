/**
 * The subtractive generator a(n) = a(n − 55) − a(n − 24) mod 2³¹, seeded as in Knuth's The Stanford GraphBase (1993).
 * With seed 1 it draws the numbers that glpsol draws, so a model with random data is the same model in both.
 */

const LONG_LAG = 55;
const SHORT_LAG = 24;
const MODULUS = 2 ** 31;
const MASK = MODULUS - 1;
/** Coprime to the long lag, so that seeding visits every cell. */
const SEEDING_STRIDE = 21;
const WARM_UP_ROUNDS = 5;
const SEED = 1;

export class SubtractiveRandom {
  private readonly cells = new Int32Array(LONG_LAG);
  private unused = LONG_LAG - 1;

  constructor(original?: SubtractiveRandom) {
    if (original) {
      this.cells.set(original.cells);
      this.unused = original.unused;
      return;
    }
    let [previous, next, rotated] = [SEED, 1, SEED];
    this.cells[LONG_LAG - 1] = previous;
    for (let cell = SEEDING_STRIDE; cell !== 0; cell = (cell + SEEDING_STRIDE) % LONG_LAG) {
      this.cells[cell - 1] = next;
      rotated = (rotated >> 1) + (rotated & 1) * (MODULUS / 2);
      [previous, next] = [next, (previous - next - rotated) & MASK];
    }
    for (let round = 0; round < WARM_UP_ROUNDS; round++) this.refill();
  }

  /** A whole number below 2³¹. */
  bits(): number {
    if (this.unused === 0) {
      this.refill();
      this.unused = LONG_LAG;
    }
    return this.cells[--this.unused];
  }

  /** Uniform in [0, 1). */
  uniform(): number {
    return this.bits() / MODULUS;
  }

  /** Standard normal, by the polar method (Marsaglia and Bray, 1964). */
  normal(): number {
    for (;;) {
      const [across, up] = [2 * this.uniform() - 1, 2 * this.uniform() - 1];
      const squared = across * across + up * up;
      if (squared > 0 && squared <= 1) return up * Math.sqrt((-2 * Math.log(squared)) / squared);
    }
  }

  private refill(): void {
    const { cells } = this;
    for (let cell = 0; cell < LONG_LAG; cell++) {
      cells[cell] = (cells[cell] - cells[(cell + LONG_LAG - SHORT_LAG) % LONG_LAG]) & MASK;
    }
  }
}
