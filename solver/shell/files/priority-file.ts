/** Reads branching advice from a CSV file with a line for each column. */
import type { Model } from "../../model/model.ts";
import type { BranchingAdvice } from "../../search/request.ts";
import { CommandError } from "../host.ts";
import { positionsByName } from "./names.ts";
import { tidyStart } from "./start-file.ts";

const HEADINGS = ["name", "number", "priority", "direction", "up", "down", "solution"];
/** CBC takes letters and signs alike. */
const DIRECTIONS: readonly (readonly [RegExp, BranchingAdvice["direction"]])[] = [
  [/^(u|up|\+?1)$/i, "up"],
  [/^(d|down|-1)$/i, "down"],
  [/^(n|none|0|)$/i, undefined],
];
const CELL = /(?:^|,)\s*(?:"((?:[^"]|"")*)"\s*(?=,|$)|([^,]*))/g;

export interface PriorityFile {
  readonly advice: readonly BranchingAdvice[];
  /** The column headed "solution", if there is one. */
  readonly start?: Float64Array;
}

function cellsOf(line: string): string[] {
  return [...` ${line}`.matchAll(CELL)].map(([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain.trim());
}

function readHeadings(line: string): string[] {
  const headings = cellsOf(line).map((heading) => heading.toLowerCase());
  const unknown = headings.find((heading) => !HEADINGS.includes(heading));
  if (unknown !== undefined) throw new CommandError(`The heading "${unknown}" is not one of ${HEADINGS.join(", ")}.`);
  if (headings.includes("name") === headings.includes("number")) {
    throw new CommandError("The first line needs either the heading name or the heading number.");
  }
  return headings;
}

export function readPriorities(text: string, model: Model): PriorityFile {
  const lines = [...text.split(/\r?\n/).entries()].filter(([, line]) => line.trim() !== "");
  if (lines.length === 0) throw new CommandError("The file is empty.");
  const headings = readHeadings(lines[0][1]);
  const columnByName = positionsByName(model.columnNames);
  const start = new Float64Array(model.columnCount);

  const advice = lines.slice(1).map(([position, line]): BranchingAdvice => {
    const fault = (cause: string): CommandError => new CommandError(`Line ${position + 1}: ${cause}`);
    const cells = cellsOf(line);
    if (cells.length > headings.length) throw fault(`it has ${cells.length} cells for ${headings.length} headings.`);
    const textUnder = (heading: string): string => cells[headings.indexOf(heading)] ?? "";
    const numberUnder = (heading: string, least = -Infinity): number | undefined => {
      const cell = textUnder(heading);
      if (cell === "") return undefined;
      if (!Number.isFinite(Number(cell))) throw fault(`${heading} needs a number, not "${cell}".`);
      if (Number(cell) < least) throw fault(`${heading} cannot be below ${least}.`);
      return Number(cell);
    };
    const column = headings.includes("name") ? columnByName.get(textUnder("name")) : numberUnder("number");
    if (column === undefined || model.columnNames[column] === undefined) {
      throw fault(`the model has no column "${textUnder("name") || textUnder("number")}".`);
    }
    const direction = DIRECTIONS.find(([spelling]) => spelling.test(textUnder("direction")));
    if (!direction) throw fault(`direction has to be up, down or empty, not "${textUnder("direction")}".`);
    start[column] = numberUnder("solution") ?? 0;
    const costs = { upCost: numberUnder("up", 0), downCost: numberUnder("down", 0) };
    return { column, priority: numberUnder("priority"), direction: direction[1], ...costs };
  });
  return { advice, start: headings.includes("solution") ? tidyStart(model, start) : undefined };
}
