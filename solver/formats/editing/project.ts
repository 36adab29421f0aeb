/** A model with the files around it, as an editor has them. */
import { supervised, WorkMeter, type Task } from "../../model/task.ts";
import type { NamedText } from "../mathprog/places.ts";
import { translateMathProg, type Translation } from "../mathprog/translate.ts";

export interface Project {
  readonly model: NamedText;
  /** The files that a MathProg model can read, by name. */
  readonly others: ReadonlyMap<string, string>;
  /** A data file that takes the place of the model's usual data. */
  readonly chosenData?: string;
}

export function dataNameBeside(modelName: string): string {
  return modelName.replace(/(\.[^.]*)?$/, ".dat");
}

/** The separate data file that a translation reads, if any. */
export function dataFileOf({ model, others, chosenData }: Project, hasDataSection: boolean): NamedText | undefined {
  const name = chosenData ?? (hasDataSection ? undefined : dataNameBeside(model.name));
  const text = name === undefined ? undefined : others.get(name);
  return name === undefined || text === undefined ? undefined : { name, text };
}

/**
 * Translates a MathProg project without effects: what it prints or writes is dropped. `inputs` collects the files
 * that it reads, also when it fails. The result is undefined if it needs more than `mostWork`.
 */
export function* translateProject(
  project: Project,
  inputs = new Set<string>(),
  mostWork = Infinity,
): Task<Translation | undefined> {
  const { model, others, chosenData } = project;
  const readFile = (path: string): string | undefined => {
    const name = others.has(path) ? path : path.replace(/^.*[\\/]/, "");
    if (others.has(name)) inputs.add(name);
    return others.get(name);
  };
  const findData = (): NamedText[] => {
    const file = dataFileOf(project, false);
    if (file) inputs.add(file.name);
    return file ? [file] : [];
  };
  const meter = new WorkMeter();
  const host = { readFile, writeFile: () => undefined, print: () => undefined };
  const task = translateMathProg(model, chosenData === undefined ? [] : findData(), host, meter, { findData });
  return yield* supervised(task, () => meter.total <= mostWork);
}
