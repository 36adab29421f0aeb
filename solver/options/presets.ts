/** Named sets of options. Each replaces all settings. */
import { type Options, resolveOptions } from "./table.ts";
import { TEXTBOOK_SETTINGS } from "./textbook.ts";

export interface Preset {
  readonly id: string;
  readonly label: string;
  readonly description: string;
  /** What it changes, for `resolveOptions`. */
  readonly settings: Partial<Options>;
}

export const presets: readonly Preset[] = [
  { id: "defaults", label: "Defaults", description: "A balance that suits most models.", settings: {} },
  {
    id: "guide",
    label: "As printed in the guide",
    description: "The defaults that the CBC guide prints, with heavier probing and strong branching than CBC uses.",
    settings: { probingCuts: "forceOnStrong", expensiveStrong: 5 },
  },
  {
    id: "plain",
    label: "Plain branch-and-bound",
    description: "The textbook method: LP bounds and branching, and nothing else.",
    settings: { ...TEXTBOOK_SETTINGS, cutsOnOff: "off" },
  },
  {
    id: "cuts",
    label: "Cuts only",
    description: "Up to 100 rounds of cuts at the root and no branching, to see how far cuts alone move the bound.",
    settings: { ...TEXTBOOK_SETTINGS, cutsOnOff: "root", passCuts: -100, maxNodes: 0 },
  },
  {
    id: "first",
    label: "First solution fast",
    description: "Skips cuts, tries more heuristics, goes deep and stops at the first solution.",
    settings: {
      cutsOnOff: "off",
      nodeStrategy: "depth",
      strongBranching: 0,
      passFeasibilityPump: 100,
      Rens: "on",
      DivingSome: "on",
      maxSolutions: 1,
    },
  },
  {
    id: "prove",
    label: "Prove optimality",
    description: "Spends more on the bound: more kinds of cuts and more careful branching.",
    settings: {
      twoMirCuts: "ifmove",
      liftAndProjectCuts: "root",
      reduceAndSplitCuts: "root",
      residualCapacityCuts: "root",
      passCuts: 100,
      strongBranching: 20,
      trustPseudoCosts: 10,
    },
  },
];

export function optionsOf(preset: Preset): Options {
  return resolveOptions(preset.settings);
}
