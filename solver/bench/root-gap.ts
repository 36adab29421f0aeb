/**
 * The share of the root gap that each family of cuts closes alone, beside cbc where that is installed:
 *
 *     npm run bench:cuts -- FOLDER [--families gomory,two] [--models p0033,lseu] [--each]
 *
 * FOLDER holds MIPLIB 3 models and an expected.json with their optima. --each prints a line for every model.
 */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { cutFamilies } from "../cuts/families.ts";
import { readModel } from "../formats/read.ts";
import type { Model } from "../model/model.ts";
import { optionTable, resolveOptions, type CutOptionName } from "../options/table.ts";
import { startSolve } from "../search/solve.ts";

const ROUNDS = 20;
const MIXED_MODELS = "bell5 dcmulti egout fixnet6 flugpl gt2 lseu modglob p0033 p0201 p0548 pp08a set1ch vpm1";
const SET_MODELS = "air03 air04 stein27 stein45";
const SET_FAMILIES: readonly CutOptionName[] = ["cliqueCuts", "zeroHalfCuts"];
/** The Lagrangian families have no plain root mode, and need the generator whose place they take. */
const SPECIAL_SETTINGS: Partial<Record<CutOptionName, Record<string, string>>> = {
  lagomoryCuts: { gomoryCuts: "root", lagomoryCuts: "bothinstead" },
  latwomirCuts: { twoMirCuts: "root", latwomirCuts: "bothinstead" },
};
const CBC_SECONDS = 120;
/** A bound may pass the optimum by this share before it counts as wrong. */
const OPTIMUM_TOLERANCE = 1e-6;

interface Instance {
  readonly name: string;
  readonly path: string;
  readonly model: Model;
  readonly optimum: number;
}

interface Measure {
  /** The share of the gap that was closed. */
  readonly closed: number;
  readonly seconds: number;
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function loadInstance(folder: string, name: string): Instance {
  const listing = join(folder, "expected.json");
  if (!existsSync(listing)) fail(`${listing} does not exist. It must give each model's optimum.`);
  const expected = JSON.parse(readFileSync(listing, "utf8")) as Record<string, { objective?: number }>;
  const file = Object.keys(expected).find((each) => each.split(".")[0] === name);
  const optimum = file === undefined ? undefined : expected[file].objective;
  if (file === undefined || optimum === undefined) fail(`${listing} gives no optimum for ${name}.`);
  const path = join(folder, file);
  return { name, path, optimum, model: readModel(readFileSync(path), file).model };
}

function closedShare(before: number, after: number, optimum: number): number {
  return before === optimum ? 0 : (after - before) / (optimum - before);
}

function measureFathom({ name, model, optimum }: Instance, settings: Record<string, string>): Measure {
  const alone = { preprocess: "off", heuristicsOnOff: "off", cutsOnOff: "off", passCuts: ROUNDS, maxNodes: 0 } as const;
  const started = process.cpuUsage();
  let closed = 0;
  for (const event of startSolve(model, resolveOptions({ ...alone, ...settings }))) {
    if (event.type !== "rootDone") continue;
    const excess = (model.sense === "maximize" ? -1 : 1) * (event.after - optimum);
    if (excess > OPTIMUM_TOLERANCE * (1 + Math.abs(optimum))) fail(`${name}: the bound ${event.after} is too good.`);
    closed = closedShare(event.before, event.after, optimum);
    break;
  }
  const { user, system } = process.cpuUsage(started);
  return { closed, seconds: (user + system) / 1e6 };
}

function measureCbc({ path, optimum }: Instance, settings: Record<string, string>): Measure | undefined {
  const words = `preprocess off heur off cuts off ${Object.entries(settings).flat().join(" ")} passC ${ROUNDS} maxN 0`;
  const { stdout, error } = spawnSync("cbc", [path, ...words.split(" "), "solve"], {
    encoding: "utf8",
    timeout: 1000 * CBC_SECONDS,
  });
  if (error) return undefined;
  const bounds = /Cbc0013I .* from (\S+) to (\S+) in/.exec(stdout);
  return {
    closed: bounds ? Math.min(1, closedShare(Number(bounds[1]), Number(bounds[2]), optimum)) : 0,
    seconds: Number(/Total time \(CPU seconds\):\s*(\S+)/.exec(stdout)?.[1]),
  };
}

function printLine(label: string, ours: readonly Measure[], theirs: readonly (Measure | undefined)[]): void {
  const total = (measures: readonly (Measure | undefined)[], part: keyof Measure): number =>
    measures.reduce((sum, measure) => sum + (measure?.[part] ?? NaN), 0);
  const shown = (figure: number, digits: number, unit = ""): string =>
    Number.isFinite(figure) ? figure.toFixed(digits) + unit : "–";
  const cells = [
    label,
    ...[ours, theirs].map((measures) => shown((100 * total(measures, "closed")) / measures.length, 1, "%")),
    shown(total(ours, "closed") / total(theirs, "closed"), 2),
    ...[ours, theirs].map((measures) => shown(total(measures, "seconds"), 2)),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { families: { type: "string" }, models: { type: "string" }, each: { type: "boolean" } },
});
if (positionals.length !== 1) fail("Usage: npm run bench:cuts -- FOLDER [--families a,b] [--models a,b] [--each]");
const byWord = new Map(cutFamilies.map(({ option }) => [optionTable[option].shortest, option]));

console.log("| Family | Fathom | cbc | Ratio | Fathom CPU s | cbc CPU s |\n| --- | --: | --: | --: | --: | --: |");
for (const word of flags.families?.split(",") ?? byWord.keys()) {
  const option = byWord.get(word) ?? fail(`There is no family ${word}. Choose from ${[...byWord.keys()].join(", ")}.`);
  const settings = SPECIAL_SETTINGS[option] ?? { [option]: "root" };
  const names = flags.models?.split(",") ?? (SET_FAMILIES.includes(option) ? SET_MODELS : MIXED_MODELS).split(" ");
  const instances = names.map((name) => loadInstance(positionals[0], name));
  const ours = instances.map((instance) => measureFathom(instance, settings));
  const theirs = instances.map((instance) => measureCbc(instance, settings));
  if (flags.each) names.forEach((name, at) => printLine(`${word}, ${name}`, [ours[at]], [theirs[at]]));
  printLine(word, ours, theirs);
}
