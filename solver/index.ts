/** The library's public surface. */
export { type Diagnostic, ModelError } from "./formats/diagnostic.ts";
export { type MathProgHost, translateMathProg, type Translation } from "./formats/mathprog/translate.ts";
export { readModel, type ReadResult, type ReadSettings } from "./formats/read.ts";
export { writeLp, writeMps } from "./formats/write.ts";
export type { Basis } from "./model/basis.ts";
export { ModelBuilder } from "./model/builder.ts";
export type { SolveEvent } from "./model/events.ts";
export type { Model, Sense } from "./model/model.ts";
export type { Solution, SolveResult, SolveStatus } from "./model/result.ts";
export { complete, type Task, WorkMeter } from "./model/task.ts";
export { defaultOptions, type Options } from "./options/table.ts";
export { OptionError } from "./options/values.ts";
export type { BranchingAdvice, SolveRequest, SolveRun } from "./search/request.ts";
export { solveSync } from "./search/solve.ts";
export { solve, type SolveControl } from "./shell/solve-async.ts";
