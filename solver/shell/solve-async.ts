/** The library's `solve`: a promise of the result, with events and cancellation. */
import type { SolveEvent } from "../model/events.ts";
import type { Model } from "../model/model.ts";
import type { SolveResult } from "../model/result.ts";
import { type Options, resolveOptions } from "../options/table.ts";
import type { SolveRequest } from "../search/request.ts";
import { startSolve } from "../search/solve.ts";
import type { WorkerPort } from "../search/parallel/messages.ts";
import { Driver } from "./driver.ts";
import { nodeThreads, portOf, spawnThread } from "./workers.ts";

export interface SolveControl extends Pick<SolveRequest, "goal" | "basis" | "start" | "advice"> {
  /** Gets each event as it happens. If it throws, the solve ends and the promise is rejected. */
  readonly onEvent?: (event: SolveEvent) => void;
  /** Aborting ends the solve with the status "stopped" and the best solution so far. It does not reject. */
  readonly signal?: AbortSignal;
}

const CONTROL_KEYS = ["onEvent", "signal", "goal", "basis", "start", "advice"];

/** Callers without types would otherwise meet these mistakes deep inside the solver, or not at all. */
function checkArguments(model: Model, control: SolveControl): void {
  if (!(model?.cost instanceof Float64Array)) {
    throw new TypeError("solve needs a model: readModel(text).model, or the result of a ModelBuilder's build().");
  }
  const unknown = Object.keys(control).find((key) => !CONTROL_KEYS.includes(key));
  if (unknown) throw new TypeError(`The third argument of solve takes ${CONTROL_KEYS.join(", ")}, but not ${unknown}.`);
  const { start, basis, advice = [] } = control;
  if (start && (start.length !== model.columnCount || !start.every(Number.isFinite))) {
    throw new RangeError(`start needs a finite value for each of the model's ${model.columnCount} columns.`);
  }
  if (basis && (basis.columns.length !== model.columnCount || basis.rows.length !== model.rowCount)) {
    throw new RangeError(`basis needs the model's ${model.columnCount} columns and ${model.rowCount} rows.`);
  }
  const stray = advice.find(({ column }) => model.columnNames[column] === undefined);
  if (stray) throw new RangeError(`advice names column ${stray.column}, which the model does not have.`);
}

/** The build puts worker.js beside the library. Bundlers recognise the second form and take the file along. */
function spawnWorker(): WorkerPort {
  const here = import.meta.url;
  if (nodeThreads()) return spawnThread(new URL("./worker.js", here));
  return portOf(new Worker(new URL("./worker.js", import.meta.url), { type: "module" }));
}

/** Solves in the calling thread, and lets its event loop turn some sixty times a second. */
export async function solve(
  model: Model,
  options: Partial<Options> = {},
  control: SolveControl = {},
): Promise<SolveResult> {
  checkArguments(model, control);
  const { onEvent, signal, ...request } = control;
  const run = startSolve(model, resolveOptions(options), request, { spawnWorker });
  const driver = new Driver();
  const stop = (): void => driver.stop();
  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  try {
    return await driver.drive(run, { onEvent });
  } finally {
    signal?.removeEventListener("abort", stop);
  }
}
