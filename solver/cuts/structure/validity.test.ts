import { describe, expect, it } from "vitest";
import type { Problem } from "../../model/problem.ts";
import { feasiblePoints } from "../../testing/enumerate.ts";
import { loadOracle } from "../../testing/highs-oracle.ts";
import { randomLp, randomMip, randomPureInteger } from "../../testing/random-problems.ts";
import { invalidByEnumeration, invalidByOracle, separateRounds } from "../../testing/separation.ts";
import { cliqueCuts } from "./clique-cuts.ts";
import { flowCovers } from "./flow-covers.ts";
import { knapsackCovers } from "./knapsack-covers.ts";
import { mixedIntegerRounding } from "./mixed-integer-rounding.ts";
import { probing } from "./probing.ts";
import { residualCapacity } from "./residual-capacity.ts";
import { conflicts, disguised, switchedFlows } from "./testing/problems.ts";
import { zeroHalf } from "./zero-half.ts";

const PROBING_MODES = ["on", "forceOnStrong", "strongRoot"] as const;

function wholeProblem(seed: number): Problem {
  const kind = seed % 5;
  return disguised(
    kind === 0 ? conflicts(seed) : kind === 1 ? switchedFlows(seed, true) : randomPureInteger(seed),
    seed,
  );
}

function mixedProblem(seed: number): Problem {
  if (seed % 8 === 7) {
    // Free and half-bounded columns of both kinds.
    const program = randomLp(seed, "mixedBounds", { columns: 5, rows: 6 });
    return { ...program, integer: program.integer.map((_, column) => column % 2) };
  }
  return disguised(seed % 2 ? randomMip(seed, seed % 8 === 1 ? "fixedCharge" : "mixed") : switchedFlows(seed), seed);
}

function trialFor(seed: number) {
  return {
    seed,
    rounds: 4,
    depth: seed % 7 < 2 ? (seed % 7) + 1 : 0,
    options: { probingCuts: PROBING_MODES[seed % 3] },
  };
}

const all = [probing, knapsackCovers, cliqueCuts, mixedIntegerRounding, flowCovers, zeroHalf, residualCapacity];
const alone = (families: typeof all) => families.map((family) => ({ name: family.name, families: [family] }));
// Together they use what probing has learned, and each other's cuts.
const together = { name: "all together", families: all };

describe("no cut removes a feasible point", () => {
  it.each([...alone(all.filter((family) => family !== flowCovers)), together])(
    "$name, by enumeration",
    ({ families }) => {
      let count = 0;
      for (let seed = 0; seed < 150; seed++) {
        const problem = wholeProblem(seed);
        const { cuts } = separateRounds(problem, families, trialFor(seed));
        expect(invalidByEnumeration(problem, cuts), `seed ${seed}`).toEqual([]);
        count += cuts.length;
      }
      expect(count).toBeGreaterThan(20);
    },
  );

  const mixed = [probing, knapsackCovers, mixedIntegerRounding, flowCovers, residualCapacity];
  it.each([...alone(mixed), together])("$name, by HiGHS on mixed problems", async ({ families }) => {
    const solve = await loadOracle();
    for (let seed = 0, count = 0; count < 40; seed++) {
      expect(seed).toBeLessThan(600);
      const problem = mixedProblem(seed);
      const cuts = separateRounds(problem, families, trialFor(seed)).cuts.slice(-2);
      expect(invalidByOracle(problem, cuts, solve), `seed ${seed}`).toEqual([]);
      count += cuts.length;
    }
  });
});

it("probing's bounds keep every feasible point", () => {
  let tightened = 0;
  for (let seed = 0; seed < 150; seed++) {
    const problem = wholeProblem(seed);
    const { domain } = separateRounds(problem, [probing], { ...trialFor(seed), depth: 0 });
    const isInside = (point: Float64Array) =>
      !domain.infeasible &&
      point.every((value, column) => value >= domain.lower[column] && value <= domain.upper[column]);
    expect(feasiblePoints(problem).every(isInside), `seed ${seed}`).toBe(true);
    tightened += domain.mark();
  }
  expect(tightened).toBeGreaterThan(50);
});
