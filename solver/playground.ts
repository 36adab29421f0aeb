/** What the page uses beyond the library. Only `Shell`, `startSolve` and `formatSolution` bring in the solver. */
export { type Diagnostic, describeDiagnostic, ModelError } from "./formats/diagnostic.ts";
export { decodeText, detectFormat, type ModelFormat, readModel, READ_LIMITS } from "./formats/read.ts";
export { writeLp, writeMps } from "./formats/write.ts";
export { needsSearch } from "./model/model.ts";
export { type ProblemSize, sizeOf } from "./model/problem.ts";
export * from "./options/definition.ts";
export * from "./options/presets.ts";
export * from "./options/table.ts";
export * from "./options/values.ts";
export { startSolve } from "./search/solve.ts";
export { optionsFromCommand, type PastedCommand, shortestCommand } from "./shell/commands/command-text.ts";
export { complete, type Completion, type Completions } from "./shell/commands/completion.ts";
export { BANNER, PROMPT_GREETING } from "./shell/commands/help.ts";
export { quoteWord, splitWords, withoutProgram } from "./shell/commands/words.ts";
export { formatSolution } from "./shell/files/solution-file.ts";
export type { ShellFiles, ShellHost, ShellLine, Solver } from "./shell/host.ts";
export { LogRenderer } from "./shell/log/renderer.ts";
export { type Ending, Shell } from "./shell/shell.ts";
export { portOf, serveInThisWorker } from "./shell/workers.ts";
export { hasConditions, type Inequality, type Origin } from "./analysis/exact/constraints.ts";
export type { GomoryMethod, GomoryRule } from "./analysis/exact/gomory.ts";
export * from "./analysis/exact/worksheet.ts";
export { INTEGER_LIMITS, type IntegerPoints, integerPointsOf } from "./analysis/plane/integer-points.ts";
export { type Boundary, type HalfPlane, type Picture, pictureOf } from "./analysis/plane/picture.ts";
export type { Box, Point } from "./analysis/plane/polygon.ts";
export {
  type CutRound,
  type DrawnCut,
  type Regions,
  regionsOf,
  type RegionsRequest,
} from "./analysis/plane/regions.ts";
export { PICTURE_LIMITS, placeOf, type View } from "./analysis/plane/view.ts";
export { directedModel } from "./options/directed-model.ts";
export { translateMathProg } from "./formats/mathprog/translate.ts";
export { WorkMeter } from "./model/task.ts";
export { type Pivot, simplexPath } from "./analysis/plane/simplex-path.ts";
