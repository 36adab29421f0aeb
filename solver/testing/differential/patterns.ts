/** Models put together from the kinds of rows that modellers write, around a point that satisfies them all. */
import { times } from "../../bench/structures.ts";
import type { Random } from "../../model/random.ts";
import { addRow, isBinary, type Column, type Sample } from "./sample.ts";

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[random.integer(0, items.length - 1)];
}

/** Takes away the noise of binary arithmetic, so that a number is one that a person could have typed. */
export function decimal(value: number): number {
  const digits = 14;
  return Number(value.toPrecision(digits)) + 0;
}

/** The sizes of coefficients. "wide" ones range from 1e-4 to 1e7 within a row, which no scaling can undo. */
export const MAGNITUDES = {
  small: (random: Random) => random.integer(1, 6),
  large: (random: Random) => random.integer(1, 10 ** random.integer(1, 4)),
  decimal: (random: Random) => random.integer(1, 999) / 100,
  wide: (random: Random) => decimal(random.integer(1, 9) * 10 ** (random.next() < 0.7 ? 0 : random.integer(-4, 6))),
};

function drawColumn(random: Random, integerShare: number, openShare: number): { column: Column; value: number } {
  const integer = random.next() < integerShare;
  if (integer && random.next() < 0.5)
    return { column: { cost: 0, lower: 0, upper: 1, integer }, value: random.integer(0, 1) };
  const lower = random.next() < 0.7 ? 0 : random.integer(-9, 5);
  const upper = lower + pick(random, [2, 3, 5, 10, 10, 100, 1000]);
  const inside = integer ? random.integer(0, 6) : random.integer(0, 24) / 4;
  const value = random.next() < 0.3 ? lower : Math.min(upper, lower + inside);
  const isOpen = random.next() < openShare;
  const isFree = isOpen && random.next() < 0.4;
  return { column: { cost: 0, lower: isFree ? -Infinity : lower, upper: isOpen ? Infinity : upper, integer }, value };
}

export function patternedSample(random: Random, size: number, magnitude: (random: Random) => number): Sample {
  const integerShare = pick(random, [0, 0.4, 0.6, 0.8, 1, 1]);
  const [openShare, tightShare] = [pick(random, [0, 0, 0.2, 0.6]), pick(random, [0.1, 0.3, 0.9])];
  const drawn = times(size, () => drawColumn(random, integerShare, openShare));
  const [columns, point] = [drawn.map(({ column }) => column), drawn.map(({ value }) => value)];
  const sample: Sample = { sense: "minimize", offset: 0, columns, rows: [], sets: [] };
  const all = [...columns.keys()];
  const binaries = all.filter((column) => isBinary(columns[column]));
  const some = (from: number[], count: number): number[] => [...new Set(times(count, () => pick(random, from)))];
  const signed = (): number => magnitude(random) * (random.next() < 0.4 ? -1 : 1);
  const activity = (terms: number[][]): number =>
    decimal(terms.reduce((sum, [column, coefficient]) => sum + coefficient * point[column], 0));
  const room = (): number => (random.next() < tightShare ? 0 : magnitude(random));
  const atMost = (terms: number[][], spare = room()): void =>
    addRow(sample, -Infinity, terms, decimal(activity(terms) + spare));
  const atLeast = (terms: number[][], spare = room()): void =>
    addRow(sample, decimal(activity(terms) - spare), terms, Infinity);
  const equal = (terms: number[][]): void => addRow(sample, activity(terms), terms, activity(terms));
  const general = (count = random.integer(2, 8)): number[][] => some(all, count).map((column) => [column, signed()]);
  const ones = (): number[][] => some(binaries, random.integer(2, 5)).map((column) => [column, 1]);
  const patterns = [
    () => atMost(general()),
    () => atLeast(general()),
    () => atMost(general(size).map(([column, coefficient]) => [column, Math.abs(coefficient)])),
    () => equal(general(random.integer(2, 6))),
    () => pick(random, [atMost, atLeast])(general(random.integer(1, 2))),
    (terms = general()) => addRow(sample, decimal(activity(terms) - room()), terms, decimal(activity(terms) + room())),
  ];
  if (binaries.length > 0) {
    patterns.push(
      () => pick(random, [atMost, atLeast, equal])(ones(), 0),
      () => {
        const [trigger, bigM] = [pick(random, binaries), 10 ** random.integer(1, 7)];
        const terms = random.next() < 0.5 ? [[pick(random, all), 1]] : general(3);
        const limit = random.next() < 0.5 ? 0 : random.integer(-5, 10);
        const relaxing = activity(terms) > limit ? point[trigger] : random.integer(0, 1);
        addRow(sample, -Infinity, [...terms, [trigger, relaxing ? -bigM : bigM]], limit + (relaxing ? 0 : bigM));
      },
    );
  }
  const chosen = times(5, () => pick(random, patterns));
  times(random.integer(Math.ceil(size / 3), size), () => pick(random, chosen)());
  // Costs that push against the rows make them bind, and mostly keep open columns from running away.
  const freeShare = pick(random, [0, 0.3, 1]);
  for (const { lower, upper, coefficients } of sample.rows) {
    const dual = random.integer(upper < Infinity ? -2 : 0, lower > -Infinity ? 2 : 0);
    coefficients.forEach((coefficient, column) => {
      if (Math.abs(coefficient) <= 1e4 || !isBinary(columns[column])) columns[column].cost += dual * coefficient;
    });
  }
  for (const column of columns) {
    if (column.upper < Infinity && random.next() < freeShare) column.cost = random.next() < 0.2 ? 0 : signed();
    else if (column.lower > -Infinity) column.cost += random.integer(0, 3);
    column.cost = Math.abs(column.cost) < 1e-9 ? 0 : decimal(column.cost);
  }
  return sample;
}
