/**
 * Dense arithmetic on the panels of a supernodal factor. A panel of `width` columns lies row by row in `values`, so
 * every inner loop is a product of two contiguous rows. The loops take four rows at a time, because a load from a typed
 * array costs a bounds check and so more than a multiplication does.
 */

const TILE = 4;
/** A pivot below this share of its original diagonal entry is rounding noise: its row depends on earlier ones. */
const NOISE_SHARE = 1e-16;
/** Such a pivot becomes this share instead. The factor is then wrong by rank one, and the noise is not magnified. */
const REPLACEMENT_SHARE = 1e-6;

/**
 * For the `height` rows that begin at `source`, subtracts row i · row j from values[rowTarget[i] + columnTarget[j]], for
 * every j < `columnCount` and i ≥ j. Some entries with i < j change too: they lie above the diagonal and are never read.
 */
export function subtractRowProducts(
  values: Float64Array,
  source: number,
  width: number,
  height: number,
  columnCount: number,
  rowTarget: Int32Array,
  columnTarget: Int32Array,
): void {
  let row = 0;
  for (; row + TILE <= height; row += TILE) {
    const left = source + row * width;
    const columnEnd = Math.min(columnCount, row + TILE);
    let column = 0;
    for (; column + TILE <= columnEnd; column += TILE) {
      subtractTile(values, left, source + column * width, width, rowTarget, row, columnTarget, column);
    }
    for (; column < columnEnd; column++) {
      subtractStrip(values, left, source + column * width, width, rowTarget, row, columnTarget[column]);
    }
  }
  for (; row < height; row++) {
    const columnEnd = Math.min(columnCount, row + 1);
    for (let column = 0; column < columnEnd; column++) {
      const product = rowProduct(values, source + row * width, source + column * width, width);
      values[rowTarget[row] + columnTarget[column]] -= product;
    }
  }
}

function rowProduct(values: Float64Array, left: number, right: number, length: number): number {
  let sum = 0;
  for (let offset = 0; offset < length; offset++) sum += values[left + offset] * values[right + offset];
  return sum;
}

/** Four rows by one. */
function subtractStrip(
  values: Float64Array,
  left: number,
  right: number,
  width: number,
  rowTarget: Int32Array,
  row: number,
  column: number,
): void {
  let sum0 = 0;
  let sum1 = 0;
  let sum2 = 0;
  let sum3 = 0;
  for (let offset = 0; offset < width; offset++) {
    const factor = values[right + offset];
    const at = left + offset;
    sum0 += values[at] * factor;
    sum1 += values[at + width] * factor;
    sum2 += values[at + 2 * width] * factor;
    sum3 += values[at + 3 * width] * factor;
  }
  values[rowTarget[row] + column] -= sum0;
  values[rowTarget[row + 1] + column] -= sum1;
  values[rowTarget[row + 2] + column] -= sum2;
  values[rowTarget[row + 3] + column] -= sum3;
}

/** Four rows by four. */
// prettier-ignore
function subtractTile(
  values: Float64Array, left: number, right: number, width: number,
  rowTarget: Int32Array, row: number, columnTarget: Int32Array, column: number,
): void {
  let sum00 = 0, sum01 = 0, sum02 = 0, sum03 = 0, sum10 = 0, sum11 = 0, sum12 = 0, sum13 = 0;
  let sum20 = 0, sum21 = 0, sum22 = 0, sum23 = 0, sum30 = 0, sum31 = 0, sum32 = 0, sum33 = 0;
  const twice = 2 * width, thrice = 3 * width;
  for (const end = left + width; left < end; left++, right++) {
    // The `| 0` spares an overflow check on each sum of indices.
    const right0 = values[right], right1 = values[(right + width) | 0];
    const right2 = values[(right + twice) | 0], right3 = values[(right + thrice) | 0];
    let factor = values[left];
    sum00 += factor * right0; sum01 += factor * right1; sum02 += factor * right2; sum03 += factor * right3;
    factor = values[(left + width) | 0];
    sum10 += factor * right0; sum11 += factor * right1; sum12 += factor * right2; sum13 += factor * right3;
    factor = values[(left + twice) | 0];
    sum20 += factor * right0; sum21 += factor * right1; sum22 += factor * right2; sum23 += factor * right3;
    factor = values[(left + thrice) | 0];
    sum30 += factor * right0; sum31 += factor * right1; sum32 += factor * right2; sum33 += factor * right3;
  }
  const first = columnTarget[column], second = columnTarget[column + 1];
  const third = columnTarget[column + 2], fourth = columnTarget[column + 3];
  let at = rowTarget[row];
  values[at + first] -= sum00; values[at + second] -= sum01; values[at + third] -= sum02; values[at + fourth] -= sum03;
  at = rowTarget[row + 1];
  values[at + first] -= sum10; values[at + second] -= sum11; values[at + third] -= sum12; values[at + fourth] -= sum13;
  at = rowTarget[row + 2];
  values[at + first] -= sum20; values[at + second] -= sum21; values[at + third] -= sum22; values[at + fourth] -= sum23;
  at = rowTarget[row + 3];
  values[at + first] -= sum30; values[at + second] -= sum31; values[at + third] -= sum32; values[at + fourth] -= sum33;
}

/**
 * Factorises the updated panel at `start`, and leaves the reciprocals of L's diagonal in place of that diagonal.
 * `diagonal` holds the matrix's original diagonal, this panel's part from `firstColumn` on.
 */
export function factorisePanel(
  values: Float64Array,
  start: number,
  width: number,
  height: number,
  diagonal: Float64Array,
  firstColumn: number,
): void {
  for (let row = 0; row < width; row++) {
    const at = start + row * width;
    substituteRow(values, start, width, at, row);
    const pivot = values[at + row] - rowProduct(values, at, at, row);
    const original = diagonal[firstColumn + row];
    values[at + row] = 1 / Math.sqrt(pivot > NOISE_SHARE * original ? pivot : REPLACEMENT_SHARE * original || 1);
  }
  let row = width;
  for (; row + TILE <= height; row += TILE) substituteFourRows(values, start, width, start + row * width);
  for (; row < height; row++) substituteRow(values, start, width, start + row * width, width);
}

/** Forward substitution with the panel's top block, on the first `length` entries of the row at `at`. */
function substituteRow(values: Float64Array, start: number, width: number, at: number, length: number): void {
  for (let column = 0, top = start; column < length; column++, top += width) {
    values[at + column] = (values[at + column] - rowProduct(values, at, top, column)) * values[top + column];
  }
}

function substituteFourRows(values: Float64Array, start: number, width: number, first: number): void {
  const second = first + width;
  const third = second + width;
  const fourth = third + width;
  for (let column = 0, top = start; column < width; column++, top += width) {
    let rest0 = values[first + column];
    let rest1 = values[second + column];
    let rest2 = values[third + column];
    let rest3 = values[fourth + column];
    for (let offset = 0; offset < column; offset++) {
      const factor = values[top + offset];
      rest0 -= values[first + offset] * factor;
      rest1 -= values[second + offset] * factor;
      rest2 -= values[third + offset] * factor;
      rest3 -= values[fourth + offset] * factor;
    }
    const reciprocal = values[top + column];
    values[first + column] = rest0 * reciprocal;
    values[second + column] = rest1 * reciprocal;
    values[third + column] = rest2 * reciprocal;
    values[fourth + column] = rest3 * reciprocal;
  }
}
