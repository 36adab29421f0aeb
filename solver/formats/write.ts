/** Writes a model as text that `readModel` and other solvers read. */
export { writeLp } from "./lp/write-lp.ts";
export { writeMps, type MpsSettings } from "./mps/write-mps.ts";
