/** CBC packs several settings into the digits of some integers. These decoders give the solver their meaning. */

/** The `width` decimal digits of `value` that end at `place` (1 for the units, 10 for the tens). */
export function digitsAt(value: number, place: number, width = 1): number {
  return Math.floor(value / place) % 10 ** width;
}

export interface RootPasses {
  /** Independent copies of the root. 0 and 1 mean one ordinary root. */
  readonly copies: number;
  /** Workers for the copies. 0 follows the threads option. */
  readonly threads: number;
  /** Further rounds of copies, each starting from the cuts so far. */
  readonly extraRounds: number;
}

export function decodeRootPasses(value: number): RootPasses {
  return { copies: digitsAt(value, 1, 2), threads: digitsAt(value, 100, 2), extraRounds: Math.floor(value / 10000) };
}

/** From this value on, cutLength limits cuts in the tree only. */
export const TREE_ONLY_CUT_LENGTH = 10_000_000;
export const TREE_CUT_LENGTH = 50;
const ROOT_CUT_LENGTH = 1000;
const WIDE_MODEL_COLUMNS = 5000;
const WIDE_ROOT_CUT_LENGTH = 2000;
const CUT_LENGTH_PER_COLUMN = 0.1;

/** The most entries in a Gomory cut. Infinity is no limit. */
export interface CutLengths {
  readonly root: number;
  readonly tree: number;
}

export function decodeCutLength(value: number, columnCount: number): CutLengths {
  const bySize = Math.floor(columnCount * CUT_LENGTH_PER_COLUMN);
  if (value < 0) {
    return { root: columnCount > WIDE_MODEL_COLUMNS ? WIDE_ROOT_CUT_LENGTH : ROOT_CUT_LENGTH, tree: TREE_CUT_LENGTH };
  }
  if (value === 0) return { root: ROOT_CUT_LENGTH + bySize, tree: TREE_CUT_LENGTH + bySize };
  if (value < TREE_ONLY_CUT_LENGTH) return { root: value, tree: value };
  return { root: Infinity, tree: value % TREE_ONLY_CUT_LENGTH || TREE_CUT_LENGTH + bySize };
}

const STRONG_DEPTH_LIMIT = 5;

/** Nodes at which strong branching is exhaustive. Any one condition is enough. */
export interface StrongPlaces {
  readonly atRoot: boolean;
  /** At a depth of at most `depthLimit`. */
  readonly nearRoot: boolean;
  /** Where the node's objective is the global bound. */
  readonly atBestBound: boolean;
}

export interface ExpensiveStrong {
  readonly depthLimit: number;
  /** Where to try every fractional column. */
  readonly fractional: StrongPlaces;
  /** Where to try every unfixed integer column. */
  readonly unfixed: StrongPlaces;
}

/** The three lowest bits of a digit, lowest first. */
function bitsOf(digit: number): [boolean, boolean, boolean] {
  return [(digit & 1) !== 0, (digit & 2) !== 0, (digit & 4) !== 0];
}

export function decodeExpensiveStrong(value: number): ExpensiveStrong {
  const placesAt = (place: number): StrongPlaces => {
    const [atRoot, nearRoot, atBestBound] = bitsOf(digitsAt(value, place));
    return { atRoot, nearRoot, atBestBound };
  };
  return { depthLimit: Math.floor(value / 100) || STRONG_DEPTH_LIMIT, fractional: placesAt(1), unfixed: placesAt(10) };
}

export type DiveSchedule =
  | "never"
  /** At the root, and at depth d with probability d²/2ᵈ, but at least 2%. */
  | "decaying"
  /** At the root, while there is no incumbent. */
  | "rootUntilSolution"
  /** At the root, until this dive has found a solution. */
  | "rootUntilOwnSuccess"
  /** At the root; in the tree only while there is no incumbent, ever less often. */
  | "decayingUntilSolution"
  /** Always above depth 3, ever less often below. */
  | "shallowThenDecaying"
  /** At most 4 runs, or 2 once there is an incumbent. */
  | "fewRuns";

