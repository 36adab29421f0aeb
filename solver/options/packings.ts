/** How the forms edit a packed integer by its parts. */
import type { PackedPart, Packing } from "./definition.ts";
import {
  ALL_DIVES,
  ALL_DIVES_AT_ROOT,
  decodeDiveOpt,
  DIVE_SOLVES,
  digitsAt,
  TREE_CUT_LENGTH,
  TREE_ONLY_CUT_LENGTH,
  UNLIMITED_DIVES,
} from "./packed.ts";

function count(name: string, label: string, help: string, maximum: number, minimum = 0): PackedPart {
  return { name, label, help, minimum, maximum };
}

/** A part whose values are the positions of `labels`. */
function choice(name: string, label: string, help: string, labels: readonly string[]): PackedPart {
  const choices = labels.map((text, value) => ({ value, label: text }));
  return { name, label, help, minimum: 0, maximum: labels.length - 1, choices };
}

/** A packing in which each part has decimal digits of its own, ending at its place. */
function decimalPacking(fields: readonly (readonly [place: number, part: PackedPart])[]): Packing {
  const read = (value: number, place: number, part: PackedPart): number =>
    Math.min(digitsAt(Math.max(value, 0), place, String(part.maximum).length), part.maximum);
  return {
    parts: fields.map(([, part]) => part),
    unpack: (value) => Object.fromEntries(fields.map(([place, part]) => [part.name, read(value, place, part)])),
    pack: (parts) => fields.reduce((sum, [place, part]) => sum + place * parts[part.name], 0),
  };
}

export const rootPassesPacking = decimalPacking([
  [1, count("copies", "Copies of the root", "Each runs with its own seed.", 99)],
  [100, count("threads", "Threads", "0 follows the threads option.", 99)],
  [10000, count("extraRounds", "Extra rounds", "Each starts from the cuts so far.", 99)],
]);

const STRONG_PLACES = [
  "Nowhere",
  "At the root",
  "Down to the depth limit",
  "At the root and down to the depth limit",
  "At the best bound",
  "At the root or the best bound",
  "Down to the depth limit or at the best bound",
  "At all three",
];

export const expensiveStrongPacking = decimalPacking([
  [1, choice("fractional", "All fractional columns", "Where to try every one.", STRONG_PLACES)],
  [10, choice("unfixed", "All integer columns", "Where to try every unfixed one.", STRONG_PLACES)],
  [100, count("depthLimit", "Depth limit", "0 means 5.", 9999)],
]);

export const threadsPacking = decimalPacking([
  [1, count("count", "Workers", "0 and 1 search in one thread.", 99)],
  [
    100,
    choice("mode", "Mode", "What else the workers do.", [
      "Tree search",
      "Repeatable",
      "Also at the root",
      "Repeatable, also at the root",
      "Also sub-MIPs",
      "Repeatable, also sub-MIPs",
      "Also at the root and sub-MIPs",
      "Repeatable, also at the root and sub-MIPs",
    ]),
  ],
]);

export const pumpTunePacking = decimalPacking([
  [
    1,
    choice("fixing", "Closing search fixes", "A small search ends each run of the pump.", [
      "No closing search",
      "Integers at a bound",
      "All integral integers",
      "Also continuous columns at a bound",
    ]),
  ],
  [10, count("variant", "Solve variant", "Odd projects by dual simplex, even by primal.", 9)],
  [100, choice("artificialCutoff", "Made-up cutoff", "Aims at a value near the bound.", ["No", "Yes"])],
  [1000, count("restarts", "Restarts", "Further runs, each asking for a better solution.", 999)],
  [1_000_000, choice("accumulate", "Fix what stood still in", "For the closing search.", ["The last run", "All runs"])],
  [10_000_000, count("objectiveWeight", "Objective weight", "In tenths. 0 leaves it to the solver.", 9)],
]);

const CutLengthRule = { BuiltIn: 0, BySize: 1, Everywhere: 2, TreeOnly: 3 } as const;

export const cutLengthPacking: Packing = {
  parts: [
    choice("rule", "Limit", "Where the limit comes from.", [
      "Built in",
      "From the model's size",
      "This length everywhere",
      "This length in the tree, none at the root",
    ]),
    count("length", "Length", "Used by the last two choices.", TREE_ONLY_CUT_LENGTH - 1, 1),
  ],
  unpack(value) {
    if (value <= 0) return { rule: value < 0 ? CutLengthRule.BuiltIn : CutLengthRule.BySize, length: TREE_CUT_LENGTH };
    const rule = value < TREE_ONLY_CUT_LENGTH ? CutLengthRule.Everywhere : CutLengthRule.TreeOnly;
    return { rule, length: value % TREE_ONLY_CUT_LENGTH || TREE_CUT_LENGTH };
  },
  pack: ({ rule, length }) => [-1, 0, length, TREE_ONLY_CUT_LENGTH + length][rule],
};

const SCHEDULE_CHOICES = [
  { value: -1, label: "At the root, then less often with depth" },
  { value: 0, label: "Never" },
  { value: 3, label: "At the root while there is no solution" },
  { value: 4, label: "At the root until the dive succeeds" },
  { value: 5, label: "Less and less, while there is no solution" },
  { value: 6, label: "Above depth 3, then less often" },
  { value: 7, label: "Four times, or twice with a solution" },
];
/** Means the same as -1, and can be added to. */
const DECAYING_SCHEDULE = 2;
const SCOPE_OFFSETS = [0, ALL_DIVES_AT_ROOT, ALL_DIVES];

export const diveOptPacking: Packing = {
  parts: [
    { ...count("schedule", "Schedule", "When a dive runs.", 7, -1), choices: SCHEDULE_CHOICES },
    choice("scope", "Dives", "Which dives run.", ["Those switched on", "All six, at the root only", "All six"]),
    choice("unlimited", "Iterations", "Whether a dive's LPs have an iteration limit.", ["Limited", "Unlimited"]),
  ],
  unpack(value) {
    const { allDives, rootOnly, unlimitedIterations } = decodeDiveOpt(value);
    const scope = rootOnly ? 1 : allDives ? 2 : 0;
    const number = (value % UNLIMITED_DIVES) - SCOPE_OFFSETS[scope];
    const schedule = SCHEDULE_CHOICES.some((offered) => offered.value === number) ? number : -1;
    return { schedule, scope, unlimited: Number(unlimitedIterations) };
  },
  pack({ schedule, scope, unlimited }) {
    const offset = (schedule === 0 ? 0 : SCOPE_OFFSETS[scope]) + unlimited * UNLIMITED_DIVES;
    return offset + (schedule < 0 && offset > 0 ? DECAYING_SCHEDULE : schedule);
  },
};

export const diveSolvesPacking: Packing = {
  parts: [
    count("solves", "LP solves", "Rounded down to a multiple of 10.", 199990, 10),
    choice("fixInterior", "Fix whole general integers", "Those that are not at a bound.", [
      "No",
      "Until this dive fails",
      "Until any dive fails",
      "Always",
    ]),
  ],
  unpack(value) {
    const digit = digitsAt(Math.max(value, 0), 1);
    return { solves: value <= 0 ? DIVE_SOLVES : Math.max(value - digit, 10), fixInterior: digit <= 3 ? digit : 0 };
  },
  pack: ({ solves, fixInterior }) => solves - digitsAt(solves, 1) + fixInterior,
};
