/**
 * The clique table (Atamtürk, Nemhauser and Savelsbergh, 2000): sets of literals of which at most one is true.
 * The literal 2·j + v says that the binary column j has the value v.
 */
import type { Problem } from "../model/problem.ts";
import type { SparseMatrix } from "../model/sparse-matrix.ts";
import { FEASIBILITY_TOLERANCE } from "./domain.ts";

/** A knapsack's lighter items each form a clique with the heaviest; this many entries per row entry are kept. */
const EXTRA_ENTRIES_PER_ITEM = 8;
const NO_CLIQUES: readonly number[] = [];

export function literalOf(column: number, value: 0 | 1): number {
  return 2 * column + value;
}

/** How true a literal is at a point. */
export function literalValue(literal: number, point: Float64Array): number {
  return literal & 1 ? point[literal >> 1] : 1 - point[literal >> 1];
}

export class CliqueTable {
  readonly cliques: Int32Array[] = [];
  entryCount = 0;
  /** By literal, its cliques in ascending order. Built on demand. */
  private readonly membership: (number[] | undefined)[];
  private indexed = 0;

  constructor(columnCount: number) {
    this.membership = new Array<number[] | undefined>(2 * columnCount).fill(undefined);
  }

  /** The cliques that single rows imply under the given bounds. */
  static fromRows(problem: Problem, rows: SparseMatrix, lower: Float64Array, upper: Float64Array): CliqueTable {
    const table = new CliqueTable(problem.columnCount);
    const literals = new Int32Array(problem.columnCount);
    const weights = new Float64Array(2 * problem.columnCount);
    for (let side = 0; side < 2 * problem.rowCount; side++) {
      const row = side >> 1;
      const sign = side & 1 ? 1 : -1;
      let room = side & 1 ? problem.rowUpper[row] : -problem.rowLower[row];
      let count = 0;
      let heaviest = 0;
      let lightest = Infinity;
      for (let entry = rows.start[row]; entry < rows.start[row + 1] && room < Infinity; entry++) {
        const column = rows.index[entry];
        const coefficient = sign * rows.value[entry];
        room -= coefficient * (coefficient > 0 ? lower[column] : upper[column]);
        if (!problem.integer[column] || lower[column] !== 0 || upper[column] !== 1) continue;
        const literal = literalOf(column, coefficient > 0 ? 1 : 0);
        literals[count++] = literal;
        weights[literal] = Math.abs(coefficient);
        heaviest = Math.max(heaviest, weights[literal]);
        lightest = Math.min(lightest, weights[literal]);
      }
      room += FEASIBILITY_TOLERANCE * Math.max(1, heaviest);
      if (count < 2 || !(2 * heaviest > room)) continue;
      if (2 * lightest > room) table.add(literals.slice(0, count));
      else table.addKnapsack(literals.slice(0, count), weights, room);
    }
    return table;
  }

  add(literals: Int32Array): void {
    this.cliques.push(literals);
    this.entryCount += literals.length;
  }

  cliquesOf(literal: number): readonly number[] {
    for (; this.indexed < this.cliques.length; this.indexed++) {
      const clique = this.cliques[this.indexed];
      for (let member = 0; member < clique.length; member++)
        (this.membership[clique[member]] ??= []).push(this.indexed);
    }
    return this.membership[literal] ?? NO_CLIQUES;
  }

  /** Whether two literals cannot both be true. */
  areInConflict(first: number, second: number): boolean {
    if (first >> 1 === second >> 1) return first !== second;
    const these = this.cliquesOf(first);
    const those = this.cliquesOf(second);
    for (let here = 0, there = 0; here < these.length && there < those.length;) {
      if (these[here] === those[there]) return true;
      if (these[here] < those[there]) here++;
      else there++;
    }
    return false;
  }

  private addKnapsack(literals: Int32Array, weights: Float64Array, room: number): void {
    literals.sort((first, second) => weights[second] - weights[first] || first - second);
    let size = 1;
    while (size < literals.length && weights[literals[size - 1]] + weights[literals[size]] > room) size++;
    if (size < 2) return;
    this.add(literals.slice(0, size));
    let budget = EXTRA_ENTRIES_PER_ITEM * literals.length;
    for (let item = size; item < literals.length && budget > 0; item++) {
      while (size > 0 && weights[literals[size - 1]] + weights[literals[item]] <= room) size--;
      if (size === 0) return;
      this.add(Int32Array.of(literals[item], ...literals.subarray(0, size)));
      budget -= size + 1;
    }
  }
}
