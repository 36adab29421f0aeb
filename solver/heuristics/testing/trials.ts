/** Runs chosen heuristics, with nothing else at work, on generated models. */
import type { Problem } from "../../model/problem.ts";
import { Random } from "../../model/random.ts";
import type { Options } from "../../options/table.ts";
import type { SolveRequest } from "../../search/request.ts";
import { problemFrom, randomMip, type DenseRow, type MipKind } from "../../testing/random-problems.ts";
import { PLAIN, watch, type Watched } from "../../testing/solving.ts";

export function generated(kind: MipKind, seed: number, columns = 40): Problem {
  const density = kind === "partitioning" || kind === "packing" || kind === "covering" ? 0.15 : 0.4;
  return randomMip(seed, kind, { columns, rows: kind === "knapsack" ? 10 : columns / 2, density });
}

/** A network whose flows are general integers. At a vertex most of them are whole without being at a bound. */
export function integerNetwork(seed: number): Problem {
  const network = generated("fixedCharge", seed);
  return { ...network, integer: network.integer.map(() => 1) };
}

/** Hit each of many triples with few columns. Nearly every column is fractional, and the bound is weak. */
export function tripleCover(seed: number, columns: number): Problem {
  const random = new Random(seed);
  const line = Array.from({ length: columns }, (_, column) => Number(column < 3));
  const rows = Array.from({ length: 5 * columns }, (): DenseRow => {
    random.shuffle(line);
    return [1, [...line], Infinity];
  });
  return problemFrom({ cost: line.map(() => random.integer(100, 110)), rows, upper: 1, integer: true });
}

/** The root alone, unless the options say otherwise. */
export function trial(problem: Problem, options: Partial<Options>, request: SolveRequest = {}): Watched {
  return watch(problem, { ...PLAIN, propagation: "on", maxNodes: 0, ...options }, request);
}

export function findersOf(run: Watched): string[] {
  return run.of("incumbent").map(({ finder }) => finder);
}

export function callsOf(run: Watched, name: string): number {
  return run.heuristics.find((heuristic) => heuristic.name === name)?.calls ?? 0;
}

export function bestOf(run: Watched): number {
  return run.solution?.objective ?? Infinity;
}

/** The columns that preprocessing left of each sub-MIP of a heuristic. */
export function subProblemSizes(run: Watched, name: string): number[] {
  return run.of("subProblem").flatMap(({ heuristic, reduced }) => (heuristic === name ? [reduced.columns] : []));
}

/** The first `count` seeds. */
export function seeds(count: number): number[] {
  return Array.from({ length: count }, (_, seed) => seed + 1);
}