const DIVE_SCHEDULES: readonly DiveSchedule[] = [
  "never",
  "decaying",
  "decaying",
  "rootUntilSolution",
  "rootUntilOwnSuccess",
  "decayingUntilSolution",
  "shallowThenDecaying",
  "fewRuns",
];
export const ALL_DIVES_AT_ROOT = 10;
export const ALL_DIVES = 20;
export const UNLIMITED_DIVES = 100;

export interface DivePlan {
  readonly schedule: DiveSchedule;
  /** No dive runs below the root, whatever the schedule. */
  readonly rootOnly: boolean;
  /** Setting the option has switched on all six dives. The solver still reads each dive's own option. */
  readonly allDives: boolean;
  readonly unlimitedIterations: boolean;
}

export function decodeDiveOpt(value: number): DivePlan {
  const code = value % UNLIMITED_DIVES;
  const allDives = code > ALL_DIVES_AT_ROOT;
  const rootOnly = allDives && code <= ALL_DIVES;
  const number = code - (rootOnly ? ALL_DIVES_AT_ROOT : allDives ? ALL_DIVES : 0);
  const schedule = DIVE_SCHEDULES[number] ?? "decaying";
  return { schedule, rootOnly, allDives, unlimitedIterations: value >= UNLIMITED_DIVES };
}

export const DIVE_SOLVES = 100;
const INTERIOR_FIXINGS = ["never", "untilDiveFails", "untilAnyDiveFails", "always"] as const;

export interface DiveEffort {
  readonly solveLimit: number;
  /** Whether a dive fixes general integers that are whole but not at a bound, and what an infeasible LP does to that. */
  readonly fixInterior: (typeof INTERIOR_FIXINGS)[number];
}

export function decodeDiveSolves(value: number): DiveEffort {
  if (value <= 0) return { solveLimit: DIVE_SOLVES, fixInterior: "never" };
  const digit = digitsAt(value, 1);
  return { solveLimit: value - digit || value, fixInterior: INTERIOR_FIXINGS[digit] ?? "never" };
}

export interface ThreadUse {
  /** 0 and 1 mean one thread. */
  readonly count: number;
  readonly reproducible: boolean;
  readonly atRoot: boolean;
  readonly inSubProblems: boolean;
}

export function decodeThreads(value: number): ThreadUse {
  const packed = Math.max(value, 0);
  const [reproducible, atRoot, inSubProblems] = bitsOf(digitsAt(packed, 100));
  return { count: digitsAt(packed, 1, 2), reproducible, atRoot, inSubProblems };
}

const PUMP_FIXINGS = ["noSearch", "integersAtBound", "integralIntegers", "alsoContinuous"] as const;

export interface PumpTuning {
  /** What the search that closes a run of the pump fixes. */
  readonly fixing: (typeof PUMP_FIXINGS)[number];
  readonly projection: "primalSimplex" | "dualSimplex";
  /** Aim at a made-up cutoff a little worse than the bound. */
  readonly artificialCutoff: boolean;
  readonly restarts: number;
  /** Fix only what stood still in all restarts, not just in the last. */
  readonly accumulate: boolean;
  /** The starting weight of the true objective, up to 1. 0 leaves it to the pump. */
  readonly objectiveWeight: number;
}

export function decodePumpTune(value: number): PumpTuning {
  return {
    fixing: PUMP_FIXINGS[digitsAt(value, 1)] ?? "alsoContinuous",
    projection: digitsAt(value, 10) % 2 === 1 ? "dualSimplex" : "primalSimplex",
    artificialCutoff: digitsAt(value, 100) !== 0,
    restarts: digitsAt(value, 1000, 3),
    accumulate: digitsAt(value, 1_000_000) !== 0,
    objectiveWeight: Math.floor(value / 10_000_000) / 10,
  };
}

const PROXIMITY_NODES = 30;

/** The node limit that a keyword of proximitySearch asks for. Keywords with a count act as "on". */
export function decodeProximityNodes(keyword: string): number {
  return Number(/\d+$/.exec(keyword)?.[0] ?? PROXIMITY_NODES);
}
