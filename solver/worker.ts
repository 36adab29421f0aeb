/** The script of the library's and the command's search workers. */
import { serveInThisWorker } from "./shell/workers.ts";

serveInThisWorker();
