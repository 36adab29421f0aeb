/** Loads the model that the other commands work on. */
import { describeDiagnostic, ModelError } from "../formats/diagnostic.ts";
import { readModel, type ReadResult } from "../formats/read.ts";
import { entryCount } from "../model/sparse-matrix.ts";
import { CommandError } from "./host.ts";
import type { Loaded, Session } from "./session.ts";

/** Like CBC, `import` tries these endings on a name that is not found. */
const IMPLIED_ENDINGS = ["", ".gz", ".mps", ".mps.gz", ".lp", ".lp.gz"];
const MOST_WARNINGS = 20;
const NO_MODEL = "** Current model not valid";
/** These names for standard input stand for a file of that format. */
const STANDARD_INPUTS = new Map([
  ["stdin", "stdin.mps"],
  ["-", "stdin.mps"],
  ["stdin_lp", "stdin.lp"],
]);

function announce(session: Session, fileName: string, { model, format, warnings }: ReadResult): void {
  for (const warning of warnings.slice(0, MOST_WARNINGS)) session.warn(`${fileName}: ${describeDiagnostic(warning)}`);
  if (warnings.length > MOST_WARNINGS)
    session.warn(`${fileName} has ${warnings.length - MOST_WARNINGS} more warnings.`);
  if (model.sense === "maximize" && format === "lp") {
    // Pyomo learns the sense from this line alone.
    session.print(" CoinLpIO::readLp(): Maximization problem reformulated as minimization");
  }
  if (session.options.logLevel === 0) return;
  const size = `${model.rowCount} rows, ${model.columnCount} columns and ${entryCount(model.matrix)} elements`;
  session.print(`Problem ${model.name || fileName} has ${size}`);
}

function adopt(session: Session, fileName: string, content: Uint8Array | string): Loaded {
  const { keepNames, errorsAllowed } = session.options;
  let read: ReadResult;
  try {
    read = readModel(content, fileName, { keepNames: keepNames === "on", errorsAllowed: errorsAllowed === "on" });
  } catch (error) {
    throw error instanceof ModelError ? new CommandError(`Unable to read ${fileName}: ${error.message}`) : error;
  }
  announce(session, fileName, read);
  session.loaded = { fileName, model: read.model };
  session.selectedFile = undefined;
  session.host.onImport?.(fileName, read.model);
  return session.loaded;
}

function loadFile(session: Session, path: string): Loaded {
  for (const ending of IMPLIED_ENDINGS) {
    const content = session.readFile(path + ending);
    if (content !== undefined) return adopt(session, path + ending, content);
  }
  throw new CommandError(`Unable to open file ${path}`);
}

function reportFailure(session: Session, error: unknown): never {
  if (!(error instanceof CommandError)) throw error;
  session.host.onUnreadable?.(error.message);
  throw new CommandError(`${error.message}\n${NO_MODEL}`);
}

/** A model that cannot be read leaves the previous one in place. */
export async function importModel(session: Session, name: string): Promise<void> {
  const standIn = STANDARD_INPUTS.get(name);
  const { files } = session.host;
  try {
    if (standIn === undefined) loadFile(session, session.pathOf(name));
    else if (files.readStandardInput) adopt(session, standIn, await files.readStandardInput());
    else throw new CommandError("Standard input is not available here.");
  } catch (error) {
    reportFailure(session, error);
  }
}

export function currentModel(session: Session): Loaded {
  try {
    if (session.selectedFile !== undefined) return loadFile(session, session.selectedFile);
    if (!session.loaded) throw new CommandError("There is no model yet. Read one with import FILE.");
    return session.loaded;
  } catch (error) {
    reportFailure(session, error);
  }
}
