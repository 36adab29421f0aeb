/** Makes a failing case smaller and plainer for as long as it still fails. */
import type { Options } from "../../options/table.ts";
import { decimal } from "./patterns.ts";
import type { Sample } from "./sample.ts";

export interface Case {
  sample: Sample;
  options: Partial<Options>;
  /** A verified point, which shrinking carries along. */
  witness?: number[];
}

/** Changes a copy in place. */
type Edit = (draft: Case) => void;

const SIMPLER_OPTIONS: Partial<Options> = {
  heuristicsOnOff: "off",
  cutsOnOff: "off",
  preprocess: "off",
  presolve: "off",
  strongBranching: 0,
  conflictAnalysis: "off",
  orbitalFixing: "off",
  restarts: "off",
  reducedCostFixing: "off",
  propagation: "off",
};

/** Takes a column out at its value in the witness, so that the witness stays feasible. */
function dropColumn({ sample, witness }: Case, at: number): void {
  const [{ cost, lower, upper }] = sample.columns.splice(at, 1);
  const value = witness?.splice(at, 1)[0] ?? Math.min(Math.max(0, lower), upper);
  const renumbered = (column: number): number => (column > at ? column - 1 : column);
  sample.offset = decimal(sample.offset + cost * value);
  sample.rows = sample.rows.filter(({ when }) => when?.variable !== at || when.equals === value);
  for (const row of sample.rows) {
    const moved = row.coefficients.splice(at, 1)[0] * value;
    [row.lower, row.upper] = [decimal(row.lower - moved), decimal(row.upper - moved)];
    if (row.when)
      row.when = row.when.variable === at ? undefined : { ...row.when, variable: renumbered(row.when.variable) };
  }
  for (const set of sample.sets) set.members = set.members.filter((member) => member !== at).map(renumbered);
  sample.sets = sample.sets.filter(({ members }) => members.length > 0);
}

/** Edits that remove runs of items: long ones first, and from the end, so that positions stay valid. */
function* removals(count: () => number, remove: (draft: Case, at: number) => void): Generator<Edit> {
  for (let length = Math.ceil(count() / 2); length >= 1; length = Math.floor(length / 2)) {
    for (let end = count(); end > 0; end -= length) {
      yield (draft) => {
        for (let at = end - 1; at >= Math.max(0, end - length); at--) remove(draft, at);
      };
    }
  }
}

function* edits(present: () => Case): Generator<Edit> {
  yield* removals(
    () => Object.keys(present().options).length,
    ({ options }, at) => {
      const name = Object.keys(options)[at] as keyof Options;
      if (options[name] !== SIMPLER_OPTIONS[name]) delete options[name];
    },
  );
  for (const [name, value] of Object.entries(SIMPLER_OPTIONS))
    yield ({ options }) => Object.assign(options, { [name]: value });
  yield* removals(
    () => present().sample.rows.length,
    ({ sample }, at) => sample.rows.splice(at, 1),
  );
  yield* removals(() => present().sample.columns.length, dropColumn);
  yield* removals(
    () => present().sample.sets.length,
    ({ sample }, at) => sample.sets.splice(at, 1),
  );
  yield ({ sample }) => (sample.offset = 0);
  const { columns, rows } = present().sample;
  for (const at of columns.keys()) {
    yield ({ sample }) => (sample.columns[at].cost = 0);
    yield ({ sample }) => (sample.columns[at].cost = Number(sample.columns[at].cost.toPrecision(1)));
  }
  for (const row of rows.keys()) {
    for (const at of columns.keys()) {
      if (rows[row].coefficients[at] === 0) continue;
      yield ({ sample, witness }) => {
        const line = sample.rows[row];
        const moved = line.coefficients[at] * (witness?.[at] ?? 0);
        [line.lower, line.upper, line.coefficients[at]] = [decimal(line.lower - moved), decimal(line.upper - moved), 0];
      };
    }
  }
}

/** `stillFails` may give the case a new witness. `budget` limits its calls. */
export function shrink(first: Case, stillFails: (draft: Case) => boolean, budget: number): Case {
  let best = first;
  const textOf = ({ sample, options }: Case): string => JSON.stringify([sample, options]);
  for (let before: Case | undefined, calls = 0; before !== best;) {
    before = best;
    for (const edit of edits(() => best)) {
      const draft = structuredClone(best);
      edit(draft);
      if (draft.sample.columns.length === 0 || textOf(draft) === textOf(best)) continue;
      if (++calls > budget) return best;
      if (stillFails(draft)) best = draft;
    }
  }
  return best;
}
