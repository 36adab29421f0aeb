/**
 * Measures how reading scales: `npm run bench:reading -- 1 10 140`. Each factor multiplies the size of a generated
 * set-partitioning model shaped like air04. Every reading runs in a fresh process, beside the npm package `highs`.
 */
import { execFileSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, statSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const BASE = { rows: 823, columns: 8904 };
const ENTRIES_PER_COLUMN = 8;
const DEFAULT_FACTORS = [1, 10];
const REPEATS = 3;
const TERMS_PER_LINE = 10;
const FLUSH_LENGTH = 1 << 20;
const MEASURE_FLAG = "--measure";
const thisFile = fileURLToPath(import.meta.url);

const rowName = (row) => `R${row}`;
const columnName = (column) => `C${column}`;
const costOf = (column) => 100 + ((column * 37) % 900);

/** One row from each of ENTRIES_PER_COLUMN bands, so that no row repeats. */
function rowsOf(column, rowCount) {
  const band = Math.floor(rowCount / ENTRIES_PER_COLUMN);
  return Array.from({ length: ENTRIES_PER_COLUMN }, (_, entry) => entry * band + ((column * (2 * entry + 7)) % band));
}

function* mpsPieces(rowCount, columnCount) {
  yield "NAME bench\nROWS\n N cost\n";
  for (let row = 0; row < rowCount; row++) yield ` E ${rowName(row)}\n`;
  yield "COLUMNS\n";
  for (let column = 0; column < columnCount; column++) {
    yield ` ${columnName(column)} cost ${costOf(column)}\n`;
    for (const row of rowsOf(column, rowCount)) yield ` ${columnName(column)} ${rowName(row)} 1\n`;
  }
  yield "RHS\n";
  for (let row = 0; row < rowCount; row++) yield ` RHS ${rowName(row)} 1\n`;
  yield "BOUNDS\n";
  for (let column = 0; column < columnCount; column++) yield ` BV BOUND ${columnName(column)}\n`;
  yield "ENDATA\n";
}

function* lpPieces(rowCount, columnCount) {
  const gap = (place) => (place % TERMS_PER_LINE === 0 ? "\n " : " ");
  const members = Array.from({ length: rowCount }, () => []);
  yield "Minimize\n cost:";
  for (let column = 0; column < columnCount; column++) {
    yield `${gap(column + 1)}+ ${costOf(column)} ${columnName(column)}`;
    for (const row of rowsOf(column, rowCount)) members[row].push(column);
  }
  yield "\nSubject To\n";
  for (const [row, columns] of members.entries()) {
    const terms = columns.map((column, place) => `${gap(place + 1)}+ ${columnName(column)}`);
    yield ` ${rowName(row)}:${terms.join("") || " 0 C0"} = 1\n`;
  }
  yield "Binaries";
  for (let column = 0; column < columnCount; column++) yield gap(column) + columnName(column);
  yield "\nEnd\n";
}

function save(path, pieces) {
  const file = openSync(path, "w");
  let pending = "";
  for (const piece of pieces) {
    pending += piece;
    if (pending.length < FLUSH_LENGTH) continue;
    writeSync(file, pending);
    pending = "";
  }
  writeSync(file, pending);
  closeSync(file);
}

/** In the child process. Loading the reader and the file is not timed; compiling on other threads is. */
async function measure(reader, path, format) {
  const data = readFileSync(path);
  let read;
  if (reader === "highs") {
    const model = (await (await import("highs")).default()).createModel();
    model.options.set({ output_flag: false });
    read = () => model.readModel({ format, data });
  } else {
    const { readModel } = await import(pathToFileURL(reader).href);
    read = () => readModel(data);
  }
  const before = process.cpuUsage();
  read();
  const { user, system } = process.cpuUsage(before);
  console.log(JSON.stringify({ seconds: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS / 1024 }));
}

function fastestOf(...words) {
  const run = () =>
    JSON.parse(execFileSync(process.execPath, [thisFile, MEASURE_FLAG, ...words], { encoding: "utf8" }));
  return Array.from({ length: REPEATS }, run).sort((first, second) => first.seconds - second.seconds)[0];
}

async function compare(factors) {
  const folder = mkdtempSync(join(tmpdir(), "fathom-reading-"));
  try {
    const reader = join(folder, "read.mjs");
    const entryPoints = [join(thisFile, "../../solver/formats/read.ts")];
    await (await import("esbuild")).build({ entryPoints, outfile: reader, bundle: true, format: "esm" });
    console.log("| Format | Size | Text, MB | Nonzeros | CPU, s | Peak memory, MB | Time ÷ highs | Memory ÷ highs |");
    console.log(`|${" --- |".repeat(8)}`);
    for (const [format, pieces] of Object.entries({ lp: lpPieces, mps: mpsPieces })) {
      for (const factor of factors) {
        const path = join(folder, `model.${format}`);
        save(path, pieces(factor * BASE.rows, factor * BASE.columns));
        const [ours, theirs] = [reader, "highs"].map((name) => fastestOf(name, path, format));
        const cells = [
          format.toUpperCase(),
          `${factor}×`,
          (statSync(path).size / 2 ** 20).toFixed(1),
          (factor * BASE.columns * ENTRIES_PER_COLUMN).toLocaleString("en-US"),
          ours.seconds.toFixed(2),
          ours.megabytes.toFixed(0),
          (ours.seconds / theirs.seconds).toFixed(2),
          (ours.megabytes / theirs.megabytes).toFixed(2),
        ];
        console.log(`| ${cells.join(" | ")} |`);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const words = process.argv.slice(2);
if (words[0] === MEASURE_FLAG) await measure(...words.slice(1));
else if (words.every((word) => /^[1-9]\d*$/.test(word)))
  await compare(words.length ? words.map(Number) : DEFAULT_FACTORS);
else throw new Error("Give whole numbers: the sizes to measure, as multiples of air04's.");
