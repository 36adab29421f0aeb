/** Seeded problems with the structure that these families look for, in many disguises. */
import type { Problem } from "../../../model/problem.ts";
import { Random } from "../../../model/random.ts";
import { problemFrom, type DenseRow } from "../../../testing/random-problems.ts";

function lineWith(length: number, entries: readonly (readonly [number, number])[]): number[] {
  const line = new Array<number>(length).fill(0);
  for (const [column, value] of entries) line[column] += value;
  return line;
}

/** One item without capacities. Period t has production in column 3t, a setup in 3t + 1 and stock in 3t + 2. */
export function lotSizing(demands: readonly number[], setupCost: number): Problem {
  const count = 3 * demands.length;
  const total = demands.reduce((sum, demand) => sum + demand);
  const rows = demands.flatMap((demand, period): DenseRow[] => {
    const at = 3 * period;
    const inherited: [number, number][] = period > 0 ? [[at - 1, 1]] : [];
    return [
      [demand, lineWith(count, [...inherited, [at, 1], [at + 2, -1]]), demand],
      [
        -Infinity,
        lineWith(count, [
          [at, 1],
          [at + 1, -total],
        ]),
        0,
      ],
    ];
  });
  return problemFrom({
    cost: demands.flatMap(() => [0, setupCost, 1]),
    rows,
    upper: demands.flatMap(() => [Infinity, 1, Infinity]),
    integer: demands.flatMap(() => [false, true, false]),
  });
}

/**
 * Flows with switches in a few dense rows, around a planted point. A switch may be a general integer, a capacity a
 * big M, and a flow may have a least amount or a bound of its own. With `whole`, the flows are integers too.
 */
export function switchedFlows(seed: number, whole = false): Problem {
  const random = new Random(seed);
  const chance = (share: number): boolean => random.next() < share;
  const arcs = whole ? random.integer(3, 4) : random.integer(4, 7);
  const [cost, upper, planted, rows]: [number[], number[], number[], DenseRow[]] = [[], [], [], []];
  for (let arc = 0; arc < arcs; arc++) {
    const capacity = random.integer(2, whole ? 5 : 20) + (whole || chance(0.6) ? 0 : 0.3);
    const units = chance(0.2) ? 3 : 1;
    const open = random.integer(0, units);
    const isLarge = chance(0.25);
    cost.push(random.integer(isLarge ? 0 : -4, 3), random.integer(2, 25));
    upper.push(whole || chance(0.3) ? capacity * units : Infinity, units);
    planted.push(open * random.integer(1, Math.floor(capacity)), open);
    rows.push([
      -Infinity,
      lineWith(2 * arcs, [
        [2 * arc, 1],
        [2 * arc + 1, isLarge ? -1e4 : -capacity],
      ]),
      0,
    ]);
    if (chance(0.2))
      rows.push([
        0,
        lineWith(2 * arcs, [
          [2 * arc, 1],
          [2 * arc + 1, -1],
        ]),
        Infinity,
      ]);
  }
  for (let node = random.integer(1, 3); node > 0; node--) {
    const line = cost.map((_, column) =>
      chance(column % 2 ? 0.2 : 0.7) ? random.integer(1, column % 2 ? 9 : 2) * (chance(0.35) ? -1 : 1) : 0,
    );
    const activity = line.reduce((sum, value, column) => sum + value * planted[column], 0);
    rows.push([chance(0.3) ? -Infinity : activity, line, chance(0.3) ? Infinity : activity + (chance(0.3) ? 1.5 : 0)]);
  }
  return problemFrom({ cost, rows, upper, integer: cost.map((_, column) => whole || column % 2 === 1) });
}

/** Binaries in conflicts of two or three, with weights. */
export function conflicts(seed: number): Problem {
  const random = new Random(seed);
  const count = random.integer(6, 10);
  const rows = Array.from({ length: 3 * count }, (): DenseRow => {
    const first = random.integer(0, count - 1);
    const others = Array.from(
      { length: random.next() < 0.2 ? 2 : 1 },
      () => (first + random.integer(1, count - 1)) % count,
    );
    const weight = random.integer(1, 3);
    return [
      -Infinity,
      lineWith(
        count,
        [first, ...others].map((column) => [column, weight]),
      ),
      weight,
    ];
  });
  return problemFrom({ cost: rows[0][1].map(() => -random.integer(4, 7)), rows, upper: 1, integer: true });
}

/**
 * The same problem in other variables, x = sign·x′ + shift: binaries are complemented, and other columns mirrored or
 * moved, so that negative bounds, bounds that are infinite below, and variable lower bounds all occur.
 */
export function disguised(problem: Problem, seed: number): Problem {
  const random = new Random(seed);
  const { start, index } = problem.matrix;
  const [value, cost] = [problem.matrix.value.slice(), problem.cost.slice()];
  const [columnLower, columnUpper] = [problem.columnLower.slice(), problem.columnUpper.slice()];
  const [rowLower, rowUpper] = [problem.rowLower.slice(), problem.rowUpper.slice()];
  for (let column = 0; column < problem.columnCount; column++) {
    const sign = random.next() < 0.35 ? -1 : 1;
    const staysBinary = problem.integer[column] && columnUpper[column] === 1 && random.next() < 0.9;
    const shift = staysBinary ? Number(sign < 0) : random.integer(-3, 3);
    const ends = [columnLower[column], columnUpper[column]].map((bound) => sign * (bound - shift) + 0);
    [columnLower[column], columnUpper[column]] = [Math.min(...ends), Math.max(...ends)];
    cost[column] *= sign;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      rowLower[index[entry]] -= value[entry] * shift;
      rowUpper[index[entry]] -= value[entry] * shift;
      value[entry] *= sign;
    }
  }
  return { ...problem, cost, columnLower, columnUpper, rowLower, rowUpper, matrix: { start, index, value } };
}
