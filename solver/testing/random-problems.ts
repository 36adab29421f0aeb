/** Small problems for tests: written out by hand, or drawn from a seed. The same seed gives the same problem. */
import type { Model } from "../model/model.ts";
import type { Condition, Problem } from "../model/problem.ts";
import { Random } from "../model/random.ts";
import { matrixFromLines } from "../model/sparse-matrix.ts";

/** lower ≤ coefficients·x ≤ upper, as `[lower, coefficients, upper]`. Missing trailing coefficients are zero. */
export type DenseRow = readonly [lower: number, coefficients: readonly number[], upper: number];

export interface DenseProblem {
  cost: readonly number[];
  rows: readonly DenseRow[];
  /** One value for all columns, or one each. The defaults are 0, Infinity and continuous. */
  lower?: number | readonly number[];
  upper?: number | readonly number[];
  integer?: boolean | readonly (boolean | number)[];
  offset?: number;
  conditions?: readonly Condition[];
}

export function problemFrom(dense: DenseProblem): Problem {
  const { cost, rows, lower = 0, upper = Infinity, integer = false, offset = 0, conditions = [] } = dense;
  const spread = (given: number | boolean | readonly (number | boolean)[]): number[] =>
    cost.map((_, column) => Number(typeof given === "object" ? given[column] : given));
  const columns = cost.map((_, column) => {
    const used = [...rows.keys()].filter((row) => rows[row][1][column]);
    return { index: Int32Array.from(used), value: Float64Array.from(used, (row) => rows[row][1][column]) };
  });
  return {
    columnCount: cost.length,
    rowCount: rows.length,
    cost: Float64Array.from(cost),
    offset,
    columnLower: Float64Array.from(spread(lower)),
    columnUpper: Float64Array.from(spread(upper)),
    rowLower: Float64Array.from(rows, (row) => row[0]),
    rowUpper: Float64Array.from(rows, (row) => row[2]),
    matrix: matrixFromLines(columns),
    integer: Uint8Array.from(spread(integer)),
    conditions,
  };
}

/** The problem as a model with columns x0, x1, … and rows r0, r1, …. Of its conditions, only sets carry over. */
export function modelOf(problem: Problem): Model {
  const { conditions, ...program } = problem;
  return {
    ...program,
    name: "test",
    sense: "minimize",
    objectiveName: "cost",
    columnNames: Array.from(problem.cost, (_, column) => `x${column}`),
    rowNames: Array.from(problem.rowLower, (_, row) => `r${row}`),
    semiContinuous: new Uint8Array(problem.columnCount),
    sets: conditions.map((condition, position) => {
      if (condition.kind !== "set") throw new Error(`modelOf cannot express a ${condition.kind} condition`);
      return { name: `s${position}`, order: condition.order, columns: condition.columns, weights: condition.weights };
    }),
    indicators: [],
  };
}

export interface RandomShape {
  columns?: number;
  rows?: number;
  /** The share of nonzero coefficients, in the kinds that have no structure of their own. */
  density?: number;
}

/**
 * "boxed", "mixedBounds", "degenerate" and "badlyScaled" have an optimum; "infeasible" and "unbounded" are what they
 * say; "arbitrary" may be anything.
 */
export const LP_KINDS = [
  "boxed",
  "mixedBounds",
  "degenerate",
  "badlyScaled",
  "infeasible",
  "unbounded",
  "arbitrary",
] as const;
export type LpKind = (typeof LP_KINDS)[number];

/** These have only bounded integer columns, few enough by default to enumerate. */
export const PURE_INTEGER_KINDS = ["knapsack", "packing", "partitioning", "covering", "binary", "general"] as const;
/** All have an optimum, except that "binary", "general" and "mixed" are now and then infeasible. */
export const MIP_KINDS = [...PURE_INTEGER_KINDS, "fixedCharge", "mixed"] as const;
export type MipKind = (typeof MIP_KINDS)[number];

interface Draft {
  cost: number[];
  rows: [number, number[], number][];
  lower: number[];
  upper: number[];
  integer: boolean[];
}

function times<Item>(count: number, make: (position: number) => Item): Item[] {
  return Array.from({ length: count }, (_, position) => make(position));
}

function dot(coefficients: readonly number[], point: readonly number[]): number {
  return coefficients.reduce((sum, coefficient, column) => sum + coefficient * point[column], 0);
}

function sparseLine(random: Random, length: number, density: number, largest: number): number[] {
  const draw = (): number => random.integer(1, largest) * (random.next() < 0.4 ? -1 : 1);
  const line = times(length, () => (random.next() < density ? draw() : 0));
  line[random.integer(0, length - 1)] = draw();
  return line;
}

/** An equation, a range or an inequality that `value` satisfies with at most `room` to spare. */
function sidesAround(random: Random, value: number, room: number, equationShare: number): [number, number] {
  if (random.next() < equationShare) return [value, value];
  const [lower, upper] = [value - random.integer(0, room), value + random.integer(0, room)];
  const form = random.next();
  return form < 0.2 ? [lower, upper] : form < 0.6 ? [lower, Infinity] : [-Infinity, upper];
}

