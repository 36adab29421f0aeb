/**
 * Translates GNU MathProg (Makhorin's subset of AMPL) into a Model. The model section is parsed and the data is read.
 * Then the statements up to `solve` are compiled and run one by one, and the others wait for a solution.
 */
import type { Basis } from "../../model/basis.ts";
import type { Model } from "../../model/model.ts";
import type { Task, WorkMeter } from "../../model/task.ts";
import { emptyPlaces, type Places, type SourcePositions } from "../positions.ts";
import { assemble, type Family } from "./assembly.ts";
import { compileStatement } from "./compile/statements.ts";
import { readData } from "./data/data-section.ts";
import { EXPANSION_LIMITS, type ExpansionLimits } from "./limits.ts";
import { diagnosticAt, fail, type FileDiagnostic, type NamedText } from "./places.ts";
import type { MathProgHost } from "./runtime/output.ts";
import { World } from "./runtime/world.ts";
import { sampleOf, type Sample } from "./sample.ts";
import { solvedValues, type SolvedPoint } from "./solved-values.ts";
import { parseModel } from "./syntax/statements.ts";
import type { Statement } from "./syntax/tree.ts";

export type { Family } from "./assembly.ts";
export { EXPANSION_LIMITS, type ExpansionLimits, SYNTAX_LIMITS } from "./limits.ts";
export { describeInFile, type FileDiagnostic, MathProgError, type NamedText } from "./places.ts";
export type { MathProgHost } from "./runtime/output.ts";

export interface Translation {
  readonly model: Model;
  readonly warnings: readonly FileDiagnostic[];
  /** The declaration of each row and column in the model file. */
  readonly positions: SourcePositions;
  readonly columnFamilies: readonly Family[];
  readonly rowFamilies: readonly Family[];
  /** The first members of a set or parameter, among those that were given or have been computed. */
  sample(name: string, most: number): Sample | undefined;
  /** Whether any statement follows `solve`. */
  readonly hasReport: boolean;
  /** Runs the statements after `solve`, afresh each time, and gives their warnings. Without a basis .status is 0. */
  afterSolve(solution: SolvedPoint, basis?: Basis): Task<readonly FileDiagnostic[]>;
}

export interface TranslationSettings {
  readonly limits?: Partial<ExpansionLimits>;
  /** Asked for data files if none were given and the model has no data section. */
  readonly findData?: () => readonly NamedText[];
}

function* runStatements(world: World, statements: readonly Statement[]): Task<void> {
  try {
    for (const statement of statements) yield* world.machine.run(compileStatement(world, statement));
  } finally {
    world.output.finishLine();
  }
  world.output.saveFiles();
}

function placesOf(families: readonly Family[], size: number): Places {
  const places = emptyPlaces(size);
  for (const { position, first, count } of families) {
    for (const part of ["line", "column", "length"] as const) places[part].fill(position[part], first, first + count);
  }
  return places;
}

/** Data files take the place of the model's own data section. Throws a MathProgError, which is a ModelError. */
export function* translateMathProg(
  source: NamedText,
  data: readonly NamedText[],
  host: MathProgHost,
  meter: WorkMeter,
  settings: TranslationSettings = {},
): Task<Translation> {
  const { names, statements, errors, dataSection } = yield* parseModel(source, meter);
  if (errors.length > 0) throw errors[0];
  if (statements.length === 0) fail(dataSection ?? { file: source, start: 0, end: 0 }, "The model has no statements.");
  const world = new World(names.declarations.values(), host, meter, { ...EXPANSION_LIMITS, ...settings.limits });
  for (const warning of names.warnings) world.warnings.push(warning);

  if (dataSection && data.length === 0) yield* readData(world, source, dataSection.start);
  else if (dataSection) {
    const message = `This data section is ignored in favour of ${data.map((file) => file.name).join(", ")}.`;
    world.warnings.push(diagnosticAt(dataSection, "warning", message));
  }
  for (const file of data.length > 0 || dataSection ? data : (settings.findData?.() ?? []))
    yield* readData(world, file);

  const solveAt = statements.findIndex((statement) => statement.kind === "solve");
  const report = solveAt < 0 ? [] : statements.slice(solveAt + 1);
  yield* runStatements(world, solveAt < 0 ? statements : statements.slice(0, solveAt));
  const assembly = yield* assemble(world, source.name.replace(/^.*[\\/]/, "").replace(/\..*$/, ""));
  const { model, columns, rows } = assembly;
  const declared = placesOf(columns.families, model.columnCount);
  const restore = world.checkpoint();
  return {
    model,
    warnings: world.warnings.splice(0),
    positions: {
      rows: placesOf(rows.families, model.rowCount),
      columns: declared,
      lowerBounds: declared,
      upperBounds: declared,
      integers: declared,
      semiContinuous: emptyPlaces(model.columnCount),
      sets: emptyPlaces(0),
      rightSides: emptyPlaces(model.rowCount),
    },
    columnFamilies: columns.families,
    rowFamilies: rows.families,
    sample: (name, most) => sampleOf(world.stores.get(name), most),
    hasReport: report.length > 0,
    *afterSolve(solution, basis) {
      restore();
      world.solved = solvedValues(world, assembly, solution, basis);
      yield* runStatements(world, report);
      return world.warnings.splice(0);
    },
  };
}
