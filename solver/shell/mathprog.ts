/**
 * MathProg models in the interpreter. Importing one only reads its text, because its data may be named later.
 * It is translated when a command first needs the model, and again when a file that it read has changed.
 */
import { isDataFile } from "../formats/mathprog/data/data-file.ts";
import { outlineMathProg } from "../formats/mathprog/outline.ts";
import { describeInFile, MathProgError, translateMathProg } from "../formats/mathprog/translate.ts";
import type { MathProgHost, NamedText, Translation } from "../formats/mathprog/translate.ts";
import { withNumberedNames } from "../formats/names.ts";
import { decodeText, type ReadResult } from "../formats/read.ts";
import { WorkMeter, type Task } from "../model/task.ts";
import { SLICE_MILLISECONDS } from "./driver.ts";
import { CommandError, reasonOf } from "./host.ts";
import type { Loaded, Session } from "./session.ts";
import { onNextTurn } from "./workers.ts";

type Content = Uint8Array | string | undefined;

export interface MathProgModel {
  readonly source: NamedText;
  dataPaths: string[];
  /** Set once a translation has been tried, after which `data` starts a new list. */
  dataWasUsed: boolean;
  /** The data files and tables that the translation asked for, by path, as they were then. */
  readonly inputs: Map<string, Content>;
}

const MOST_WARNINGS = 20;
/** A model may come from anyone, so it writes only to the working folder and below, and not to hidden files. */
const OUTSIDE_FOLDER = /^([\\/]|[a-z]:)|(^|[\\/])\.[^\\/]/i;

function textOf(path: string, content: Uint8Array | string): NamedText {
  try {
    return { name: path, text: typeof content === "string" ? content : decodeText(content).text };
  } catch (error) {
    throw new CommandError(`Unable to read ${path}: ${reasonOf(error)}`);
  }
}

function addDataPath(session: Session, path: string): void {
  const { mathProg } = session;
  if (!mathProg)
    throw new CommandError(`${path} is taken as data, but no MathProg model is loaded. Name the model first.`);
  mathProg.dataPaths = [...new Set([...(mathProg.dataWasUsed ? [] : mathProg.dataPaths), path])];
  mathProg.dataWasUsed = false;
  session.loaded = undefined;
}

/** The `data` command. */
export function addData(session: Session, name: string): void {
  const path = session.pathOf(name);
  if (session.readFile(path) === undefined) throw new CommandError(`Unable to open file ${path}`);
  addDataPath(session, path);
}

/** Takes MathProg text as the current model or, if it is a data section, as data for that. */
export function adoptMathProg(session: Session, path: string, content: Uint8Array | string): void {
  const source = textOf(path, content);
  if (isDataFile(source)) return addDataPath(session, path);
  const error = outlineMathProg(source.text, path).diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new CommandError(`Unable to read ${describeInFile(error)}`);
  // The page selects a model again after each edit, which should not part it from its data.
  const isEdit = session.selectedFile === path && session.mathProg?.source.name === path;
  session.mathProg = {
    source,
    dataPaths: (isEdit && session.mathProg?.dataPaths) || [],
    dataWasUsed: true,
    inputs: new Map(),
  };
  session.loaded = session.selectedFile = undefined;
}

function isSame(first: Content, second: Content): boolean {
  if (typeof first !== "object" || typeof second !== "object") return first === second;
  return first.length === second.length && first.every((byte, at) => byte === second[at]);
}

export function hasChangedInputs(session: Session, { inputs }: MathProgModel): boolean {
  return [...inputs].some(([path, content]) => !isSame(content, session.readFile(path)));
}

/** Lets the event loop turn, so that an interrupt arrives. Only one that comes after the start counts. */
async function drive<Result>({ driver }: Session, task: Task<Result>, doing: string): Promise<Result> {
  const wasStopping = driver.stopping;
  driver.stopping = false;
  try {
    for (let sliceEnd = performance.now() + SLICE_MILLISECONDS; !driver.stopping;) {
      const step = task.next();
      if (step.done) return step.value;
      if (performance.now() < sliceEnd) continue;
      await new Promise<void>(onNextTurn);
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
    task.return(undefined as Result);
    throw new CommandError(`Stopped while trying to ${doing}.`);
  } catch (error) {
    throw error instanceof MathProgError ? new CommandError(`Unable to ${doing}: ${error.message}`) : error;
  } finally {
    driver.stopping ||= wasStopping;
  }
}

function hostFor(session: Session, { source, inputs }: MathProgModel, dataFiles: readonly NamedText[]): MathProgHost {
  const { files } = session.host;
  const plainPath = (path: string): string => path.replace(/(^|[\\/])(\.[\\/])+/g, "$1");
  return {
    readFile(name) {
      const path = session.pathOf(name);
      const content = files.read(path);
      inputs.set(path, content);
      return content;
    },
    writeFile(name, text) {
      const path = session.pathOf(name);
      if (OUTSIDE_FOLDER.test(name))
        throw new Error("a model can write only visible files in the working folder or below it.");
      if ([source, ...dataFiles].some((file) => plainPath(file.name) === plainPath(path))) {
        throw new Error("it is the model's own text or data.");
      }
      files.write(path, text);
      inputs.delete(path);
    },
    print: (line) => session.print(line),
  };
}

export async function translate(
  session: Session,
  mathProg: MathProgModel,
): Promise<ReadResult & Pick<Loaded, "translation">> {
  const { source, inputs } = mathProg;
  inputs.clear();
  mathProg.dataWasUsed = true;
  const dataFiles: NamedText[] = [];
  const readData = (path: string): boolean => {
    const content = session.readFile(path);
    inputs.set(path, content);
    if (content !== undefined) dataFiles.push(textOf(path, content));
    return content !== undefined;
  };
  for (const path of mathProg.dataPaths) if (!readData(path)) throw new CommandError(`Unable to open file ${path}`);
  const findData = (): NamedText[] => {
    const path = `${source.name.replace(/(\.[^.\\/]*)?(\.gz)?$/i, "")}.dat`;
    if (path !== source.name && readData(path) && session.options.logLevel > 0)
      session.print(`Reading data from ${path}`);
    return dataFiles;
  };
  const task = translateMathProg(source, dataFiles, hostFor(session, mathProg, dataFiles), new WorkMeter(), {
    findData,
  });
  const translation: Translation = await drive(session, task, "translate the model");
  for (const warning of translation.warnings.slice(0, MOST_WARNINGS)) session.warn(describeInFile(warning));
  const model = session.options.keepNames === "on" ? translation.model : withNumberedNames(translation.model);
  return { model, format: "mathprog", warnings: [], translation };
}

/** Runs the statements after `solve` on the solution that was just found. */
export async function runReport(session: Session, { translation, outcome }: Loaded): Promise<void> {
  if (!translation?.hasReport || !outcome) return;
  const { status, solution, relaxation, searched, basis } = outcome.result;
  const point = searched ? solution : status === "optimal" ? (solution ?? relaxation) : undefined;
  if (!point) return session.print("The statements after solve are skipped, because there is no solution.");
  const warnings = await drive(
    session,
    translation.afterSolve(point, searched ? undefined : basis),
    "run the statements after solve",
  );
  for (const warning of warnings) session.warn(describeInFile(warning));
}
