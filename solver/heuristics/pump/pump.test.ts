import { describe, expect, test } from "vitest";
import { Random } from "../../model/random.ts";
import type { Options } from "../../options/table.ts";
import { problemFrom, type DenseRow } from "../../testing/random-problems.ts";
import { bestOf, findersOf, generated, seeds, subProblemSizes, trial } from "../testing/trials.ts";

const NAME = "feasibility pump";
const pump = (problem: Parameters<typeof trial>[0], options: Partial<Options>) =>
  trial(problem, { feasibilityPump: "on", ...options });
const network = generated("fixedCharge", 1, 60);
const passesOf = (run: ReturnType<typeof trial>) =>
  run.of("pumpPass").map(({ objective, pivots }) => [objective, pivots]);

test("passF limits the passes of a run", () => {
  // An even sum cannot be odd, which neither propagation nor the pump can see.
  const odd = problemFrom({ cost: Array(12).fill(1), rows: [[11, Array(12).fill(2), 11]], upper: 1, integer: true });
  const passes = (passFeasibilityPump: number) =>
    pump(odd, { passFeasibilityPump, pumpTune: 0 })
      .of("pumpPass")
      .map(({ pass }) => pass);
  expect([0, 3, 25].map((limit) => Math.max(0, ...passes(limit)))).toEqual([0, 3, 25]);
});

test("it reports its solutions, also among general integers", () => {
  const found = seeds(8)
    .map((seed) => pump(generated("general", seed, 20), { pumpTune: 0 }))
    .filter((run) => run.solution);
  expect(found.length).toBeGreaterThan(3);
  for (const run of found.filter((run) => findersOf(run).includes(NAME)))
    expect(run.of("pumpSolution")).not.toEqual([]);
});

test("fraction decides whether what is left gets a search", () => {
  const total = (fractionforBAB: number) =>
    seeds(5).reduce((sum, seed) => sum + bestOf(pump(generated("knapsack", seed), { fractionforBAB, pumpTune: 2 })), 0);
  expect(total(1.1)).toBeLessThan(total(1e-5));
});

test("strategy 0 leaves the objective out of the projection", () => {
  const first = (strategy: number) => pump(network, { strategy }).of("pumpPass")[0].objective;
  expect(first(0)).toBeGreaterThan(first(1));
});

/** Six general integers that the LP puts at 3, between their bounds, beside a knapsack that it leaves fractional. */
function withWholeVertex(seed: number) {
  const random = new Random(seed);
  const draw = (length: number) => Array.from({ length }, () => random.integer(5, 30));
  const sum = (numbers: number[]) => numbers.reduce((first, second) => first + second);
  const lines = seeds(6).map(() => draw(6));
  const rows: DenseRow[] = lines.map((line) => [-Infinity, line, 3 * sum(line)]);
  for (let row = 0; row < 3; row++) rows.push([-Infinity, [...Array(6).fill(0), ...draw(12)], 100]);
  const gains = [...lines.map((_, column) => 100 * sum(lines.map((line) => line[column]))), ...draw(12)];
  return problemFrom({
    cost: gains.map((gain) => -gain),
    rows,
    upper: gains.map((_, column) => (column < 6 ? 9 : 1)),
    integer: true,
  });
}

describe("pumpTune", () => {
  const sizes = (pumpTune: number, problem = network) =>
    subProblemSizes(pump(problem, { pumpTune, passFeasibilityPump: 1 }), NAME);
  const totalSize = (pumpTune: number, problemOf: (seed: number) => typeof network) =>
    seeds(10)
      .flatMap((seed) => sizes(pumpTune, problemOf(seed)))
      .reduce((sum, size) => sum + size, 0);
  const mixed = (seed: number) => generated("mixed", seed, 30);

  test("the units say how much the closing search fixes", () => {
    expect(sizes(0)).toEqual([]);
    expect(totalSize(2, withWholeVertex)).toBeLessThan(totalSize(1, withWholeVertex));
    expect(totalSize(3, mixed)).toBeLessThan(totalSize(2, mixed));
  });

  test("the tens choose the simplex method", () => {
    const [primal, dual] = [0, 10].map((pumpTune) => pump(generated("knapsack", 1), { pumpTune }).of("pumpPass")[0]);
    expect(dual.objective).toBeCloseTo(primal.objective, 5);
    expect(dual.pivots).not.toBe(primal.pivots);
  });

  test("the hundreds keep the passes within 5% of the bound", () => {
    const worst = (pumpTune: number) =>
      Math.max(
        ...pump(network, { pumpTune })
          .of("pumpPass")
          .map(({ objective }) => objective),
      );
    const limit = 1.05 * pump(network, {}).of("rootRelaxation")[0].objective + 1e-5;
    expect(worst(100)).toBeLessThanOrEqual(limit);
    expect(worst(0)).toBeGreaterThan(limit);
  });

  test("the thousands restart it for better solutions", () => {
    const total = (pumpTune: number) =>
      seeds(5).reduce((sum, seed) => sum + bestOf(pump(generated("knapsack", seed), { pumpTune })), 0);
    expect(total(5000)).toBeLessThan(total(0));
  });

  test("the millions keep free what moved in any restart", () => {
    const total = (pumpTune: number) =>
      seeds(8)
        .flatMap((seed) =>
          subProblemSizes(pump(generated("knapsack", seed), { pumpTune, fractionforBAB: 1e-5 }), NAME).slice(-1),
        )
        .reduce((sum, size) => sum + size, 0);
    expect(total(1005002)).toBeGreaterThan(total(5002));
  });

  test("the ten millions weigh the objective", () => {
    const [light, heavy] = [10_000_000, 100_000_000].map((pumpTune) => passesOf(pump(network, { pumpTune }))[0][0]);
    expect(heavy).toBeCloseTo(pump(network, {}).of("rootRelaxation")[0].objective, 5);
    expect(light).toBeGreaterThan(heavy);
  });
});
