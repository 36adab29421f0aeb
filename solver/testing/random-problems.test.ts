import { expect, test } from "vitest";
import { enumeratedOptimum, largestViolation } from "./enumerate.ts";
import { loadOracle } from "./highs-oracle.ts";
import { LP_KINDS, randomLp, randomPureInteger } from "./random-problems.ts";

const solve = await loadOracle();

test.each(LP_KINDS.filter((kind) => kind !== "arbitrary"))("%s LPs end as promised", (kind) => {
  const promised = kind === "infeasible" || kind === "unbounded" ? kind : "optimal";
  for (let seed = 0; seed < 15; seed++) expect(solve(randomLp(seed, kind)).status).toBe(promised);
});

test("enumeration and HiGHS agree", () => {
  for (let seed = 0; seed < 30; seed++) {
    const problem = randomPureInteger(seed);
    const [best, answer] = [enumeratedOptimum(problem), solve(problem)];
    expect(answer.status).toBe(best ? "optimal" : "infeasible");
    if (!best) continue;
    expect(answer.objective).toBeCloseTo(best.objective, 6);
    expect(largestViolation(problem, best.values)).toBe(0);
  }
});
