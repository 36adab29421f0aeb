/** Fathom in a browser worker, through the interpreter that the playground uses. */
import { startSolve } from "../../search/solve.ts";
import type { Solver } from "../../shell/host.ts";
import { Shell } from "../../shell/shell.ts";
import { portOf } from "../../shell/workers.ts";
import { serveJob } from "./worker-job.ts";

const solver: Solver = (model, options, request) =>
  startSolve(model, options, request, { spawnWorker: () => portOf(new Worker("/thread.js", { type: "module" })) });

serveJob((words, files) =>
  new Shell({ files, print: ({ text }) => files.print(text) }, solver).executeArguments(words),
);
