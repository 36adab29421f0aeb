/**
 * The size of the conflict in each infeasible LP of a folder, and the time that it takes beside HiGHS:
 *
 *     npm run bench:conflicts -- FOLDER
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import loadHighs from "highs";
import { findConflict } from "../analysis/conflict/find-conflict.ts";
import { isRowSide } from "../analysis/conflict/requirements.ts";
import { readModel } from "../formats/read.ts";
import type { Model } from "../model/model.ts";
import { complete, WorkMeter } from "../model/task.ts";

const WORK = 10_000_000_000;
const PEER_SECONDS = 20;

function timed<Result>(compute: () => Result): [Result, number] {
  const start = performance.now();
  return [compute(), performance.now() - start];
}

/** Undefined where HiGHS gives no subset in its time. */
function peerRows(highs: Awaited<ReturnType<typeof loadHighs>>, model: Model): number | undefined {
  const { columnCount: numCols, rowCount: numRows, matrix } = model;
  const peer = highs.createModel();
  try {
    const limits = { time_limit: PEER_SECONDS, iis_time_limit: PEER_SECONDS };
    peer.options.set({ output_flag: false, iis_strategy: highs.constants.iis.strategyRowPriority, ...limits });
    peer.passModel({
      numCols,
      numRows,
      colCost: new Float64Array(numCols),
      colLower: model.columnLower,
      colUpper: model.columnUpper,
      rowLower: model.rowLower,
      rowUpper: model.rowUpper,
      matrix: { format: "csc", numCols, numRows, starts: matrix.start, indices: matrix.index, values: matrix.value },
    });
    const { rowIndex, colIndex } = peer.getIis();
    return rowIndex.length + colIndex.length > 0 ? rowIndex.length : undefined;
  } catch {
    return undefined;
  } finally {
    peer.dispose();
  }
}

async function main(folder: string | undefined): Promise<void> {
  if (folder === undefined) throw new Error("Name a folder of infeasible models.");
  const highs = await loadHighs();
  const ratios: number[] = [];
  console.log("| Model | Irreducible | Rows | HiGHS's rows | Time ÷ HiGHS's |\n| --- | --- | --- | --- | --- |");
  for (const name of readdirSync(folder).filter((file) => /\.(lp|mps)(\.gz)?$/.test(file))) {
    const { model } = readModel(readFileSync(join(folder, name)), name);
    const [outcome, time] = timed(() => complete(findConflict(model, { work: WORK }, new WorkMeter())));
    const [rowsOfPeer, peerTime] = timed(() => peerRows(highs, model));
    const conflict = outcome.kind === "conflict" ? outcome : undefined;
    if (conflict && rowsOfPeer !== undefined) ratios.push(time / peerTime);
    const rows = conflict?.members.filter(isRowSide).length;
    const cells = [name, conflict && !conflict.doubt ? "yes" : "no", rows ?? "none", rowsOfPeer ?? "none"];
    console.log(`| ${cells.join(" | ")} | ${(time / peerTime).toPrecision(2)} |`);
  }
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  console.log(
    `\nGeometric mean of the ratio, over the ${ratios.length} models that both answer: ${mean.toPrecision(2)}`,
  );
}

void main(process.argv[2]);
