/** Everything that the solver does for the page is a line of commands. Lines wait their turn, as in a terminal. */
import { revealResults } from "../app/views.ts";
import { appendLines } from "../console/store.ts";
import { useOptions } from "../options/store.ts";
import type { Report } from "../worker/protocol.ts";
import { SolverClient } from "../worker/solver-client.ts";
import { useWorkspace } from "../workspace/store.ts";
import { applyReports, clearRun } from "./reports.ts";
import { useRun } from "./store.ts";

/** A worker that has not answered Stop by then is ended by force. */
const STOP_PATIENCE_SECONDS = 10;

type SolverListener = (reports: readonly Report[], textOf: (name: string) => string | undefined) => void;

const listeners: SolverListener[] = [];
const queue: string[] = [];
let client: SolverClient | undefined;
let stopTimer: ReturnType<typeof setTimeout> | undefined;

/** The listener gets each batch of the page's own worker, once the views have it. A replayed run passes it by. */
export function followSolver(listener: SolverListener): void {
  listeners.push(listener);
}

function onReports(reports: readonly Report[]): void {
  const textOf = (name: string): string | undefined => client?.textOf(name);
  applyReports(reports, textOf);
  for (const listener of listeners) listener(reports, textOf);
  const running = useRun.getState().activity === "running";
  if (running && reports.some(({ type }) => type === "paused")) useRun.setState({ activity: "paused" });
  if (reports.some(({ type }) => type === "done")) startNext();
}

function onDeath(reason: string): void {
  client = undefined;
  if (useRun.getState().activity === "idle") return;
  const failure = `The solver ended unexpectedly (${reason}). Your files and options are safe: Solve starts afresh.`;
  appendLines([{ kind: "error", text: failure }]);
  useRun.setState({ failure });
  queue.length = 0;
  startNext();
}

/** Called early, it has the solver's code loaded by the time of the first Solve. */
export function startSolver(): SolverClient {
  return (client ??= new SolverClient({ onReports, onDeath }));
}

function startNext(): void {
  clearTimeout(stopTimer);
  const line = queue.shift();
  useRun.setState({ activity: line === undefined ? "idle" : "running" });
  if (line === undefined) return;
  const { files, modelName } = useWorkspace.getState();
  appendLines([{ kind: "command", text: line }]);
  startSolver().start({ line, modelName, options: useOptions.getState().options }, files);
}

export function execute(line: string): void {
  queue.push(line);
  if (useRun.getState().activity === "idle") startNext();
}

export function solve(): void {
  if (useRun.getState().activity !== "idle" || useWorkspace.getState().modelName === undefined) return;
  clearRun();
  revealResults();
  execute("solve");
}

/** The status changes when the worker confirms it, so that "Paused" comes with the figures at which it rests. */
export function pause(): void {
  client?.control("pause");
}

export function resume(): void {
  client?.control("resume");
  useRun.setState({ activity: "running" });
}

/** Ends the search with its best solution. The commands after it, such as `solu`, still run. */
export function stop(): void {
  const { activity } = useRun.getState();
  if (activity === "idle" || activity === "stopping") return;
  client?.control("stop");
  useRun.setState({ activity: "stopping" });
  const giveUp = (): void => client?.end(`it did not stop within ${STOP_PATIENCE_SECONDS} seconds`);
  stopTimer = setTimeout(giveUp, STOP_PATIENCE_SECONDS * 1000);
}
