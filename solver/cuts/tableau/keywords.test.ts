import { describe, expect, it } from "vitest";
import type { Problem } from "../../model/problem.ts";
import { Random } from "../../model/random.ts";
import { optionTable, resolveOptions, type Options } from "../../options/table.ts";
import { problemFrom, randomMip, type DenseRow } from "../../testing/random-problems.ts";
import { separateRounds } from "../../testing/separation.ts";
import { watch } from "../../testing/solving.ts";
import type { CutFamily } from "../family.ts";
import { carefulGomory } from "./careful-gomory.ts";
import { gomory } from "./gomory.ts";
import { lagrangianGomory, lagrangianTwoStepMir } from "./lagrangian.ts";
import { liftAndProject } from "./lift-and-project.ts";
import { reduceAndSplit2 } from "./reduce-and-split-2.ts";
import { reduceAndSplit } from "./reduce-and-split.ts";
import { twoStepMir } from "./two-step.ts";

/** Dense knapsack rows over general integers, so that nearly every column is in every cut. */
function wide(columns: number): Problem {
  const random = new Random(columns);
  const line = () => Array.from({ length: columns }, () => 50 + 50 * random.next());
  const rows = Array.from({ length: 6 }, (): DenseRow => [-Infinity, line(), 900]);
  return problemFrom({ cost: line().map((value) => -value), rows, upper: 1, integer: true });
}

/** The most entries in any cut; 0 if there is none. */
function longest(family: CutFamily, columns: number, options: Partial<Options>, depth = 0): number {
  const { cuts } = separateRounds(wide(columns), [family], { options, depth, rounds: 1 });
  return Math.max(0, ...cuts.map(({ index }) => index.length));
}

function planOf(family: CutFamily, options: Partial<Options>) {
  return family.plan?.(resolveOptions(options));
}

function rootOf(options: Partial<Options>) {
  const problem = randomMip(3, "knapsack", { columns: 25, rows: 12 });
  const run = watch(problem, { preprocess: "off", heuristicsOnOff: "off", cutsOnOff: "off", maxNodes: 0, ...options });
  const [root] = run.of("rootDone");
  return { ...root, calls: Object.fromEntries(root.generators.map(({ name, calls }) => [name, calls])) };
}

describe("lengths", () => {
  it.each([gomory, carefulGomory, lagrangianGomory])("cutLength limits $name", (family) => {
    const options = { lagomoryCuts: "onlyaswell" } as const;
    expect(longest(family, 120, options)).toBeGreaterThan(60);
    expect(longest(family, 120, { ...options, cutLength: 60 })).toBeLessThanOrEqual(60);
    expect(longest(family, 120, options, 1)).toBeLessThanOrEqual(50);
    expect(longest(family, 120, { ...options, cutLength: 10_000_130 }, 1)).toBeGreaterThan(60);
  });

  it("gomory long allows any length at the root and 200 in the tree", () => {
    expect(longest(gomory, 1500, {})).toBeLessThanOrEqual(1000);
    expect(longest(gomory, 1500, { gomoryCuts: "long" })).toBeGreaterThan(1000);
    expect(longest(gomory, 120, { gomoryCuts: "long" }, 1)).toBeGreaterThan(50);
    expect(longest(gomory, 400, { gomoryCuts: "long" }, 1)).toBeLessThanOrEqual(200);
    expect(planOf(gomory, { gomoryCuts: "long" })?.tree).toBe("moving");
  });

  it.each([
    [gomory, "forceLongOn"],
    [twoStepMir, "forceLongOn"],
    ...["long", "longroot", "longifmove", "forceLongOn", "longendonly"].map((word) => [carefulGomory, word] as const),
  ] as const)("$0.name $1 allows any length", (family, keyword) => {
    expect(longest(family, 400, { [family.option]: "forceOn" }, 1)).toBeLessThanOrEqual(50);
    expect(longest(family, 400, { [family.option]: keyword }, 1)).toBeGreaterThan(200);
  });

  it("reduce2 skips rows of more than 256 entries except in the long modes", () => {
    expect(longest(reduceAndSplit2, 200, { reduce2AndSplitCuts: "root" })).toBeGreaterThan(0);
    expect(longest(reduceAndSplit2, 400, { reduce2AndSplitCuts: "root" })).toBe(0);
    expect(longest(reduceAndSplit2, 400, { reduce2AndSplitCuts: "longRoot" })).toBeGreaterThan(256);
    expect(longest(reduceAndSplit2, 400, { reduce2AndSplitCuts: "longOn" })).toBeGreaterThan(256);
  });
});

it.each([liftAndProject, reduceAndSplit, reduceAndSplit2])("slowcutpasses limits $name except when on", (family) => {
  const limits = { slowcutpasses: 1, passCuts: -3 };
  expect(rootOf({ ...limits, [family.option]: "root" }).calls[family.name]).toBe(1);
  expect(rootOf({ ...limits, [family.option]: "on" }).calls[family.name]).toBeGreaterThan(1);
});

it("GMI endonly waits for the other generators", () => {
  const { calls } = rootOf({ gomoryCuts: "root", GMICuts: "endonly", passCuts: 6 });
  expect(calls.GMI).toBeGreaterThan(0);
  expect(calls.GMI).toBeLessThan(calls.Gomory);
});

describe.each([
  { family: lagrangianGomory, ordinary: gomory },
  { family: lagrangianTwoStepMir, ordinary: twoStepMir },
])("$family.name", ({ family, ordinary }) => {
  const withMode = (keyword: string) => ({ [ordinary.option]: "on", [family.option]: keyword });

  it("needs the ordinary generator", () => {
    expect(planOf(family, { ...withMode("bothaswell"), [ordinary.option]: "off" })).toBeUndefined();
  });

  it("runs at the end, as well or instead", () => {
    const callsUnder = (keyword: string) => rootOf({ ...withMode(keyword), passCuts: 4 }).calls;
    expect(callsUnder("endonly")).toEqual({ [ordinary.name]: 4, [family.name]: 1 });
    expect(callsUnder("onlyaswell")).toEqual({ [ordinary.name]: 4, [family.name]: 4 });
    expect(callsUnder("onlyinstead")).toEqual({ [family.name]: 4 });
  });

  it("reads every keyword as its help says", () => {
    const definition = optionTable[family.option as "lagomoryCuts"];
    for (const [keyword, help] of Object.entries(definition.keywords)) {
      if (keyword === "off") continue;
      const tree = /root only/.test(help)
        ? "never"
        : /moves/.test(help)
          ? "moving"
          : /every node/.test(help)
            ? "always"
            : "useful";
      expect(planOf(family, withMode(keyword)), keyword).toMatchObject({ tree, atEnd: /stall|As end/.test(help) });
    }
  });

  it("keeps whole cuts as rows when clean, and runs twice for both", () => {
    const problem = randomMip(2, "packing", { columns: 40, rows: 40, density: 0.12 });
    const [only, clean, both] = ["only", "clean", "both"].map((variant) =>
      separateRounds(problem, [family], { options: withMode(`${variant}instead`), rounds: 2 }),
    );
    expect(only.cuts.some(({ integral }) => integral)).toBe(true);
    expect(clean.cuts).not.toEqual(only.cuts);
    expect(both.work).toBeGreaterThan(Math.max(only.work, clean.work));
  });
});
