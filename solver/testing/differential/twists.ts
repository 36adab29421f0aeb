/** Changes that make a model awkward in the ways that real ones are. Some keep its optimum, some do not. */
import { times } from "../../bench/structures.ts";
import type { Random } from "../../model/random.ts";
import { decimal, pick } from "./patterns.ts";
import { addColumn, addRow, isBinary, isBoxed, type Row, type Sample } from "./sample.ts";

export type Twist = (sample: Sample, random: Random) => void;

const [SMALLEST_COEFFICIENT, LARGEST_COEFFICIENT] = [1e-4, 1e7];

function staysInRange(coefficients: readonly number[], factor: number): boolean {
  const sizes = coefficients.filter(Boolean).map((coefficient) => Math.abs(coefficient * factor));
  return sizes.every((size) => size >= SMALLEST_COEFFICIENT && size <= LARGEST_COEFFICIENT);
}

function scaled({ lower, upper, coefficients }: Row, factor: number): Row {
  const sides = [decimal(lower * factor), decimal(upper * factor)];
  const products = coefficients.map((coefficient) => decimal(coefficient * factor));
  return { lower: Math.min(...sides), upper: Math.max(...sides), coefficients: products };
}

/** Puts factor·x + shift in the place of x. */
function substitute(sample: Sample, at: number, factor: number, shift: number): void {
  const column = sample.columns[at];
  const ends = [column.lower, column.upper].map((bound) => decimal((bound - shift) / factor));
  sample.offset = decimal(sample.offset + column.cost * shift);
  Object.assign(column, { cost: decimal(column.cost * factor), lower: Math.min(...ends), upper: Math.max(...ends) });
  for (const row of sample.rows) {
    const moved = row.coefficients[at] * shift;
    [row.lower, row.upper] = [decimal(row.lower - moved), decimal(row.upper - moved)];
    row.coefficients[at] = decimal(row.coefficients[at] * factor);
  }
}

function someColumns({ columns }: Sample, random: Random, share: number): number[] {
  return [...columns.keys()].filter(() => random.next() < share);
}

