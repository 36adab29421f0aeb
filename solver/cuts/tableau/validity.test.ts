import { describe, expect, it } from "vitest";
import type { Problem } from "../../model/problem.ts";
import { Random } from "../../model/random.ts";
import { loadOracle } from "../../testing/highs-oracle.ts";
import { randomLp, randomMip, randomPureInteger } from "../../testing/random-problems.ts";
import { invalidByEnumeration, invalidByOracle, separateRounds } from "../../testing/separation.ts";
import { watch } from "../../testing/solving.ts";
import type { CutFamily } from "../family.ts";
import { carefulGomory } from "./careful-gomory.ts";
import { gomory } from "./gomory.ts";
import { lagrangianGomory, lagrangianTwoStepMir } from "./lagrangian.ts";
import { liftAndProject } from "./lift-and-project.ts";
import { reduceAndSplit2 } from "./reduce-and-split-2.ts";
import { reduceAndSplit } from "./reduce-and-split.ts";
import { Rounding } from "./rounding.ts";
import { twoStepMir } from "./two-step.ts";

const options = { gomoryCuts: "off", lagomoryCuts: "bothaswell", latwomirCuts: "bothaswell" } as const;

/** Rounds sums of rows with arbitrary multipliers, scales and steps, as wrong factors would give. */
const arbitrarySums: CutFamily = {
  name: "arbitrary sums",
  option: "gomoryCuts",
  create(setting) {
    const { random } = setting;
    const rounding = new Rounding(setting);
    return {
      *separate(round, found) {
        rounding.variables.load(round);
        for (let attempt = 0; attempt < 40; attempt++) {
          const { index, value } = round.lp.tableau.multipliers(attempt % round.rows.length);
          const error = 10 ** -random.integer(1, 14);
          if (!rounding.base.load({ index, value: value.map((each) => each + error * random.next()) })) continue;
          if (rounding.choose(random.integer(-3, 3), attempt % 2 ? 1 : random.next() / 2))
            rounding.offer(found, Infinity);
          yield;
        }
      },
    };
  },
};

/** Mixed problems: ordinary ones, and ones with free and half-bounded columns or coefficients of many sizes. */
function mixedProblem(seed: number): Problem {
  if (seed % 4 < 2) return randomMip(seed, seed % 2 ? "mixed" : "fixedCharge");
  const random = new Random(seed);
  const program = randomLp(seed, seed % 2 ? "badlyScaled" : "mixedBounds", { columns: 6, rows: 7 });
  const integer = program.integer.map((_, column) => {
    const whole = [program.columnLower[column], program.columnUpper[column]].every((each) => each === Math.floor(each));
    return Number(whole && random.next() < 0.6);
  });
  return { ...program, integer };
}

const families = [
  gomory,
  twoStepMir,
  carefulGomory,
  lagrangianGomory,
  lagrangianTwoStepMir,
  liftAndProject,
  reduceAndSplit,
  reduceAndSplit2,
];

describe.each([...families, arbitrarySums])("$name", (family) => {
  it("removes no enumerated point, at the root or below it", () => {
    let count = 0;
    for (let seed = 0; seed < 90; seed++) {
      const problem = randomPureInteger(seed);
      const { cuts } = separateRounds(problem, [family], { options, seed, rounds: 4, depth: Math.floor(seed / 6) % 3 });
      expect(invalidByEnumeration(problem, cuts), `seed ${seed}`).toEqual([]);
      count += cuts.length;
    }
    expect(count).toBeGreaterThan(60);
  });

  it("removes no point of a mixed problem", async () => {
    const solve = await loadOracle();
    let count = 0;
    for (let seed = 0; count < 30; seed++) {
      expect(seed).toBeLessThan(300);
      const problem = mixedProblem(seed);
      const { cuts } = separateRounds(problem, [family], { options, seed, rounds: 3, depth: Number(seed % 3 === 0) });
      expect(invalidByOracle(problem, cuts.slice(-2), solve), `seed ${seed}`).toEqual([]);
      count += cuts.slice(-2).length;
    }
  });
});

it.each(families)("$name alone raises the root bound", ({ name, option }) => {
  const lagrangian = option === "lagomoryCuts" ? "gomoryCuts" : option === "latwomirCuts" ? "twoMirCuts" : undefined;
  const mode = lagrangian ? { [lagrangian]: "root", [option]: "bothinstead" } : { [option]: "root" };
  const problem = randomMip(3, "knapsack", { columns: 20, rows: 10 });
  const run = watch(problem, { preprocess: "off", heuristicsOnOff: "off", cutsOnOff: "off", maxNodes: 0, ...mode });
  const [{ before, after, generators }] = run.of("rootDone");
  expect(generators.map((generator) => generator.name)).toEqual([name]);
  expect(after).toBeGreaterThan(before + 1);
});
