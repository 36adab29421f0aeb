/** Saved states of a solved LP, factors included: going back to one costs a copy instead of a factorisation. */
import type { Core } from "./core.ts";

/** Blocks are made this much larger than needed, so that later states fit in them. */
const HEADROOM = 1.5;

export interface HotStart {
  readonly address: number;
  readonly capacity: number;
  generation: number;
  /** The state is void once the LP's rows or costs have changed. */
  version: number;
}

export class HotStarts {
  private version = 0;
  private readonly unused: HotStart[] = [];
  private readonly core: Core;

  constructor(core: Core) {
    this.core = core;
  }

  voidAll(): void {
    this.version++;
  }

  isValid(state: HotStart): boolean {
    return state.version === this.version;
  }

  save(): HotStart {
    const { core, unused } = this;
    if (!core.factors.ready || core.dualsStale) core.prepare(false);
    const size = core.kernels.stateSize();
    const fitting = unused.findLastIndex((block) => block.capacity >= size);
    const capacity = Math.ceil(HEADROOM * size);
    const state =
      fitting >= 0
        ? unused.splice(fitting, 1)[0]
        : { address: core.memory.allocate(capacity), capacity, generation: 0, version: 0 };
    state.generation = core.factors.generation;
    state.version = this.version;
    core.kernels.saveState(state.address);
    return state;
  }

  restore(state: HotStart): void {
    if (!this.isValid(state)) throw new Error("A hot start was used after the LP's rows or costs had changed.");
    const { core } = this;
    core.kernels.restoreState(state.address, state.generation !== core.factors.generation);
    core.factors.adopt(state.generation);
    core.dualsStale = false;
    core.justRestored = true;
  }

  release(state: HotStart): void {
    state.version = -1;
    this.unused.push(state);
  }
}
