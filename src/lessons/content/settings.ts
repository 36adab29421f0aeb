import type { Options } from "../../../solver/index.ts";
import { TEXTBOOK_SETTINGS } from "../../../solver/playground.ts";

/** Branch-and-bound as on paper. Most lessons add one thing to it. */
export const PLAIN: Partial<Options> = { ...TEXTBOOK_SETTINGS, cutsOnOff: "off" };
