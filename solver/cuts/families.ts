import type { CutFamily } from "./family.ts";

/** Every family, in the order in which they run and are numbered in the log. */
export const cutFamilies: readonly CutFamily[] = [];
