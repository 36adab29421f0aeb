/** What is wrong with a model, and how large it is. */
import { sizeOf, type ProblemSize } from "../../model/problem.ts";
import type { Task } from "../../model/task.ts";
import { detectFormat, type ModelFormat } from "../detect.ts";
import { ModelError } from "../diagnostic.ts";
import { outlineMathProg } from "../mathprog/outline.ts";
import { MathProgError, type FileDiagnostic } from "../mathprog/places.ts";
import { readModel } from "../read.ts";
import { translateProject, type Project } from "./project.ts";

export interface Inspection {
  readonly format: ModelFormat;
  readonly findings: readonly FileDiagnostic[];
  readonly size?: ProblemSize;
  readonly inputs: readonly string[];
}

export function* inspect(project: Project): Task<Inspection> {
  const { name, text } = project.model;
  const format = detectFormat(text, name);
  const inputs = new Set<string>();
  try {
    if (format !== "mathprog") {
      const { model, warnings } = readModel(text, name);
      return {
        format,
        findings: warnings.map((warning) => ({ ...warning, file: name })),
        size: sizeOf(model),
        inputs: [],
      };
    }
    const { diagnostics } = outlineMathProg(text, name);
    if (diagnostics.some(({ severity }) => severity === "error")) return { format, findings: diagnostics, inputs: [] };
    const { model, warnings } = (yield* translateProject(project, inputs))!;
    return { format, findings: warnings, size: sizeOf(model), inputs: [...inputs] };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    const finding = error instanceof MathProgError ? error.diagnostic : { ...error.diagnostic, file: name };
    return { format, findings: [finding], inputs: [...inputs] };
  }
}