export const TWISTS: Readonly<Record<string, Twist>> = {
  "scaled rows"(sample, random) {
    sample.rows = sample.rows.map((row) => {
      const factor = pick(random, [1, -1, 3, 7]) * 10 ** random.integer(-4, 6);
      return staysInRange(row.coefficients, factor) ? scaled(row, factor) : row;
    });
  },
  "scaled columns"(sample, random) {
    sample.columns.forEach(({ integer }, at) => {
      const factor = 10 ** random.integer(-3, 4);
      const coefficients = sample.rows.map((row) => row.coefficients[at]);
      if (!integer && staysInRange(coefficients, factor)) substitute(sample, at, factor, 0);
    });
  },
  "scaled costs"({ columns }, random) {
    const factor = pick(random, [1e-4, 0.01, 0.1, 0.37, 1e3, 1e5]);
    const costs = columns.map(({ cost }) => cost);
    if (staysInRange(costs, factor)) for (const column of columns) column.cost = decimal(column.cost * factor);
  },
  "uneven costs"({ columns }, random) {
    for (const column of columns) column.cost = decimal(column.cost * (1 + random.integer(0, 999) / 1e4));
  },
  "moved columns"(sample, random) {
    for (const at of someColumns(sample, random, 0.3))
      substitute(sample, at, pick(random, [1, -1]), pick(random, [0, 1, -3, 50]));
  },
  "larger big M"(sample, random) {
    const bigM = 10 ** random.integer(4, 7);
    for (const { lower, upper, coefficients } of sample.rows) {
      const switches = (value: number, at: number): boolean => value < -1 && isBinary(sample.columns[at]);
      if (lower === -Infinity && upper === 0 && coefficients.some(switches))
        coefficients[coefficients.findIndex(switches)] = -bigM;
    }
  },
  "parallel lines"(sample, random) {
    for (const at of someColumns(sample, random, 0.15)) {
      const [column, factor] = [sample.columns[at], pick(random, [1, 1, -1, 2, 0.5])];
      const cost = decimal(column.cost * factor + pick(random, [0, 0, 1]));
      const integer = column.integer && random.next() < 0.8;
      addColumn(sample, { ...column, cost, integer }, (row) => row.coefficients[at] * factor);
    }
    sample.rows.push(scaled(pick(random, sample.rows), pick(random, [1, -1, 2])));
  },
  "implied rows"({ rows }, random) {
    times(3, () => {
      const [first, second] = [pick(random, rows), pick(random, rows)];
      const coefficients = first.coefficients.map((value, at) => decimal(value + second.coefficients[at]));
      rows.push({
        lower: decimal(first.lower + second.lower),
        upper: decimal(first.upper + second.upper),
        coefficients,
      });
    });
  },
  "bounds as rows"(sample, random) {
    for (const at of someColumns(sample, random, 0.3)) {
      const column = sample.columns[at];
      if (!isBoxed(column)) continue;
      addRow(sample, column.lower, [[at, 1]], column.upper);
      [column.lower, column.upper] = [-Infinity, Infinity];
    }
  },
  "objective as a row"(sample, random) {
    const terms = sample.columns.map(({ cost }, at) => [at, cost]);
    for (const column of sample.columns) column.cost = 0;
    const total = addColumn(sample, { cost: 1, lower: -Infinity, upper: Infinity, integer: random.next() < 0.2 });
    addRow(sample, pick(random, [0, -Infinity]), [...terms, [total, -1]], 0);
  },
  "slack columns"(sample, random) {
    for (const row of sample.rows.filter(({ upper }) => upper < Infinity && random.next() < 0.4)) {
      const slack = { cost: 0, lower: 0, upper: decimal(row.upper - row.lower), integer: random.next() < 0.2 };
      addColumn(sample, slack, (other) => Number(other === row));
      row.lower = row.upper;
    }
  },
  "dropped bounds"(sample, random) {
    for (const at of someColumns(sample, random, 0.2)) {
      if (random.next() < 0.7) sample.columns[at].upper = Infinity;
      else sample.columns[at].lower = -Infinity;
    }
  },
  "fractional bounds"(sample, random) {
    for (const at of someColumns(sample, random, 0.3)) sample.columns[at].upper += 0.5;
    for (const at of someColumns(sample, random, 0.3)) sample.columns[at].lower -= 0.25;
  },
  "changed types"(sample, random) {
    for (const at of someColumns(sample, random, 0.25)) sample.columns[at].integer = !sample.columns[at].integer;
  },
  "moved sides"({ rows }, random) {
    times(2, () => {
      const [row, shift] = [pick(random, rows), pick(random, [-5, -1, -0.5, 0.01, 1, 2, 20])];
      [row.lower, row.upper] = [decimal(row.lower + shift), decimal(row.upper + shift)];
    });
  },
};

/** Only boxed columns take part, so that the conditions can be written with binaries for HiGHS. */
export function addConditions(sample: Sample, random: Random): void {
  const { columns } = sample;
  const boxed = [...columns.keys()].filter((at) => isBoxed(columns[at]));
  const binaries = boxed.filter((at) => isBinary(columns[at]));
  if (boxed.length === 0) return;
  times(random.integer(1, 4), () => {
    const kind = pick(random, ["set", "semiContinuous", "indicator"]);
    const [column, row] = [columns[pick(random, boxed)], pick(random, sample.rows)];
    if (kind === "set") {
      const members = [...new Set(times(random.integer(2, 5), () => pick(random, boxed)))];
      sample.sets.push({ order: pick(random, [1, 2] as const), members });
    } else if (kind === "semiContinuous" && column.upper > 1) {
      Object.assign(column, { semiContinuous: true, lower: Math.max(column.lower, random.integer(1, column.upper)) });
    } else if (binaries.length > 0 && row.coefficients.every((value, at) => value === 0 || boxed.includes(at))) {
      row.when = { variable: pick(random, binaries), equals: pick(random, [0, 1] as const) };
    }
  });
}

export function maximizeInstead(sample: Sample): void {
  sample.sense = "maximize";
  sample.offset = 0 - sample.offset;
  for (const column of sample.columns) column.cost = 0 - column.cost;
}
