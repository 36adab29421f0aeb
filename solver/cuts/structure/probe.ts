/**
 * One probe (Savelsbergh, 1994): an integer column is pushed below a value and then above it, and each way is
 * propagated. If one way fails, the other holds; a bound that both ways imply holds too.
 */
import type { WorkMeter } from "../../model/task.ts";
import type { Domain } from "../../propagation/domain.ts";

export interface ProbeWatcher {
  /** Called while one way is in force. Its changes are those on the trail after `mark`, which is the way itself. */
  onWay(column: number, isUp: boolean, mark: number): void;
}

export class Probe {
  private readonly domain: Domain;
  private readonly meter: WorkMeter;
  /** By the trail's code: the bound that the way down implied. */
  private readonly downBounds = new Map<number, number>();
  /** Codes and bounds in turn. */
  private readonly common: number[] = [];

  constructor(domain: Domain, meter: WorkMeter) {
    this.domain = domain;
    this.meter = meter;
  }

  /**
   * Probes column ≤ split against column ≥ split + 1, and leaves on the domain what that proves. Within each way the
   * `followers` are tried both ways too, at `point`. Continuous bounds are kept only if there is a watcher.
   */
  run(column: number, split: number, followers: readonly number[], point: Float64Array, watcher?: ProbeWatcher): void {
    const { domain, common } = this;
    const { usesRows } = domain;
    const mark = domain.mark();
    // Probing is asked for by itself, also where the search does without propagation.
    domain.usesRows = true;
    common.length = 0;
    const mayBeDown = this.push(2 * column + 1, split) && this.follow(followers, point);
    if (mayBeDown) {
      this.rememberWayDown(mark);
      watcher?.onWay(column, false, mark);
    }
    domain.undo(mark);
    const mayBeUp = this.push(2 * column, split + 1) && this.follow(followers, point);
    if (mayBeDown && mayBeUp) {
      this.compareWayUp(mark, watcher !== undefined);
      watcher?.onWay(column, true, mark);
    }
    if (mayBeDown) domain.undo(mark);
    if (mayBeDown && !mayBeUp) domain.tightenUpper(column, split);
    for (let item = 0; item < common.length; item += 2) domain.tighten(common[item], common[item + 1]);
    domain.propagate();
    domain.usesRows = usesRows;
  }

  private push(code: number, bound: number): boolean {
    this.domain.tighten(code, bound);
    return this.domain.propagate();
  }

  /** Returns false if some follower can go neither way. */
  private follow(followers: readonly number[], point: Float64Array): boolean {
    const { domain } = this;
    for (const column of followers) {
      const split = Math.floor(point[column]);
      for (let isUp = 0; isUp < 2 && domain.lower[column] <= split && split < domain.upper[column]; isUp++) {
        const mark = domain.mark();
        const isPossible = this.push(2 * column + 1 - isUp, split + isUp);
        domain.undo(mark);
        if (!isPossible && !this.push(2 * column + isUp, split + 1 - isUp)) return false;
      }
    }
    return true;
  }

  private rememberWayDown(mark: number): void {
    const { trail } = this.domain;
    this.downBounds.clear();
    for (let position = mark + 1; position < trail.size; position++) {
      this.downBounds.set(trail.code[position], trail.newBound[position]);
    }
    this.meter.add(8 * (trail.size - mark));
  }

  private compareWayUp(mark: number, withContinuous: boolean): void {
    const { trail, problem } = this.domain;
    if (this.downBounds.size === 0) return;
    for (let position = mark + 1; position < trail.size; position++) {
      const code = trail.code[position];
      const down = this.downBounds.get(code);
      if (down === undefined || !(withContinuous || problem.integer[code >> 1])) continue;
      const up = trail.newBound[position];
      this.common.push(code, code & 1 ? Math.max(down, up) : Math.min(down, up));
    }
    this.meter.add(6 * (trail.size - mark));
  }
}
