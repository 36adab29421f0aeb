/** A model with the files around it, as an editor has them. */
import { supervised, WorkMeter, type Task } from "../../model/task.ts";
import type { NamedText } from "../mathprog/places.ts";
import { translateMathProg, type Translation } from "../mathprog/translate.ts";

export interface Project {
  readonly model: NamedText;
  /** The files that a MathProg model can read, by name. */
  readonly others: ReadonlyMap<string, string>;
  /** Data files that take the place of the model's usual data. */
  readonly chosenData?: readonly string[];
}

/** The separate data files that a translation reads. */
export function dataFilesOf({ model, others, chosenData }: Project, hasDataSection: boolean): NamedText[] {
  const names = chosenData ?? (hasDataSection ? [] : [model.name.replace(/(\.[^.]*)?$/, ".dat")]);
  return names.flatMap((name) => {
    const text = others.get(name);
    return text === undefined ? [] : { name, text };
  });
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
    const files = dataFilesOf(project, false);
    for (const { name } of files) inputs.add(name);
    return files;
  };
  const meter = new WorkMeter();
  const host = { readFile, writeFile: () => undefined, print: () => undefined };
  const task = translateMathProg(model, chosenData === undefined ? [] : findData(), host, meter, { findData });
  return yield* supervised(task, () => meter.total <= mostWork);
}
