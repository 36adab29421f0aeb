import { expect, test } from "vitest";
import { Random } from "../../model/random.ts";
import { complete } from "../../model/task.ts";
import { feasiblePoints } from "../../testing/enumerate.ts";
import { loadOracle, relaxationOf } from "../../testing/highs-oracle.ts";
import { modelOf, problemFrom, randomLp, randomMip } from "../../testing/random-problems.ts";
import { PLAIN, watch } from "../../testing/solving.ts";
import { integerPointsOf } from "./integer-points.ts";
import { pictureOf } from "./picture.ts";
import { regionsOf } from "./regions.ts";

const DIRECTIONS = Array.from({ length: 11 }, (_, step) => [Math.cos(step * 0.57 + 0.1), Math.sin(step * 0.57 + 0.1)]);
const WORKSHOP_ROWS = [
  [-Infinity, [1, 1], 6],
  [-Infinity, [5, 9], 45],
];

function draw(model, axes = [0, 1]) {
  const view = { model, axes };
  const picture = complete(pictureOf(view));
  return { view, ...picture, integers: () => complete(integerPointsOf({ view, picture })) };
}

const drawDense = (dense, axes) => draw(modelOf(problemFrom({ cost: [-5, -8], integer: true, ...dense })), axes);
const reach = (points, [x, y]) => Math.max(...points.map((point) => x * point[0] + y * point[1]));
const keysOf = (points) => [...new Set(points.map(([x, y]) => `${x},${y}`))].sort();

function dotsOf(runs, limit = Infinity) {
  const dots = [];
  for (const [from, to] of runs) {
    for (let x = Math.max(from[0], -limit); x <= Math.min(to[0], limit); x++) {
      for (let y = Math.max(from[1], -limit); y <= Math.min(to[1], limit); y++) dots.push([x, y]);
    }
  }
  return dots;
}

function holds(polygon, [x, y]) {
  const axes = [...DIRECTIONS];
  polygon.forEach(([fromX, fromY], corner) => {
    const [toX, toY] = polygon[(corner + 1) % polygon.length];
    const length = Math.hypot(toX - fromX, toY - fromY) || 1;
    const [alongX, alongY] = [(toX - fromX) / length, (toY - fromY) / length];
    axes.push([alongY, -alongX], [alongX, alongY]);
  });
  return axes.every((axis) => axis[0] * x + axis[1] * y <= reach(polygon, axis) + 1e-7);
}

function randomRows(random, count) {
  return Array.from({ length: count }, () => {
    const [line, side] = [[random.integer(-4, 4), random.integer(-4, 4)], random.integer(-4, 12)];
    return [[side, side - 3][random.integer(0, 9)] ?? -Infinity, line, side];
  });
}

const satisfies = (rows, [x, y]) =>
  rows.every(([lower, [a, b], upper]) => lower <= a * x + b * y && a * x + b * y <= upper);

test("the workshop's region, hull, optimum and constraints", () => {
  const picture = drawDense({ rows: WORKSHOP_ROWS });
  expect(picture.region.join(" ")).toBe("0,0 6,0 2.25,3.75 0,5");
  expect(picture.optimum).toEqual({ point: [2.25, 3.75], objective: -41.25 });
  expect(picture.boundaries.map(({ text }) => text)).toEqual(["x0 + x1 ≤ 6", "5 x0 + 9 x1 ≤ 45", "x0 ≥ 0", "x1 ≥ 0"]);
  expect(picture.integers().hull.join(" ")).toBe("0,0 6,0 3,3 0,5");
  expect(dotsOf(picture.integers().runs)).toHaveLength(25);
});

test("no tolerance decides between a point and nothing", () => {
  const regionWith = (lower) =>
    drawDense({
      rows: [
        [-Infinity, [1, 0], 0.1],
        [-Infinity, [0, 1], 0.2],
        [lower, [1, 1], Infinity],
      ],
    });
  expect(regionWith(0.3).region).toEqual([[0.1, 0.2]]);
  expect(regionWith(0.300000000001)).toMatchObject({ region: [], status: "infeasible" });
});

