/**
 * Node 20's V8 has no compiler between the baseline and the optimiser, and sends functions to the optimiser early. In a
 * short solve that keeps four threads compiling code that is never run again, and they crowd out the solve itself.
 */
import { setFlagsFromString } from "node:v8";

/** Later versions have a middle compiler, and other names for their flags. */
const TUNED_VERSION = "11.";
/** The bytecode that a function runs between looks at whether to optimise it: six times V8's own figure. */
const INTERRUPT_BUDGET = 400_000;

export function tuneEngine(): void {
  if (process.versions.v8.startsWith(TUNED_VERSION)) setFlagsFromString(`--interrupt-budget=${INTERRUPT_BUDGET}`);
}
