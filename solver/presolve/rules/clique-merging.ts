/**
 * Clique merging (Achterberg, Bixby, Gu, Rothberg and Weninger, 2020). A row that allows at most one of its literals is
 * extended by literals that conflict with all of them, and the rows of that kind which it then contains are dropped.
 */
import { transpose } from "../../model/sparse-matrix.ts";
import type { Task } from "../../model/task.ts";
import { CliqueTable, literalOf } from "../../propagation/cliques.ts";
import { type Extract, extract } from "../extract.ts";
import { sweep } from "../sweep.ts";
import type { Workspace } from "../workspace.ts";
import { onlySide } from "./coefficient-strengthening.ts";

const BASE_BUDGET = 1_000_000;
const BUDGET_PER_ENTRY = 30;
/** Extensions may add this share of the matrix's entries, beyond those of the rows that they replace. */
const MOST_GROWTH = 0.1;
const LEAST_GROWTH_ALLOWED = 100;

/** The direction of the side of an inequality that says "at most one of these literals", otherwise 0. */
function packingSide(work: Workspace, row: number): number {
  const side = onlySide(work, row);
  if (side === 0) return 0;
  const { start, end, index, value } = work.rows;
  let room = side * work.side(row, side);
  for (let entry = start[row]; entry < end[row]; entry++) {
    if (Math.abs(value[entry]) !== 1 || !work.isBinary(index[entry])) return 0;
    if (side * value[entry] < 0) room++;
  }
  return room === 1 && end[row] - start[row] >= 2 ? side : 0;
}

class CliqueMerging {
  private readonly work: Workspace;
  private readonly sides: Int8Array;
  private readonly copy: Extract;
  private readonly table: CliqueTable;
  private readonly literalStamps: Int32Array;
  private readonly cliqueStamps: Int32Array;
  private stamp = 0;
  private readonly hits: Int32Array;
  private spareEntries: number;

  constructor(work: Workspace, sides: Int8Array) {
    this.work = work;
    this.sides = sides;
    this.copy = extract(work);
    const { problem } = this.copy;
    const rows = transpose(problem.matrix, problem.rowCount);
    this.table = CliqueTable.fromRows(problem, rows, problem.columnLower, problem.columnUpper);
    this.literalStamps = new Int32Array(2 * problem.columnCount);
    this.cliqueStamps = new Int32Array(this.table.cliques.length);
    this.hits = new Int32Array(work.rowCount);
    this.spareEntries = LEAST_GROWTH_ALLOWED + MOST_GROWTH * rows.index.length;
  }

  visit(row: number): void {
    if (this.sides[row] === 0) return;
    this.work.tally.credit("Clique merging");
    if (this.spareEntries > 0) this.extend(row);
    this.dropContainedRows(row);
  }

  private extend(row: number): void {
    const { work, table } = this;
    const { start, end, index, value } = work.rows;
    const members: number[] = [];
    for (let entry = start[row]; entry < end[row]; entry++) {
      members.push(literalOf(this.copy.newColumn[index[entry]], this.sides[row] * value[entry] > 0 ? 1 : 0));
    }
    const loneliest = members.reduce((best, each) =>
      table.cliquesOf(each).length < table.cliquesOf(best).length ? each : best,
    );
    let candidates = this.neighboursOutside(loneliest, members);
    for (let at = 0; at < members.length && candidates.length > 0; at++) {
      if (members[at] !== loneliest) candidates = this.conflicting(candidates, members[at]);
    }
    if (candidates.length > 0) work.tally.strengthenedRows++;
    while (candidates.length > 0) {
      const literal = candidates[0];
      this.addLiteral(row, literal);
      const others = candidates.filter((other) => other >> 1 !== literal >> 1);
      candidates = this.conflicting(others, literal);
    }
  }

  private neighboursOutside(literal: number, members: readonly number[]): number[] {
    const { literalStamps, table } = this;
    const stamp = ++this.stamp;
    for (const member of members) literalStamps[member] = literalStamps[member ^ 1] = stamp;
    const neighbours: number[] = [];
    for (const number of table.cliquesOf(literal)) {
      const clique = table.cliques[number];
      this.work.meter.add(clique.length);
      for (let at = 0; at < clique.length; at++) {
        if (literalStamps[clique[at]] !== stamp) neighbours.push(clique[at]);
        literalStamps[clique[at]] = stamp;
      }
    }
    return neighbours;
  }

  /** The candidates that share a clique with the literal. */
  private conflicting(candidates: readonly number[], literal: number): number[] {
    const { cliqueStamps, table } = this;
    const stamp = ++this.stamp;
    for (const number of table.cliquesOf(literal)) cliqueStamps[number] = stamp;
    this.work.meter.add(table.cliquesOf(literal).length);
    return candidates.filter((candidate) => {
      const cliques = table.cliquesOf(candidate);
      this.work.meter.add(1 + cliques.length);
      for (let at = 0; at < cliques.length; at++) if (cliqueStamps[cliques[at]] === stamp) return true;
      return false;
    });
  }

  private addLiteral(row: number, literal: number): void {
    const { work } = this;
    const side = this.sides[row];
    work.addToCoefficient(row, this.copy.originalColumn[literal >> 1], literal & 1 ? side : -side);
    if (!(literal & 1)) work.shiftSides(row, -side);
    work.tally.current.changes++;
    this.spareEntries--;
  }

  private dropContainedRows(row: number): void {
    const { work, sides, hits } = this;
    const { rows, columns } = work;
    const touched: number[] = [];
    for (let entry = rows.start[row]; entry < rows.end[row]; entry++) {
      const column = rows.index[entry];
      const polarity = sides[row] * rows.value[entry];
      work.meter.add(columns.size(column));
      for (let down = columns.start[column]; down < columns.end[column]; down++) {
        const other = columns.index[down];
        if (other !== row && sides[other] * columns.value[down] === polarity && hits[other]++ === 0)
          touched.push(other);
      }
    }
    for (const other of touched) {
      if (hits[other] === rows.size(other)) {
        this.spareEntries += hits[other];
        work.removeRow(other);
      }
      hits[other] = 0;
    }
  }
}

export function* mergeCliques(work: Workspace): Task<void> {
  const sides = new Int8Array(work.rowCount);
  yield* sweep(work, work.rows, (_, row) => void (sides[row] = packingSide(work, row)));
  if (sides.every((side) => side === 0)) return;
  const merging = new CliqueMerging(work, sides);
  yield;
  yield* sweep(work, work.rows, (_, row) => merging.visit(row), BASE_BUDGET + BUDGET_PER_ENTRY * work.entryCount());
}
