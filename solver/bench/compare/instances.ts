/** The models of a benchmark: those of a folder, or generated ones. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { readModel } from "../../formats/read.ts";
import { writeMps } from "../../formats/write.ts";
import { needsSearch } from "../../model/model.ts";
import { solveSync } from "../../search/solve.ts";
import { STRUCTURE_NAMES, structuredModel } from "../structures.ts";

const MODEL_ENDING = /\.(lp|mps)(\.gz)?$/i;
const GENERATOR_SEED = 1;

export interface Answer {
  readonly status: string;
  readonly objective?: number;
}

export interface Instance {
  readonly name: string;
  /** From the folder's expected.json. */
  readonly expected?: Answer;
  bytes(): Uint8Array | string;
}

export interface PreparedInstance {
  readonly path: string;
  /** 1, or −1 for a maximisation. */
  readonly sign: number;
  /** The optimum of a MIP's relaxation, from which the root gap is measured. */
  readonly relaxation?: number;
}

function instancesIn(folder: string): Instance[] {
  if (!existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
  const listing = join(folder, "expected.json");
  const answers: Record<string, Answer> = existsSync(listing) ? JSON.parse(readFileSync(listing, "utf8")) : {};
  const files = readdirSync(folder).filter((file) => MODEL_ENDING.test(file) && answers[file]?.status !== "refused");
  if (files.length === 0) throw new Error(`${folder} holds no .lp, .mps, .lp.gz or .mps.gz file.`);
  return files.sort().map((file) => ({
    name: file.replace(MODEL_ENDING, ""),
    expected: answers[file],
    bytes: () =>
      /\.gz$/i.test(file) ? gunzipSync(readFileSync(join(folder, file))) : readFileSync(join(folder, file)),
  }));
}

export function listInstances(folder: string | undefined, only: string[] | undefined): Instance[] {
  const all: Instance[] = folder
    ? instancesIn(folder)
    : STRUCTURE_NAMES.map((name) => ({ name, bytes: () => writeMps(structuredModel(name, GENERATOR_SEED)) }));
  const names = all.map(({ name }) => name);
  const unknown = only?.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new Error(`--only names "${unknown}", but the models are ${names.join(", ")}.`);
  return all.filter(({ name }) => !only || only.includes(name));
}

/** Writes the model unzipped, which is how every solver gets it. */
export function prepare(instance: Instance, scratch: string, seconds: number): PreparedInstance {
  const bytes = instance.bytes();
  const { model, format } = readModel(bytes);
  const path = join(scratch, `model.${format}`);
  writeFileSync(path, bytes);
  const relaxed = needsSearch(model) ? solveSync(model, { seconds }, { goal: "relaxation" }) : undefined;
  return { path, sign: model.sense === "maximize" ? -1 : 1, relaxation: relaxed?.relaxation?.objective };
}
