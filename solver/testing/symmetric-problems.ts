import type { Problem } from "../model/problem.ts";
import { Random } from "../model/random.ts";
import { problemFrom, type DenseRow } from "./random-problems.ts";

/**
 * A table of columns whose lines are interchangeable: all ways round, or only by turning. Each row comes with its
 * images. The last column of each line may be continuous, and the others binary or general.
 */
export function symmetricMip(seed: number, lines: number, width: number): Problem {
  const random = new Random(seed);
  const [onlyTurns, top, isMixed] = [random.next() < 0.5, random.next() < 0.7 ? 1 : 2, random.next() < 0.3];
  const draw = (least: number, most: number): number[] =>
    Array.from({ length: width }, () => random.integer(least, most));
  const table = <Cell>(cell: (line: number, place: number) => Cell): Cell[] =>
    Array.from({ length: lines * width }, (_, column) => cell(Math.floor(column / width), column % width));
  const rows: DenseRow[] = [];
  const add = (coefficients: number[], share: number): void =>
    void rows.push([
      -Infinity,
      coefficients,
      share * top * coefficients.reduce((sum, entry) => sum + Math.max(entry, 0), 0),
    ]);
  for (let pattern = random.integer(1, 2); pattern > 0; pattern--) {
    const [own, other, share] = [draw(0, 9), draw(-2, 5), 0.3 + 0.3 * random.next()];
    for (let first = 0; first < lines; first++) {
      for (let step = 1; step < (onlyTurns ? 2 : lines); step++) {
        const second = (first + step) % lines;
        add(
          table((line, place) => (line === first ? own[place] : line === second ? other[place] : 0)),
          share,
        );
      }
    }
  }
  for (let shared = 0; shared < width; shared++)
    if (random.next() < 0.6)
      add(
        table((_, place) => (place === shared ? 2 : 0)),
        0.3 + 0.5 * random.next(),
      );
  const cost = draw(-9, -1);
  return problemFrom({
    cost: table((_, place) => cost[place]),
    rows,
    upper: table(() => top),
    integer: table((_, place) => !isMixed || place < width - 1),
  });
}