test("regions of every shape hold exactly the points that enumeration finds", () => {
  const shapes = new Set();
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed);
    const rows = randomRows(random, random.integer(0, 5));
    const picture = drawDense({ rows, lower: -Infinity });
    const { runs, hull } = picture.integers();
    const window = [[picture.world.low, picture.world.high]];
    const grid = dotsOf(window, 12);
    const solutions = grid.filter((point) => satisfies(rows, point));
    expect(keysOf(grid.filter((point) => holds(picture.region, point))), `seed ${seed}`).toEqual(keysOf(solutions));
    expect(keysOf(dotsOf(runs, 12)), `seed ${seed}`).toEqual(keysOf(solutions));
    expect(
      solutions.every((point) => holds(hull, point)),
      `seed ${seed}`,
    ).toBe(true);
    // A corner of the hull is a solution, unless it is where the world ends.
    const corners = hull.filter((corner) =>
      corner.every((value, axis) => window[0].every((end) => end[axis] !== value)),
    );
    expect(corners.every((corner) => corner.every(Number.isInteger) && satisfies(rows, corner))).toBe(true);
    expect(picture.isBounded).toBe(picture.vertices.length === picture.region.length);
    expect(picture.status === "infeasible").toBe(picture.region.length === 0);
    shapes.add(`${Math.min(3, picture.region.length)} ${picture.isBounded}`);
  }
  expect([...shapes]).toEqual(expect.arrayContaining(["0 true", "2 true", "2 false", "3 true", "3 false"]));
});

test("the hull of an unbounded region keeps to its last integer line", () => {
  const { hull } = drawDense({ rows: [[-Infinity, [-4, 6], 3]] }).integers();
  expect(hull.filter(([, y]) => y > 0).map(([x, y]) => Math.round(3 * y - 2 * x) + 0)).toContain(1);
  expect(reach(hull, [-2, 3])).toBeCloseTo(1, 9);
  expect(drawDense({ rows: [[1, [3, -3], 2]] }).integers()).toEqual({ runs: [], hull: [] });
});

test("with one integer variable the solutions are segments", () => {
  const { runs, hull } = drawDense({ rows: WORKSHOP_ROWS, integer: [false, true] }).integers();
  expect(runs.map((run) => run.join(" "))).toEqual([
    "0,0 6,0",
    "0,1 5,1",
    "0,2 4,2",
    "0,3 3,3",
    "0,4 1.8,4",
    "0,5 0,5",
  ]);
  expect(hull.join(" ")).toBe("0,0 6,0 3,3 1.8,4 0,5");
});

test("a semi-continuous variable has its gap in the points, and not in the region", () => {
  const plain = modelOf(problemFrom({ cost: [1, 1], rows: [], lower: [3, 0], upper: [4, 0], integer: true }));
  const picture = draw({ ...plain, semiContinuous: Uint8Array.of(1, 0) });
  expect(picture.region.join(" ")).toBe("0,0 4,0");
  expect(keysOf(dotsOf(picture.integers().runs))).toEqual(["0,0", "3,0", "4,0"]);
});

