import { describe, expect, it } from "vitest";
import { sparseDot } from "../../model/sparse-matrix.ts";
import { complete, WorkMeter } from "../../model/task.ts";
import { problemFrom, randomMip } from "../../testing/random-problems.ts";
import { separateRounds } from "../../testing/separation.ts";
import type { Cut } from "../collector.ts";
import type { CutFamily } from "../family.ts";
import { carefulGomory } from "./careful-gomory.ts";
import { gomory } from "./gomory.ts";
import { lagrangianGomory } from "./lagrangian.ts";
import { liftAndProject } from "./lift-and-project.ts";
import { roundedFit } from "./reduce-and-split-2.ts";
import { reduceInPairs } from "./reduce-and-split.ts";
import { twoStepMir } from "./two-step.ts";

function productsOf(rows: number[][]): Float64Array[] {
  return rows.map((row) =>
    Float64Array.from(rows, (other) => row.reduce((sum, value, at) => sum + value * other[at], 0)),
  );
}

/** The first round's cuts on some mixed problems. */
function firstCuts(family: CutFamily): Cut[][] {
  return Array.from({ length: 12 }, (_, seed) => {
    const problem = randomMip(seed, "mixed", { columns: 24, rows: 16 });
    return separateRounds(problem, [family], { rounds: 1, options: { lagomoryCuts: "onlyinstead" } }).cuts;
  });
}

describe("Gomory cuts", () => {
  it("find y ≤ 1 under the triangle's apex, using the integrality of the slacks", () => {
    const rows = [
      [-Infinity, [3, 2], 6],
      [-Infinity, [-3, 2], 0],
    ] as const;
    const { cuts } = separateRounds(problemFrom({ cost: [0, -1], rows, integer: true }), [gomory], { rounds: 1 });
    expect(cuts[0]).toMatchObject({ index: Int32Array.of(1), value: Float64Array.of(1), upper: 1, integral: true });
  });

  it("cut from the row of a free integer column", () => {
    const rows = [[-Infinity, [2, -1], 3]] as const;
    const problem = problemFrom({ cost: [-1, 2], rows, lower: [-Infinity, 0], integer: [true, false] });
    expect(separateRounds(problem, [gomory]).after).toBeCloseTo(-1, 8);
  });

  it.each([gomory, twoStepMir])("$name winds up at its work limit", (family) => {
    const problem = randomMip(1, "covering", { columns: 150, rows: 150, density: 0.05 });
    const [short, full] = [30_000, 1e9].map((work) => separateRounds(problem, [family], { rounds: 1, work }).work);
    expect(short).toBeLessThan(45_000);
    expect(full).toBeGreaterThan(90_000);
  });

  it("are refused by the careful generator where the row is nearly integral", () => {
    const problem = problemFrom({ cost: [-1, 5], rows: [[-Infinity, [1, -1], 3.007]], integer: [true, false] });
    expect(separateRounds(problem, [gomory]).after).toBeCloseTo(-3, 8);
    expect(separateRounds(problem, [carefulGomory]).cuts).toEqual([]);
  });
});

it("two steps find the facet 0.1·v + 0.3·y + 0.6·z ≥ 0.6 of 0.1·v + 0.4·y + z ≥ 0.7", () => {
  const rows = [[0.7, [0.1, 0.4, 1], Infinity]] as const;
  const problem = problemFrom({ cost: [10, 1, 1.2], rows, integer: [false, true, true] });
  const { cuts } = separateRounds(problem, [twoStepMir], { rounds: 1 });
  const onFacet = [Float64Array.of(0, 2, 0), Float64Array.of(0, 0, 1), Float64Array.of(3, 1, 0)];
  expect(cuts.some((cut) => onFacet.every((point) => Math.abs(sparseDot(cut, point) - cut.upper) < 1e-8))).toBe(true);
});

it("lift-and-project deepens the cuts of the plain rows", () => {
  const totalDepth = (family: CutFamily) =>
    firstCuts(family)
      .flat()
      .reduce((sum, cut) => sum + cut.efficacy, 0);
  expect(totalDepth(liftAndProject)).toBeGreaterThan(1.1 * totalDepth(carefulGomory));
});

it("relax-and-cut finds cuts from other bases than the optimal one", () => {
  expect(firstCuts(lagrangianGomory).flat().length).toBeGreaterThan(2 * firstCuts(gomory).flat().length);
});

it("lift-and-project leaves the LP as it found it", () => {
  const watching: CutFamily = {
    ...liftAndProject,
    create: (setting) => ({
      *separate(round, found) {
        const { lp } = round;
        const look = () => ({
          basis: lp.basis(),
          row: [...lp.tableau.row(0).index].sort(),
          value: lp.objective.toFixed(8),
        });
        const [before, iterations] = [look(), lp.iterations];
        yield* liftAndProject.create(setting)!.separate(round, found);
        expect(lp.iterations).toBeGreaterThan(iterations);
        expect(look()).toEqual(before);
      },
    }),
  };
  const problem = randomMip(3, "knapsack", { columns: 20, rows: 12 });
  expect(separateRounds(problem, [watching], { rounds: 3 }).cuts).not.toEqual([]);
});

it("reduction in pairs finds the short basis of a lattice", () => {
  const rows = [
    [7, 3],
    [9, 4],
  ];
  const multiples = complete(reduceInPairs(productsOf(rows), new WorkMeter(), Infinity));
  const lengths = multiples.map(([first, second]) => Math.hypot(7 * first + 9 * second, 3 * first + 4 * second));
  expect(lengths).toEqual([1, 1]);
});

it("least squares combine several rows at once, and decline where nothing is gained", () => {
  const products = productsOf([
    [5, -1, 0.1],
    [1, 1, 0],
    [1, -1, 0],
    [0, 0, 1],
  ]);
  expect(roundedFit(products, 0, [1, 2])).toEqual(Float64Array.of(1, -2, -3, 0));
  expect(roundedFit(products, 0, [3])).toBeUndefined();
});

it("a tight variable bound moves a flow's weight onto its switch", () => {
  // Two flows meet a demand of 7. The second is shut, and its bound x ≤ 4·y has a basic slack.
  const rows = [
    [7, [1, 1], Infinity],
    [-Infinity, [1, 0, -10], 0],
    [-Infinity, [0, 1, 0, -4], 0],
  ] as const;
  const problem = problemFrom({ cost: [1, 2, 5, 0], rows, upper: [99, 99, 1, 1], integer: [0, 0, 1, 1] });
  const usesSecondSwitch = (family: CutFamily) =>
    separateRounds(problem, [family], { rounds: 1 }).cuts.some(({ index }) => index.includes(3));
  expect([gomory, carefulGomory].map(usesSecondSwitch)).toEqual([true, false]);
});
