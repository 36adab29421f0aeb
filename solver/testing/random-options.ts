/** Random settings that may change how a solve goes, but never its answer. */
import { Random } from "../model/random.ts";
import { definitionOf, optionNames, type OptionName, type Options } from "../options/table.ts";

/** These ask another question, or stop before the answer. */
const CHANGES_THE_ANSWER: readonly string[] = ["direction", "stopaftersaving"];

const NUMBERS: Partial<Record<OptionName, readonly number[]>> = {
  passPresolve: [0, 1, 10, -5, -105],
  multipleRootPasses: [0, 2, 10003],
  strongBranching: [0, 1, 20],
  trustPseudoCosts: [0, 1, 50],
  expensiveStrong: [1, 2, 4, 10, 66, 207],
  strategy: [0, 2],
  hotStartMaxIts: [0, 1, 5],
  depthMiniBab: [-999, -3, 0],
  cutDepth: [1, 2, 3],
  cutLength: [0, 3, 10000002],
  passCuts: [0, 1, 5, -8],
  passTreeCuts: [0, 1, -3],
  slowcutpasses: [-1, 0, 2],
  passFeasibilityPump: [0, 3, 50],
  fractionforBAB: [0.1, 1.1],
  pumpTune: [0, 1, 2012, 51003113],
  diveOpt: [0, 3, 4, 5, 6, 7, 12, 26, 102],
  diveSolves: [3, 21, 52, 103],
  maxSavedSolutions: [3],
};

export function randomOptions(seed: number): Partial<Options> {
  const random = new Random(seed);
  const pick = <Item>(items: readonly Item[]): Item => items[random.integer(0, items.length - 1)];
  const share = pick([0.05, 0.2, 0.6]);
  const options: Record<string, string | number> = { randomCbcSeed: seed + 1, randomSeed: seed + 1 };
  // Preprocessing alone solves most small problems, which would leave the rest untested.
  if (random.next() < 0.5) options.preprocess = "off";
  if (random.next() < 0.3) options.cutsOnOff = "off";
  if (random.next() < 0.3) options.heuristicsOnOff = "off";
  for (const name of optionNames) {
    const definition = definitionOf(name);
    if (name in options || CHANGES_THE_ANSWER.includes(name) || random.next() > share) continue;
    const choices =
      definition.kind === "keyword"
        ? Object.keys(definition.keywords).filter((word) => !CHANGES_THE_ANSWER.includes(word))
        : NUMBERS[name];
    if (choices) options[name] = pick<string | number>(choices);
  }
  return options;
}