test("a projection reaches as far as HiGHS does in every direction", async () => {
  const oracle = await loadOracle();
  const shapes = new Set();
  for (let seed = 0; seed < 25; seed++) {
    const problem = randomLp(seed, ["degenerate", "boxed", "arbitrary", "unbounded", "infeasible"][seed % 5], {
      columns: 7,
      rows: 5,
    });
    const { region, world, status, isBounded, vertices } = draw(modelOf(problem));
    expect(status, `seed ${seed}`).toBe(oracle(problem).status);
    const columnLower = problem.columnLower.map((bound, column) => Math.max(bound, world.low[column] ?? -Infinity));
    const columnUpper = problem.columnUpper.map((bound, column) => Math.min(bound, world.high[column] ?? Infinity));
    for (const direction of status === "infeasible" ? [] : DIRECTIONS) {
      const cost = problem.cost.map((_, column) => -(direction[column] ?? 0));
      const { objective } = oracle({ ...problem, cost, offset: 0, columnLower, columnUpper });
      expect(reach(region, direction), `seed ${seed}`).toBeCloseTo(-objective, 5);
    }
    expect(isBounded, `seed ${seed}`).toBe(vertices.length === region.length);
    shapes.add(region.length === 0 ? "empty" : isBounded);
  }
  expect(shapes.size).toBe(3);
});

test("an edge of a projection names the rows that make it", () => {
  const rows = [
    [-Infinity, [1, 0, -1], 0],
    [-Infinity, [0, 1, 1], 4],
    [-Infinity, [1, 1, 1], 50],
  ];
  const [edge] = drawDense({ cost: [1, 1, 1], rows }).boundaries;
  expect(edge).toMatchObject({ name: "r0 and r1", text: "x0 + x1 ≤ 4", kind: "combination" });
});

test("the objective can be an axis", async () => {
  const problem = randomMip(3, "knapsack", { columns: 8, rows: 4 });
  const picture = draw(modelOf(problem), [0, 8]);
  const oracle = await loadOracle();
  expect(-reach(picture.region, [0, -1])).toBeCloseTo(oracle(relaxationOf(problem)).objective, 6);
  expect(-reach(picture.integers().hull, [0, -1])).toBeCloseTo(oracle(problem).objective, 6);
});

test("projected integer points and their hull are those of enumeration", () => {
  for (let seed = 0; seed < 20; seed++) {
    const problem = randomMip(seed, "general", { columns: 4, rows: 3 });
    const solutions = feasiblePoints(problem).map((point) => [point[2], point[0]]);
    const { runs, hull } = draw(modelOf(problem), [2, 0]).integers();
    expect(keysOf(dotsOf(runs)), `seed ${seed}`).toEqual(keysOf(solutions));
    for (const direction of DIRECTIONS) expect(reach(hull, direction)).toBeCloseTo(reach(solutions, direction), 9);
  }
});

test.each([2, 3])("with %d variables, a cut's piece holds the vertex, and what is left every solution", (columns) => {
  let pieces = 0;
  for (let seed = 0; seed < 25; seed++) {
    const random = new Random(seed);
    const numbers = () => Array.from({ length: columns }, () => random.integer(2, 11));
    const rows = Array.from({ length: 3 }, () => [-Infinity, numbers(), random.integer(20, 45)]);
    const problem = problemFrom({ cost: numbers().map((value) => -value), rows, upper: 9, integer: true });
    const [event] = watch(problem, { ...PLAIN, gomoryCuts: "root" }, { detail: { nodes: 9 } }).of("cuts");
    if (!event) continue;
    const cuts = event.cuts.map(({ terms }) => ({
      coefficients: Array.from(problem.cost, (_, column) => terms.values[terms.columns.indexOf(column)] ?? 0),
      upper: terms.upper,
    }));
    const { view, world } = draw(modelOf(problem));
    const bounds = [{ column: 0, isUpper: true, value: 1 }];
    const regions = complete(regionsOf({ view, world, rounds: [{ bounds: [], cuts }], nodes: [[], bounds] }));
    const solutions = feasiblePoints(problem);
    expect(solutions.every((point) => holds(regions.nodes[0], point))).toBe(true);
    expect(solutions.every((point) => holds(regions.nodes[1], point) === point[0] <= 1)).toBe(true);
    for (const { piece } of regions.cuts) {
      if (columns === 2 || piece.length > 0) expect(holds(piece[0], event.from), `seed ${seed}`).toBe(true);
      pieces += Math.sign(piece.length);
    }
  }
  expect(pieces).toBeGreaterThan(8);
});
