import { describe, expect, it } from "vitest";
import { Random } from "../model/random.ts";
import * as packed from "./packed.ts";
import { applyOption, defaultOptions, definitionOf, optionNames } from "./table.ts";

describe("decoders", () => {
  it("reads multipleRootPasses as AABBCC", () => {
    expect(packed.decodeRootPasses(30204)).toEqual({ extraRounds: 3, threads: 2, copies: 4 });
  });

  it.each([
    [-1, 100, 1000, 50],
    [-1, 6000, 2000, 50],
    [0, 500, 1050, 100],
    [30, 500, 30, 30],
    [10000130, 500, Infinity, 130],
  ])("reads cutLength %d on %d columns", (value, columns, root, tree) => {
    expect(packed.decodeCutLength(value, columns)).toEqual({ root, tree });
  });

  it("reads expensiveStrong", () => {
    expect(packed.decodeExpensiveStrong(816)).toEqual({
      depthLimit: 8,
      fractional: { atRoot: false, nearRoot: true, atBestBound: true },
      unfixed: { atRoot: true, nearRoot: false, atBestBound: false },
    });
    expect(packed.decodeExpensiveStrong(2).depthLimit).toBe(5);
  });

  it.each([
    [-1, "decaying", false, false, false],
    [0, "never", false, false, false],
    [7, "fewRuns", false, false, false],
    [13, "rootUntilSolution", true, true, false],
    [26, "shallowThenDecaying", false, true, false],
    [104, "rootUntilOwnSuccess", false, false, true],
  ])("reads diveOpt %d", (value, schedule, rootOnly, allDives, unlimitedIterations) => {
    expect(packed.decodeDiveOpt(value)).toEqual({ schedule, rootOnly, allDives, unlimitedIterations });
  });

  it("reads diveSolves, threads, pumpTune and proximity's nodes", () => {
    expect(packed.decodeDiveSolves(52)).toEqual({ solveLimit: 50, fixInterior: "untilAnyDiveFails" });
    expect(packed.decodeThreads(504)).toEqual({ count: 4, reproducible: true, atRoot: false, inSubProblems: true });
    expect(packed.decodeThreads(-3).count).toBe(0);
    expect(packed.decodePumpTune(1005043)).toMatchObject({ fixing: "alsoContinuous", restarts: 5, accumulate: true });
    expect(["on", "300", "plus7"].map(packed.decodeProximityNodes)).toEqual([30, 300, 7]);
  });
});

describe.each(optionNames.filter((name) => definitionOf(name).packing))("the parts of %s", (name) => {
  const { packing, default: usual } = definitionOf(name);

  it("give back the default", () => expect(packing.pack(packing.unpack(usual))).toBe(usual));

  it("pack into a valid value that unpacks to the same value", () => {
    const random = new Random(1);
    const pick = ({ choices, minimum, maximum }) =>
      choices ? choices[random.integer(0, choices.length - 1)].value : random.integer(minimum, maximum);
    for (let trial = 0; trial < 100; trial++) {
      const value = packing.pack(Object.fromEntries(packing.parts.map((part) => [part.name, pick(part)])));
      expect(applyOption(defaultOptions, name, value)[name]).toBe(value);
      expect(packing.pack(packing.unpack(value))).toBe(value);
    }
  });
});
