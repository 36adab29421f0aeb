/** Runs `table … IN "CSV"`: the rows of a file become the members of a set and the values of parameters. */
import type { Task } from "../../../model/task.ts";
import { diagnosticAt, fail, joinSpans, shortened, type NamedText, type Span } from "../places.ts";
import { showTuple } from "../runtime/atoms.ts";
import { TupleSet } from "../runtime/tuples.ts";
import type { World } from "../runtime/world.ts";
import { plainSymbol, spellsNumber } from "../syntax/lexer.ts";
import type { Atom, Field, TableInput } from "../syntax/tree.ts";
import { CellNumbers } from "./cell-numbers.ts";
import { headingsFor, openSheet, type Cell, type Sheet } from "./csv-reading.ts";
import { unguarded } from "./csv-writing.ts";

/** The name of a column that every table has: the number of the row. */
const ROW_NUMBER = "RECNO";
const NO_COLUMN = -1;
const WORK_PER_CELL = 200;
/** UTF-8 that was read as Windows-1252, which happens to a file that mixes the two. */
const GARBLED_LETTER = /[ÂÃ][\u00a0-\u00bf]/;
const TOTALS_LABEL = /^((grand|sub) ?)?(totals?|sum)\s*:?$/i;

/** Looks in the working folder, as glpsol does, and then beside the model. */
function openFile({ output }: World, fileName: string, span: Span): NamedText {
  const modelFolder = span.file.name.replace(/[^\\/]*$/, "");
  for (const name of new Set([fileName, modelFolder + fileName])) {
    const text = output.read(name, span);
    if (text !== undefined) return { name, text };
  }
  fail(span, `There is no file ${fileName}.`);
}

function warnOfGarbledLetters({ warnings }: World, file: NamedText): void {
  const start = file.text.search(GARBLED_LETTER);
  const message = "This looks like a garbled accented letter. The file may mix two encodings: save it as UTF-8.";
  if (start >= 0) warnings.push(diagnosticAt({ file, start, end: start + 2 }, "warning", message));
}

function rowSpan(row: readonly Cell[]): Span {
  return joinSpans(row[0], row[row.length - 1]);
}

function columnOf({ headings }: Sheet, { name, span }: Field): number {
  const found = headingsFor(headings, name);
  if (found.length > 1) fail(found[1], `Two columns are headed ${name}.`);
  if (found.length === 1) return headings.indexOf(found[0]);
  if (name === ROW_NUMBER) return NO_COLUMN;
  const present = shortened(headings.map((cell) => cell.text).join(", "));
  fail(span, `${headings[0].file.name} has no column ${name}. Its headings are: ${present}.`);
}

function cellAt(sheet: Sheet, row: readonly Cell[], column: number, rowNumber: number): Cell {
  if (column === NO_COLUMN) return { ...rowSpan(row), text: String(rowNumber), quoted: false };
  return row[column] ?? fail(rowSpan(row), `This row has no cell in the column ${sheet.headings[column].text}.`);
}

/** A cell too many means that a separator stands inside a value, and that the cells after it are shifted. */
function checkWidth({ headings, separator }: Sheet, row: readonly Cell[]): void {
  const extra = row.slice(headings.length).find((cell) => cell.text !== "");
  if (!extra) return;
  const advice = `Put a value that contains "${separator}" in quotation marks.`;
  fail(extra, `This row has more cells than the ${headings.length} headings. ${advice}`);
}

export function* readTable(world: World, table: TableInput, fileName: string): Task<void> {
  const { machine } = world;
  const fields = [...table.keys, ...table.parameters.map(({ field }) => field)];
  const wanted = fields.map((field) => field.name);
  const file = openFile(world, fileName, table.file.span);
  warnOfGarbledLetters(world, file);
  const sheet = openSheet(file, wanted);
  const keyColumns = table.keys.map((field) => columnOf(sheet, field));
  const targets = table.parameters.map(({ parameter, field }) => {
    return {
      store: world.storeOf(parameter),
      column: columnOf(sheet, field),
      isNumeric: parameter.type !== "symbolic",
    };
  });

  const numbers = new CellNumbers(sheet.separator);
  // Quotation marks mark a string, unless the program that saved the file put them around everything.
  let quotesAll = sheet.headings.every((cell) => cell.quoted || cell.text === "");
  for (const row of sheet.rows()) {
    checkWidth(sheet, row);
    quotesAll &&= row.every((cell) => cell.quoted || cell.text === "");
    for (const { column, isNumeric } of targets) if (isNumeric && row[column]) numbers.observe(row[column]);
    if (machine.meter.spend(WORK_PER_CELL * row.length)) yield;
  }
  const symbolOf = (cell: Cell): Atom => {
    const isNumber = (quotesAll || !cell.quoted) && spellsNumber(cell.text) && Number.isFinite(Number(cell.text));
    return isNumber ? Number(cell.text) : plainSymbol(unguarded(cell.text));
  };

  const members = new TupleSet(keyColumns.length);
  const keyStarts: number[] = [];
  const keyEnds: number[] = [];
  let lastKey: Cell | undefined;
  for (const row of sheet.rows()) {
    const rowNumber = members.size + 1;
    const keyCells = keyColumns.map((column) => cellAt(sheet, row, column, rowNumber));
    const blank = keyCells.findIndex((cell) => cell.text === "" && (quotesAll || !cell.quoted));
    if (blank >= 0) fail(keyCells[blank], `This row has nothing in the key column ${table.keys[blank].name}.`);
    const key = keyCells.map(symbolOf);
    const before = members.weight;
    if (!members.add(key)) fail(keyCells[0], `An earlier row also has the key ${showTuple(key)}.`);
    machine.holdInFrame(members.weight - before, keyCells[0]);
    for (const { store, column, isNumeric } of targets) {
      const cell = cellAt(sheet, row, column, rowNumber);
      if (cell.text === "" && (isNumeric || !cell.quoted)) continue;
      const value = isNumeric ? numbers.read(cell) : symbolOf(cell);
      if (value === undefined)
        fail(cell, `${store.declaration.name} needs a number, but the cell holds "${shortened(cell.text)}".`);
      store.give(key, value, cell);
    }
    lastKey = keyCells[0];
    keyStarts.push(Math.min(...keyCells.map(({ start }) => start)));
    keyEnds.push(Math.max(...keyCells.map(({ end }) => end)));
    if (machine.meter.spend(WORK_PER_CELL * row.length)) yield;
  }
  if (lastKey && TOTALS_LABEL.test(lastKey.text)) {
    world.warnings.push(
      diagnosticAt(lastKey, "warning", "The last row looks like a row of totals, but is read as data."),
    );
  }
  if (!table.set) return;
  const store = world.storeOf(table.set);
  store.give([], members, table.file.span);
  store.placeOfMember = (key) => ({ file, start: keyStarts[members.find(key)], end: keyEnds[members.find(key)] });
}
