/**
 * The two forward solves of a dual pivot in one pass: the entering column in one SIMD lane, and the row of B⁻¹ that
 * the steepest-edge update needs in the other. They share every index and branch, which is most of a solve's cost.
 */
import {
  columnIndex,
  columnStart,
  columnValue,
  etaIndex,
  etaRow,
  etaStart,
  etaValue,
  inversePivot,
  lowerColumnEnd,
  lowerColumnIndex,
  lowerColumnStart,
  lowerColumnValue,
  lowerColumnsInUse,
  pairValues,
  spikeIndex,
  spikeValue,
  upperColumnEnd,
  upperColumnIndex,
  upperColumnStart,
  upperColumnValue,
  upperOrder,
  weightProducts,
} from "./arrays";
import { DROP_TOLERANCE, Factor, Lp, entering, inverseRow } from "./state";
import { Doubles, Ints } from "./types";

const PAIR_SHIFT = 4;

function addressOf(pairs: usize, row: i32): usize {
  return pairs + (usize(row) << PAIR_SHIFT);
}

function matters(pair: v128): bool {
  return v128.any_true(f64x2.gt(f64x2.abs(pair), f64x2.splat(DROP_TOLERANCE)));
}

function subtractLine(pairs: usize, solved: v128, first: i32, last: i32, index: Ints, coefficient: Doubles): void {
  for (let entry = first; entry < last; entry++) {
    const address = addressOf(pairs, index[entry]);
    v128.store(address, f64x2.sub(v128.load(address), f64x2.mul(solved, f64x2.splat(coefficient[entry]))));
  }
}

function loadPair(variable: i32): void {
  if (variable >= Lp.columns) pairValues[2 * (variable - Lp.columns)] = 1;
  else {
    for (let entry = columnStart[variable], end = columnStart[variable + 1]; entry < end; entry++) {
      pairValues[2 * columnIndex[entry]] = columnValue[entry];
    }
  }
  const index = inverseRow.index;
  const values = inverseRow.values;
  for (let item = 0, items = inverseRow.count; item < items; item++)
    pairValues[2 * index[item] + 1] = values[index[item]];
}

function solveLower(pairs: usize): void {
  let work = Factor.lowerColumnCount;
  for (let line = 0, lines = Factor.lowerColumnCount; line < lines; line++) {
    const row = lowerColumnsInUse[line];
    const solved = v128.load(addressOf(pairs, row));
    if (!matters(solved)) continue;
    work += lowerColumnEnd[row] - lowerColumnStart[row];
    inline.always(
      subtractLine(pairs, solved, lowerColumnStart[row], lowerColumnEnd[row], lowerColumnIndex, lowerColumnValue),
    );
  }
  const index = etaIndex;
  const coefficient = etaValue;
  for (let update = 0, entry = 0, updates = Factor.updates; update < updates; update++) {
    const target = addressOf(pairs, etaRow[update]);
    let sum = v128.load(target);
    for (const last = etaStart[update + 1]; entry < last; entry++) {
      sum = f64x2.add(sum, f64x2.mul(f64x2.splat(coefficient[entry]), v128.load(addressOf(pairs, index[entry]))));
    }
    v128.store(target, sum);
  }
  Lp.work += work + etaStart[Factor.updates] + 2 * Factor.updates;
}

function keepSpike(pairs: usize): void {
  const index = spikeIndex;
  const packed = spikeValue;
  let count = 0;
  for (let row = 0, rows = Lp.rows; row < rows; row++) {
    const entry = load<f64>(addressOf(pairs, row));
    index[count] = row;
    packed[count] = entry;
    count += i32(abs(entry) > DROP_TOLERANCE);
  }
  Factor.spikeCount = count;
}

/** Leaves the pairs zero. */
function solveUpper(pairs: usize): void {
  const order = upperOrder;
  const values = entering.values;
  const list = entering.index;
  const products = weightProducts;
  const slacks = Factor.slackCount;
  const zero = f64x2.splat(0);
  let count = 0;
  let work = 0;
  for (let place = Lp.rows + Factor.updates - 1; place >= 0; place--) {
    const row = order[place];
    const address = addressOf(pairs, row);
    let solved = v128.load(address);
    v128.store(address, zero);
    const isListed = abs(f64x2.extract_lane(solved, 0)) > DROP_TOLERANCE;
    // The slacks' columns are unit vectors: there is nothing to solve, only to list.
    if (place >= slacks) {
      if (!matters(solved)) continue;
      solved = f64x2.mul(solved, f64x2.splat(inversePivot[row]));
      work += upperColumnEnd[row] - upperColumnStart[row] + 4;
      inline.always(
        subtractLine(pairs, solved, upperColumnStart[row], upperColumnEnd[row], upperColumnIndex, upperColumnValue),
      );
    }
    store<i64>(changetype<usize>(values) + usize(row) * sizeof<f64>(), i64x2.extract_lane(solved, 0) & -i64(isListed));
    products[row] = f64x2.extract_lane(solved, 1);
    list[count] = row;
    count += i32(isListed);
  }
  entering.count = count;
  Lp.work += work + 4 * Lp.rows;
}

/** Solves for the entering column, and leaves B⁻¹ times the solved row in weightProducts at the column's nonzeros. */
export function solvePair(variable: i32): void {
  const pairs = changetype<usize>(pairValues);
  entering.clear();
  loadPair(variable);
  solveLower(pairs);
  keepSpike(pairs);
  solveUpper(pairs);
  entering.noteDensity();
}
