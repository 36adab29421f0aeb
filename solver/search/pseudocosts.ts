/**
 * What branching on each column has done so far (Bénichou et al., 1971), and the hybrid score of Achterberg and
 * Berthold (2009): the bound's movement decides, and conflicts, prunings and deductions break ties.
 */
const SMALLEST_GAIN = 1e-6;
const NEVER_ZERO = 1e-60;
const CONFLICT_WEIGHT = 1e-2;
const PRUNING_WEIGHT = 1e-4;
const INFERENCE_WEIGHT = 1e-4;
/** Each conflict counts this much more than the one before. */
const CONFLICT_GROWTH = 1.02;
const LARGEST_CONFLICT_UNIT = 1e100;

/** A mean for each side of each column (2·column, + 1 for up), which falls back on the mean over all. */
export class Means {
  readonly sum: Float64Array;
  readonly count: Float64Array;
  private total = 0;
  private samples = 0;

  constructor(columnCount: number) {
    this.sum = new Float64Array(2 * columnCount);
    this.count = new Float64Array(2 * columnCount);
  }

  get overall(): number {
    return this.samples > 0 ? this.total / this.samples : 1;
  }

  add(side: number, sample: number, weight = 1): void {
    this.sum[side] += sample * weight;
    this.count[side] += weight;
    this.total += sample * weight;
    this.samples += weight;
  }

  of(side: number): number {
    return this.count[side] > 0 ? this.sum[side] / this.count[side] : this.overall;
  }
}

/** The product of two sides against the square of the mean, squeezed into [0, 1). */
function relative(down: number, up: number, mean: number): number {
  const floor = SMALLEST_GAIN * mean + NEVER_ZERO;
  const product = Math.max(down, floor) * Math.max(up, floor);
  return product / (product + mean * mean + floor * floor);
}

/** The gains in a form that can be sent to a worker: their means and how often each was seen, by side. */
export interface PseudocostData {
  readonly means: Float64Array;
  readonly counts: Float64Array;
}

export class Pseudocosts {
  private readonly gains: Means;
  private readonly prunings: Means;
  private readonly inferences: Means;
  private readonly conflicts: Float64Array;
  private conflictTotal = 0;
  private conflictUnit = 1;

  constructor(columnCount: number) {
    this.gains = new Means(columnCount);
    this.prunings = new Means(columnCount);
    this.inferences = new Means(columnCount);
    this.conflicts = new Float64Array(2 * columnCount);
  }

  static from({ means, counts }: PseudocostData): Pseudocosts {
    const pseudocosts = new Pseudocosts(means.length / 2);
    counts.forEach((count, side) => {
      pseudocosts.gains.add(side, means[side], count);
      pseudocosts.prunings.add(side, 0, count);
    });
    return pseudocosts;
  }

  /** What threads share as they go. */
  get tables(): readonly Means[] {
    return [this.gains, this.prunings, this.inferences];
  }

  data(): PseudocostData {
    const { gains } = this;
    return { means: gains.sum.map((_, side) => gains.of(side)), counts: gains.count.slice() };
  }

  /** The expected rise of the objective per unit. */
  cost(column: number, up: boolean): number {
    return this.gains.of(2 * column + Number(up));
  }

  /** How often the less observed side has been seen. */
  observations(column: number): number {
    return Math.min(this.prunings.count[2 * column], this.prunings.count[2 * column + 1]);
  }

  noteGain(column: number, up: boolean, gainPerUnit: number): void {
    this.gains.add(2 * column + Number(up), Math.max(gainPerUnit, 0));
  }

  noteBranching(column: number, up: boolean, pruned: boolean, deductions: number): void {
    this.prunings.add(2 * column + Number(up), Number(pruned));
    this.inferences.add(2 * column + Number(up), deductions);
  }

  noteConflict(codes: readonly number[]): void {
    this.conflictUnit *= CONFLICT_GROWTH;
    if (this.conflictUnit > LARGEST_CONFLICT_UNIT) {
      for (let side = 0; side < this.conflicts.length; side++) this.conflicts[side] /= this.conflictUnit;
      this.conflictTotal /= this.conflictUnit;
      this.conflictUnit = 1;
    }
    for (const code of codes) this.conflicts[code] += this.conflictUnit;
    this.conflictTotal += codes.length * this.conflictUnit;
  }

  /** Takes over another problem's gains for the columns that come from it, each as one observation. */
  inherit(source: Pseudocosts, originalColumn: Int32Array): void {
    originalColumn.forEach((original, column) => {
      for (let up = 0; up < 2 && original >= 0 && 2 * original < source.conflicts.length; up++) {
        const side = 2 * original + up;
        if (source.gains.count[side] === 0) continue;
        this.gains.add(2 * column + up, source.gains.of(side));
        this.prunings.add(2 * column + up, source.prunings.of(side));
      }
    });
  }

  /** The score of a branching that gains this much on each side. A column of −1 has no history. */
  score(column: number, downGain: number, upGain: number): number {
    const byGain = relative(downGain, upGain, this.gains.overall);
    if (column < 0) return byGain;
    const { prunings, inferences, conflicts } = this;
    const [down, up] = [2 * column, 2 * column + 1];
    const byConflicts =
      this.conflictTotal > 0 ? relative(conflicts[down], conflicts[up], this.conflictTotal / conflicts.length) : 0;
    return (
      byGain +
      CONFLICT_WEIGHT * byConflicts +
      PRUNING_WEIGHT * relative(prunings.of(down), prunings.of(up), prunings.overall) +
      INFERENCE_WEIGHT * relative(inferences.of(down), inferences.of(up), inferences.overall)
    );
  }
}
