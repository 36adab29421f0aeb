import type { CutFamily } from "./family.ts";
import { gomory } from "./tableau/gomory.ts";

/** Every family, in the order in which they run and are numbered in the log. */
export const cutFamilies: readonly CutFamily[] = [gomory];
