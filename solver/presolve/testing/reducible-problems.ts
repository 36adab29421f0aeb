/** Random problems full of what presolve looks for: short lines, multiples, nested rows, ties and tight sides. */
import type { Problem } from "../../model/problem.ts";
import { Random } from "../../model/random.ts";
import { type DenseRow, problemFrom } from "../../testing/random-problems.ts";

export interface ReducibleShape {
  integerShare: number;
  /** With every column boxed and integer, the problem can be enumerated. */
  boxed?: boolean;
  mostColumns?: number;
  /** Spreads the coefficients over about 1e-4 to 1e7. */
  badlyScaled?: boolean;
}

function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[random.integer(0, items.length - 1)];
}

function randomLines(random: Random, columnCount: number): number[][] {
  const lines: number[][] = [];
  const sizes = pick(random, [[1], [1, 1, 1, -1], [1, -1, 2, -2, 3], [1, 2, 3, 4, 6, -1, -3, -5, 0.5, 12, -20]]);
  const longest = random.integer(3, 7);
  for (let rows = random.integer(1, columnCount + 1); rows > 0; rows--) {
    const factor = pick(random, [1, 1, -1, 2, -0.5]);
    const copies = lines.length > 0 && random.next() < 0.2;
    const line = copies ? pick(random, lines).map((value) => value * factor) : new Array(columnCount).fill(0);
    for (let entries = copies ? random.integer(0, 2) : random.integer(2, longest); entries > 0; entries--) {
      line[random.integer(0, columnCount - 1)] = pick(random, sizes);
    }
    lines.push(line);
  }
  return lines;
}

export function reducibleProblem(seed: number, shape: ReducibleShape): Problem {
  const random = new Random(seed);
  const columnCount = random.integer(3, shape.mostColumns ?? 14);
  const lines = randomLines(random, columnCount);
  const binaryShare = pick(random, [0.2, 0.7, 1]);
  const costSign = pick(random, [0, 0, 1, -1]);
  const [cost, lower, upper, point, integer]: number[][] = [[], [], [], [], []];
  for (let column = 0; column < columnCount; column++) {
    integer.push(Number(random.next() < shape.integerShare));
    const isBinary = integer[column] === 1 && random.next() < binaryShare;
    const from = isBinary || random.next() < 0.6 ? 0 : random.integer(-3, 2);
    const to = from + (isBinary ? 1 : random.integer(random.next() < 0.1 ? 0 : 1, shape.boxed ? 3 : 9));
    point.push(pick(random, [from, from, to, random.integer(from, to)]));
    lower.push(isBinary || shape.boxed || random.next() < 0.9 ? from : -Infinity);
    upper.push(isBinary || shape.boxed || random.next() < 0.65 ? to : Infinity);
    cost.push(random.next() < 0.2 ? 0 : costSign ? costSign * random.integer(1, 9) : random.integer(-4, 7));
    if (column === 0 || random.next() > 0.15) continue;
    const [model, factor] = [random.integer(0, column - 1), pick(random, [1, 1, -1, 2, -3])];
    for (const line of lines) line[column] = line[model] * factor;
    if (random.next() < 0.5) cost[column] = cost[model] * factor;
  }
  const [equationShare, room] = [pick(random, [0, 0.15, 0.5]), random.integer(1, 6)];
  const unit = cost.map((_, column) => (shape.badlyScaled && !integer[column] ? 10 ** random.integer(-2, 3) : 1));
  const rows = lines.map((line): DenseRow => {
    const miss = random.next() < 0.02 ? random.integer(-2, 2) : 0;
    const activity = line.reduce((sum, value, column) => sum + value * point[column], miss);
    const spare = (): number => random.integer(0, room) + (random.next() < 0.15 ? 0.5 : 0);
    const form = random.next() < equationShare ? "=" : pick(random, ["≤", "≤", "≥", "≥", "range"]);
    const least = form === "=" ? activity : form === "≤" ? -Infinity : activity - spare();
    const most = form === "=" ? activity : form === "≥" ? Infinity : activity + spare();
    const factor = shape.badlyScaled ? 10 ** random.integer(-2, 3) : 1;
    return [least * factor, line.map((value, column) => value * factor * unit[column]), most * factor];
  });
  return problemFrom({
    cost: cost.map((value, column) => value * unit[column]),
    lower: lower.map((value, column) => value / unit[column]),
    upper: upper.map((value, column) => value / unit[column]),
    rows,
    integer,
    offset: random.integer(-2, 2),
  });
}

/** A feasible problem with an optimum, often at a single point, whose rows mix coefficients from 1e-4 to 1e7. */
export function illConditionedProblem(seed: number, integerShare: number): Problem {
  const random = new Random(seed);
  const integer = Array.from({ length: random.integer(2, 7) }, () => random.next() < integerShare);
  const lower = integer.map(() => pick(random, [0, 0, 0, 0, 0, -1, -3]));
  const upper = lower.map((from, at) => from + pick(random, integer[at] ? [1, 1, 1, 2, 5] : [1, 100, 1e4, Infinity]));
  const point = lower.map((from, at) => {
    if (random.next() < 0.4) return from;
    return integer[at] ? random.integer(from, upper[at]) : Math.min(upper[at], from + random.integer(0, 100) / 10);
  });
  const size = (): number =>
    random.next() < 0.55 ? random.integer(1, 9) : Number(`${random.integer(100, 999)}e${random.integer(-6, 4)}`);
  const rows = Array.from({ length: random.integer(1, 6) }, (): DenseRow => {
    const line = point.map(() => 0);
    for (let entries = random.integer(2, 4); entries > 0; entries--) {
      line[random.integer(0, line.length - 1)] = pick(random, [1, -1]) * size();
    }
    const activity = line.reduce((sum, value, column) => sum + value * point[column], 0);
    const [form, spare] = [random.next(), random.next() < 0.4 ? 0 : size()];
    if (form < 0.2) return [activity, line, activity];
    return form < 0.6 ? [activity - spare, line, Infinity] : [-Infinity, line, activity + spare];
  });
  const cost = upper.map((bound) => random.integer(bound === Infinity ? 0 : -9, 9));
  return problemFrom({ cost, rows, lower, upper, integer });
}
