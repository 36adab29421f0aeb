/** Cuts that are not in the LP but may be violated again. One that stays satisfied for long is forgotten. */
import { sparseDot } from "../model/sparse-matrix.ts";
import type { WorkMeter } from "../model/task.ts";
import type { Cut } from "./collector.ts";

const OLDEST_AGE = 20;
/** Above this many entries the pool forgets sooner. */
const SOFT_ENTRY_LIMIT = 200_000;
const CROWDED_OLDEST_AGE = 3;
const SMALLEST_EFFICACY = 1e-4;

export class CutPool {
  private cuts: Cut[] = [];
  private entries = 0;
  private readonly meter: WorkMeter;

  constructor(meter: WorkMeter) {
    this.meter = meter;
  }

  get size(): number {
    return this.cuts.length;
  }

  add(cut: Cut): void {
    if (cut.pooled) return;
    cut.pooled = true;
    this.cuts.push(cut);
    this.entries += cut.index.length;
  }

  keepOnly(isWanted: (cut: Cut) => boolean): void {
    this.cuts = this.cuts.filter((cut) => (cut.pooled = isWanted(cut)));
    this.entries = this.cuts.reduce((sum, cut) => sum + cut.index.length, 0);
  }

  /** The cuts outside the LP that the point violates, with their efficacy brought up to date. */
  violatedBy(point: Float64Array): Cut[] {
    const oldest = this.entries > SOFT_ENTRY_LIMIT ? CROWDED_OLDEST_AGE : OLDEST_AGE;
    const violated: Cut[] = [];
    this.meter.add(this.entries + 8 * this.cuts.length);
    this.cuts = this.cuts.filter((cut) => {
      if (cut.position >= 0) return true;
      cut.efficacy = (sparseDot(cut, point) - cut.upper) / cut.norm;
      if (cut.efficacy > SMALLEST_EFFICACY) violated.push(cut);
      else if (++cut.age > oldest) {
        cut.pooled = false;
        this.entries -= cut.index.length;
      }
      return cut.pooled;
    });
    return violated;
  }
}
