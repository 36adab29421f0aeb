/** Every heuristic, in the order of their turns: the cheap ones first, then those that improve a solution. */
import {
  coefficientDive,
  fractionalDive,
  guidedDive,
  lineSearchDive,
  pseudocostDive,
  randomDive,
  vectorLengthDive,
} from "./diving/dives.ts";
import type { Heuristic } from "./heuristic.ts";
import { feasibilityPump } from "./pump/pump.ts";
import { rounding } from "./rounding/rounding.ts";

export const heuristics: readonly Heuristic[] = [
  rounding,
  coefficientDive,
  fractionalDive,
  lineSearchDive,
  pseudocostDive,
  vectorLengthDive,
  randomDive,
  feasibilityPump,
  guidedDive,
];