/** A multiplier whose sign the finite sides allow. */
function multiplierFor(random: Random, lower: number, upper: number, largest: number): number {
  return random.integer(upper < Infinity ? -largest : 0, lower > -Infinity ? largest : 0);
}

/** Plants a feasible point and a feasible dual point, so that there is an optimum. */
function plantedProgram(random: Random, shape: Required<RandomShape>, room: number, boxed: boolean): Draft {
  const point = times(shape.columns, () => random.integer(-2, 4));
  const bounds = point.map((value) => {
    if (boxed) return [value - random.integer(0, 2), value + random.integer(0, 3)];
    return random.next() < 0.15 ? [-Infinity, Infinity] : sidesAround(random, value, room, 0.03);
  });
  const rows: Draft["rows"] = times(shape.rows, () => {
    const line = sparseLine(random, shape.columns, shape.density, room === 0 ? 2 : 9);
    const [lower, upper] = sidesAround(random, dot(line, point), 2 * room, 0.2);
    return [lower, line, upper];
  });
  const duals = rows.map(([lower, , upper]) => multiplierFor(random, lower, upper, room + 1));
  const cost = bounds.map(([lower, upper], column) =>
    rows.reduce((sum, row, at) => sum + duals[at] * row[1][column], multiplierFor(random, lower, upper, 2 * room + 1)),
  );
  const [lower, upper] = [bounds.map((pair) => pair[0]), bounds.map((pair) => pair[1])];
  return { cost, rows, lower, upper, integer: point.map(() => false) };
}

/** Multiplies rows and continuous columns by powers of ten, which spreads coefficients over about 1e-4 to 1e7. */
function scaleBadly(random: Random, draft: Draft): void {
  draft.cost.forEach((_, column) => {
    if (draft.integer[column]) return;
    const factor = 10 ** random.integer(-2, 3);
    draft.cost[column] *= factor;
    draft.lower[column] /= factor;
    draft.upper[column] /= factor;
    for (const row of draft.rows) row[1][column] *= factor;
  });
  draft.rows = draft.rows.map(([lower, line, upper]) => {
    const factor = 10 ** random.integer(-2, 3);
    return [lower * factor, line.map((value) => value * factor), upper * factor];
  });
}

/** Adds a row that a sum of up to three others contradicts. */
function contradict(random: Random, draft: Draft): void {
  const sum = draft.cost.map(() => 0);
  let limit = 0;
  for (let count = 0; count < 3; count++) {
    const [lower, line, upper] = draft.rows[random.integer(0, draft.rows.length - 1)];
    line.forEach((value, column) => (sum[column] += upper < Infinity ? value : -value));
    limit += upper < Infinity ? upper : -lower;
  }
  draft.rows.push([limit + 1, sum, Infinity]);
}

/** Drops every side that blocks a random direction, and makes that direction pay. */
function openRay(random: Random, draft: Draft): void {
  const ray = sparseLine(random, draft.cost.length, 0.3, 2);
  ray.forEach((step, column) => {
    if (step > 0) draft.upper[column] = Infinity;
    if (step < 0) draft.lower[column] = -Infinity;
    if (step !== 0) draft.cost[column] = -Math.sign(step) * random.integer(1, 5);
  });
  for (const row of draft.rows) {
    if (dot(row[1], ray) > 0) row[2] = Infinity;
    if (dot(row[1], ray) < 0) row[0] = -Infinity;
  }
}

/** A random LP. Without a kind, the seeds take the kinds in turn. */
export function randomLp(seed: number, kind = LP_KINDS[seed % LP_KINDS.length], shape: RandomShape = {}): Problem {
  const random = new Random(seed);
  const { columns = random.integer(2, 12), rows = random.integer(1, 10), density = 0.15 + 0.5 * random.next() } = shape;
  const draft = plantedProgram(random, { columns, rows, density }, kind === "degenerate" ? 0 : 3, kind === "boxed");
  if (kind === "badlyScaled") scaleBadly(random, draft);
  if (kind === "infeasible") contradict(random, draft);
  if (kind === "unbounded") openRay(random, draft);
  if (kind === "arbitrary") {
    draft.cost = draft.cost.map(() => random.integer(-5, 5));
    for (const row of draft.rows) {
      const shift = random.integer(-3, 3);
      row[0] += shift;
      row[2] += shift;
    }
  }
  return problemFrom(draft);
}

function knapsack(random: Random, { columns, rows }: Required<RandomShape>): DenseProblem {
  const weights = times(Math.ceil(rows / 2), () => times(columns, () => random.integer(3, 40)));
  const capacity = (line: number[]): number => Math.floor(line.reduce((a, b) => a + b) * (0.3 + 0.3 * random.next()));
  return {
    cost: weights[0].map((weight) => -weight - random.integer(0, 15)),
    rows: weights.map((line) => [-Infinity, line, capacity(line)]),
    upper: 1,
    integer: true,
  };
}

