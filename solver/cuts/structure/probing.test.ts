import { describe, expect, it } from "vitest";
import type { Problem } from "../../model/problem.ts";
import { resolveOptions, type Options } from "../../options/table.ts";
import { problemFrom, randomMip, type DenseRow } from "../../testing/random-problems.ts";
import { separateRounds } from "../../testing/separation.ts";
import { PLAIN, watch } from "../../testing/solving.ts";
import { CutCollector } from "../collector.ts";
import type { CutFamily } from "../family.ts";
import { cliqueCuts } from "./clique-cuts.ts";
import { probing } from "./probing.ts";
import { lotSizing } from "./testing/problems.ts";

type Mode = Options["probingCuts"];

const atMost = (coefficients: number[], side: number): DenseRow => [-Infinity, coefficients, side];
const binaries = (cost: number[], rows: DenseRow[]) => problemFrom({ cost, rows, upper: 1, integer: true });

function probe(problem: Problem, probingCuts: Mode = "on", depth = 0, rounds = 1) {
  return separateRounds(problem, [probing], { options: { probingCuts }, rounds, depth });
}

/** Rows on columns from `first` on, after a block that keeps the LP fractional and yields nothing to probing. */
function besideFractionalBlock(cost: number[], rows: DenseRow[]): Problem {
  const moved = rows.map(([lower, line, upper]): DenseRow => [lower, [0, 0, 0, ...line], upper]);
  return binaries([-1, -1, -1, ...cost], [atMost([1, 1], 1), atMost([0, 1, 1], 1), atMost([1, 0, 1], 1), ...moved]);
}

describe("a probe", () => {
  it("fixes a column that cannot go one way", () => {
    const { domain } = probe(binaries([-1, 0], [atMost([1, -1], 0), atMost([1, 1], 1)]));
    expect(domain.upper[0]).toBe(0);
  });

  it("finds the contradiction when it can go neither way", () => {
    expect(
      probe(
        binaries(
          [-1, 0],
          [
            [0, [1, -1], 0],
            [1, [1, 1], 1],
          ],
        ),
      ).domain.infeasible,
    ).toBe(true);
  });

  it("keeps the bound that both ways imply", () => {
    const rows: DenseRow[] = [
      [0, [-8, 1], Infinity],
      [6, [6, 1], Infinity],
    ];
    const { domain } = probe(problemFrom({ cost: [0, 1], rows, upper: [1, 10], integer: [true, false] }));
    expect(domain.lower[1]).toBeCloseTo(6);
  });

  it("strengthens a row that one way leaves slack", () => {
    const problem = problemFrom({
      cost: [5, -1, -1],
      rows: [atMost([-100, 1, 1], 3)],
      upper: [1, 3, 3],
      integer: [1, 0, 0],
    });
    const { before, after } = probe(problem);
    expect(before).toBeCloseTo(-5.85);
    expect(after).toBeCloseTo(-3);
  });

  it("teaches the clique family conflicts that no row states", () => {
    // Each binary forces up a continuous column, which rules out the next binary.
    const unit = (entries: Record<number, number>) => Array.from({ length: 6 }, (_, column) => entries[column] ?? 0);
    const rows = [0, 1, 2].flatMap((at) => [
      atMost(unit({ [at]: 1, [at + 3]: -1 }), 0),
      atMost(unit({ [at + 3]: 1, [(at + 1) % 3]: 1 }), 1),
    ]);
    const problem = problemFrom({ cost: [-1, -1, -1, 0, 0, 0], rows, upper: 1, integer: [1, 1, 1, 0, 0, 0] });
    expect(separateRounds(problem, [cliqueCuts]).after).toBeCloseTo(-1.5);
    expect(separateRounds(problem, [probing, cliqueCuts]).after).toBeCloseTo(-1);
  });

  it("derives no cut from what holds only at a node", () => {
    const { cuts, work } = probe(lotSizing([4, 9, 3, 7, 8, 2, 6, 5], 12), "forceOn", 1, 3);
    expect(work).toBeGreaterThan(0);
    expect(cuts).toEqual([]);
  });
});

