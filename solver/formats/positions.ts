/** Where the parts of a model stand in its text, for an editor. */
import type { Model } from "../model/model.ts";
import type { Source } from "./source.ts";

/** Parallel arrays, by row or by column, in the units of a Diagnostic. Line 0 means that the text does not say. */
export interface Places {
  readonly line: Int32Array;
  readonly column: Int32Array;
  readonly length: Int32Array;
}

export interface SourcePositions {
  /** A row's name where it is declared, or the first word of a row that has none. */
  readonly rows: Places;
  /** A column's first mention. */
  readonly columns: Places;
  /** The column's name in the statement that last set its lower bound. */
  readonly lowerBounds: Places;
  readonly upperBounds: Places;
  /** The column's name where it is made integer. */
  readonly integers: Places;
  /** The column's name where it is made semi-continuous. */
  readonly semiContinuous: Places;
  /** By special ordered set: its type, S1 or S2. */
  readonly sets: Places;
  /** The row's name under RHS, in MPS only. */
  readonly rightSides: Places;
}

type Part = keyof SourcePositions;

export class PositionRecorder {
  private readonly marks: { part: Part; index: number; start: number; end: number }[] = [];

  mark(part: Part, index: number, start: number, end: number): void {
    this.marks.push({ part, index, start, end });
  }

  resolve(source: Source, { rowCount, columnCount, sets }: Model): SourcePositions {
    const positions = {
      rows: emptyPlaces(rowCount),
      columns: emptyPlaces(columnCount),
      lowerBounds: emptyPlaces(columnCount),
      upperBounds: emptyPlaces(columnCount),
      integers: emptyPlaces(columnCount),
      semiContinuous: emptyPlaces(columnCount),
      sets: emptyPlaces(sets.length),
      rightSides: emptyPlaces(rowCount),
    };
    const locate = source.locator();
    for (const { part, index, start, end } of this.marks.sort((first, second) => first.start - second.start)) {
      const { line, column } = locate(start);
      positions[part].line[index] = line;
      positions[part].column[index] = column;
      positions[part].length[index] = end - start;
    }
    return positions;
  }
}

export function emptyPlaces(count: number): Places {
  return { line: new Int32Array(count), column: new Int32Array(count), length: new Int32Array(count) };
}