function setProblem(random: Random, kind: MipKind, { columns, rows, density }: Required<RandomShape>): DenseProblem {
  const planted = Math.ceil(columns / 4);
  const lines = times(rows, () => {
    const line = sparseLine(random, columns, density, 1).map(Math.abs);
    if (kind === "partitioning") line.fill(0, 0, planted)[random.integer(0, planted - 1)] = 1;
    return line;
  });
  const size = (column: number): number => lines.filter((line) => line[column]).length;
  const premium = (column: number): number => (kind === "partitioning" && column < planted ? 6 : 0);
  const sign = kind === "packing" ? -1 : 1;
  return {
    cost: times(columns, (column) => sign * (2 * size(column) + premium(column) + random.integer(1, 6))),
    rows: lines.map((line) => [kind === "packing" ? -Infinity : 1, line, kind === "covering" ? Infinity : 1]),
    upper: 1,
    integer: true,
  };
}

/** Node 0 supplies the others. Arc k has the flow column 2k and the switch column 2k + 1. */
function fixedCharge(random: Random, { columns, rows }: Required<RandomShape>): DenseProblem {
  const nodes = Math.max(2, Math.ceil(rows / 2) + 1);
  const arcs = Math.max(nodes, Math.ceil(columns / 2));
  const demand = times(nodes, (node) => (node === 0 ? 0 : random.integer(1, 9)));
  const total = demand.reduce((a, b) => a + b);
  const balance = times(nodes, () => times(2 * arcs, () => 0));
  const links = times(arcs, (arc): DenseRow => {
    const spanning = arc < nodes - 1;
    const head = spanning ? arc + 1 : random.integer(1, nodes - 1);
    const tail = spanning ? random.integer(0, arc) : (head + random.integer(1, nodes - 1)) % nodes;
    balance[head][2 * arc] = 1;
    balance[tail][2 * arc] = -1;
    const line = times(2 * arcs, () => 0);
    line[2 * arc] = 1;
    line[2 * arc + 1] = spanning || random.next() < 0.4 ? -total * 10 ** random.integer(0, 2) : -random.integer(3, 15);
    return [-Infinity, line, 0];
  });
  return {
    cost: times(2 * arcs, (column) => (column % 2 ? random.integer(5, 40) : random.integer(1, 6))),
    rows: [...balance.slice(1).map((line, at): DenseRow => [demand[at + 1], line, demand[at + 1]]), ...links],
    upper: times(2 * arcs, (column) => (column % 2 ? 1 : Infinity)),
    integer: times(2 * arcs, (column) => column % 2 === 1),
  };
}

function unstructured(random: Random, kind: MipKind, shape: Required<RandomShape>): DenseProblem {
  const integer = times(shape.columns, () => kind !== "mixed" || random.next() < 0.6);
  const lower = integer.map(() => (kind === "binary" || random.next() < 0.7 ? 0 : random.integer(-3, 1)));
  const upper = lower.map((from, at) => from + (kind === "binary" ? 1 : random.integer(1, integer[at] ? 4 : 12)));
  const point = lower.map((from, column) => random.integer(from, upper[column]));
  const rows = times(shape.rows, (): DenseRow => {
    const line = sparseLine(random, shape.columns, shape.density, random.next() < 0.3 ? 1 : 9);
    const miss = random.next() < 0.04 ? random.integer(-3, 3) : 0;
    const [least, most] = sidesAround(random, dot(line, point) + miss, 4, 0.12);
    return [least, line, most];
  });
  return { cost: integer.map(() => random.integer(-9, 9)), rows, lower, upper, integer };
}

/** A random MIP. Without a kind, the seeds take the kinds in turn. */
export function randomMip(seed: number, kind = MIP_KINDS[seed % MIP_KINDS.length], shape: RandomShape = {}): Problem {
  const random = new Random(seed);
  const {
    columns = kind === "general" ? random.integer(3, 7) : random.integer(6, 13),
    rows = random.integer(2, 8),
    density = 0.25 + 0.35 * random.next(),
  } = shape;
  const chosen = { columns, rows, density };
  if (kind === "knapsack") return problemFrom(knapsack(random, chosen));
  if (kind === "fixedCharge") return problemFrom(fixedCharge(random, chosen));
  if (kind === "binary" || kind === "general" || kind === "mixed")
    return problemFrom(unstructured(random, kind, chosen));
  return problemFrom(setProblem(random, kind, chosen));
}

/** A random MIP that `feasiblePoints` can enumerate. */
export function randomPureInteger(seed: number, shape: RandomShape = {}): Problem {
  return randomMip(seed, PURE_INTEGER_KINDS[seed % PURE_INTEGER_KINDS.length], shape);
}