describe("the keywords", () => {
  it.each([
    ["root", "never", false],
    ["on", "useful", false],
    ["strongRoot", "useful", false],
    ["ifmove", "moving", false],
    ["onglobal", "useful", true],
    ["forceonglobal", "always", true],
    ["forceOn", "always", false],
    ["forceOnBut", "always", false],
    ["forceOnStrong", "always", false],
    ["forceOnButStrong", "always", false],
  ] as const)("%s runs in the tree: %s", (probingCuts, tree, pooled) => {
    expect(probing.plan?.(resolveOptions({ probingCuts }))).toMatchObject({ tree, pooled, atEnd: false });
  });

  it("the strong modes probe columns that are whole at the point", () => {
    const problem = besideFractionalBlock([1, 1], [atMost([1, -1], 0), atMost([1, 1], 1)]);
    expect(probe(problem, "forceOn").domain.upper[3]).toBe(1);
    for (const mode of ["forceOnStrong", "forceOnButStrong", "strongRoot"] as const) {
      expect(probe(problem, mode).domain.upper[3], mode).toBe(0);
    }
  });

  it("strongRoot makes a second pass, and only at the root", () => {
    // Column 3 can be fixed only once column 5 is.
    const rows = [atMost([1, -1, -1], 0), atMost([1, 1, -1], 1), atMost([0, 0, 1, -1], 0), atMost([0, 0, 1, 1], 1)];
    const problem = besideFractionalBlock([1, 1, 1, 1], rows);
    expect(probe(problem, "strongRoot").domain.upper[3]).toBe(0);
    expect(probe(problem, "forceOnStrong").domain.upper[3]).toBe(1);
    expect(probe(problem, "strongRoot", 1).domain.upper[5]).toBe(1);
  });

  it("the strong modes follow implications that need a second decision", () => {
    // With column 0 at 1, the other two must be both equal and different.
    const rows = [atMost([1, 1, 1], 2), atMost([1, -1, -1], 0), atMost([1, 1, -1], 1), atMost([1, -1, 1], 1)];
    const problem = binaries([-10, 0, 0, -11], [...rows, atMost([2, 0, 0, 2], 3), atMost([0, 2, 2], 3)]);
    expect(probe(problem, "forceOn").domain.upper[0]).toBe(1);
    expect(probe(problem, "forceOnStrong").domain.upper[0]).toBe(0);
  });

  it.each([
    ["forceOn", "forceOnBut"],
    ["forceOnStrong", "forceOnButStrong"],
  ] as const)("%s cuts in the tree, and %s only tightens bounds there", (cutting, tightening) => {
    // The root's cuts are thrown away, and the same point is then presented as a node's.
    const rootThenNode: CutFamily = {
      ...probing,
      create(setting) {
        const separator = probing.create(setting)!;
        return {
          *separate(round, found) {
            yield* separator.separate(round, new CutCollector(setting.domain, round.point));
            yield* separator.separate({ ...round, depth: 1 }, found);
          },
        };
      },
    };
    const cutsAtNode = (probingCuts: Mode) =>
      separateRounds(lotSizing([4, 9, 3, 7], 12), [rootThenNode], { options: { probingCuts }, rounds: 1 }).cuts.length;
    expect(cutsAtNode(cutting)).toBeGreaterThan(0);
    expect(cutsAtNode(tightening)).toBe(0);

    const run = watch(randomMip(1, "binary", { columns: 30, rows: 20 }), {
      ...PLAIN,
      probingCuts: tightening,
      passCuts: 1,
    });
    const [atRoot] = run.of("rootDone")[0].generators;
    expect(run.cuts[0].columnCuts).toBeGreaterThan(atRoot.columnCuts);
    expect(run.cuts[0].rowCuts).toBe(atRoot.rowCuts);
  });
});
