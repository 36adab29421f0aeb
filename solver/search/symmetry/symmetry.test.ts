import { expect, test } from "vitest";
import { Random } from "../../model/random.ts";
import { transpose } from "../../model/sparse-matrix.ts";
import { complete, WorkMeter } from "../../model/task.ts";
import { enumeratedOptimum } from "../../testing/enumerate.ts";
import { problemFrom } from "../../testing/random-problems.ts";
import { PLAIN, watch } from "../../testing/solving.ts";
import { symmetricMip } from "../../testing/symmetric-problems.ts";
import { AutomorphismSearch } from "./automorphisms.ts";
import { graphOf } from "./graph.ts";
import { elementsOf, permutationOf } from "./permutations.ts";

/** The number of permutations of the columns that the search finds and their products give. */
function groupOrder(problem) {
  const meter = new WorkMeter();
  const graph = graphOf(problem, transpose(problem.matrix, problem.rowCount));
  const generators = [];
  const keep = (image) => generators.push(permutationOf(problem.cost.keys(), (column) => image[column]));
  complete(new AutomorphismSearch(graph, meter).run(problem.columnCount, keep));
  return 1 + complete(elementsOf(generators, Infinity, meter)).length;
}

const packing = (count, edges, changes = {}) =>
  problemFrom({
    cost: Array(count).fill(-1),
    rows: edges.map((edge) => [-Infinity, Array.from({ length: count }, (_, at) => Number(edge.includes(at))), 1]),
    upper: Array(count).fill(1),
    integer: Array(count).fill(true),
    ...changes,
  });
const cycle = (length, first = 0) => Array.from({ length }, (_, at) => [first + at, first + ((at + 1) % length)]);
const petersen = [
  ...cycle(5),
  ...[0, 1, 2, 3, 4].flatMap((at) => [
    [at, at + 5],
    [at + 5, ((at + 2) % 5) + 5],
  ]),
];

test("known graphs have their known groups", () => {
  expect(groupOrder(packing(7, cycle(7)))).toBe(14);
  expect(groupOrder(packing(10, petersen))).toBe(120);
  // Refinement alone cannot tell a hexagon from two triangles.
  expect(groupOrder(packing(9, [...cycle(6), ...cycle(3, 6)]))).toBe(12 * 6);
});

test("a cost or a condition breaks the symmetries that would move it", () => {
  expect(groupOrder(packing(5, cycle(5), { cost: [-2, -1, -1, -1, -1] }))).toBe(2);
  const conditions = [{ kind: "set", order: 1, columns: Int32Array.of(0, 2), weights: Float64Array.of(1, 2) }];
  expect(groupOrder({ ...packing(5, cycle(5)), conditions })).toBe(1);
});

test("the group of a random graph is the one that trying every permutation gives", () => {
  const orders = (items) =>
    items.length === 0
      ? [[]]
      : items.flatMap((item) => orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));
  const all = orders([0, 1, 2, 3, 4]);
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const edges = [0, 1, 2, 3].flatMap((from) =>
      [1, 2, 3, 4].filter((to) => to > from && random.next() < 0.5).map((to) => [from, to]),
    );
    const spelled = (image) =>
      edges
        .map((edge) =>
          edge
            .map((at) => image[at])
            .sort()
            .join(),
        )
        .sort()
        .join(" ");
    const expected = all.filter((image) => spelled(image) === spelled(all[0])).length;
    expect(groupOrder(packing(5, edges)), `seed ${seed}`).toBe(expected);
  }
});

test("orbital fixing keeps the optimum of symmetric models, in fewer nodes", () => {
  const nodes = { on: 0, off: 0 };
  for (let seed = 0; seed < 48; seed++) {
    const problem = symmetricMip(seed, 3 + (seed % 3), 4);
    const base = seed % 2 ? PLAIN : { preprocess: "off", cutsOnOff: "off", heuristicsOnOff: "off" };
    const without = watch(problem, { ...base, orbitalFixing: "off" });
    const run = watch(problem, { ...base, orbitalFixing: "on" }, { planted: without.solution.values });
    expect(run.status, `seed ${seed}`).toBe("optimal");
    expect(run.solution.objective, `seed ${seed}`).toBeCloseTo(without.solution.objective, 5);
    nodes.on += run.nodes;
    nodes.off += without.nodes;
  }
  expect(nodes.on).toBeLessThan(0.75 * nodes.off);
});

test("orbital fixing agrees with enumeration", () => {
  for (let seed = 0; seed < 60; seed++) {
    const problem = symmetricMip(seed, 4, 3);
    if (problem.integer.includes(0) || problem.columnUpper[0] > 1) continue;
    const { objective } = watch(problem, { ...PLAIN, orbitalFixing: "on" }).solution;
    expect(objective, `seed ${seed}`).toBeCloseTo(enumeratedOptimum(problem).objective, 6);
  }
});
