/**
 * Reads decimal numbers, correctly rounded. Where the digits fit in 53 bits and the power of ten is exact too, one
 * multiplication or division gives the nearest double (Clinger, 1990). The rest go to the engine's own conversion.
 */
import { isDigit, LOWER_CASE_BIT, LOWER_D, LOWER_E, MINUS, NINE, PERIOD, PLUS, ZERO } from "./characters.ts";
import { textOf, type Codes } from "./source.ts";

const LARGEST_EXACT_POWER = 22;
const POWERS_OF_TEN = Float64Array.from({ length: LARGEST_EXACT_POWER + 1 }, (_, power) => Number(`1e${power}`));

export class NumberScanner {
  value = NaN;
  private readonly codes: Codes;
  private readonly fortranMarker: number;

  /** With `fortran`, D marks an exponent as E does. */
  constructor(codes: Codes, fortran: boolean) {
    this.codes = codes;
    this.fortranMarker = fortran ? LOWER_D : LOWER_E;
  }

  /** Reads the longest unsigned number at `start` into `value`. Returns its end, which is `start` if there is none. */
  scan(start: number): number {
    const { codes } = this;
    let at = start;
    let digits = 0;
    let code = codes[at];
    for (; code >= ZERO && code <= NINE; code = codes[++at]) digits = digits * 10 + (code - ZERO);
    if (code === PERIOD || (code | LOWER_CASE_BIT) >= LOWER_D || digits > Number.MAX_SAFE_INTEGER) {
      return this.scanRest(start, at, digits);
    }
    this.value = digits;
    return at;
  }

  private scanRest(start: number, wholeEnd: number, whole: number): number {
    const { codes } = this;
    let at = wholeEnd;
    let digits = whole;
    let power = 0;
    if (codes[at] === PERIOD) {
      // Trailing zeros are left out, so that 1.000000000000000e+00 stays on the fast path.
      let scaled = digits;
      for (let code = codes[++at]; code >= ZERO && code <= NINE; code = codes[++at]) {
        scaled = scaled * 10 + (code - ZERO);
        if (code === ZERO) continue;
        digits = scaled;
        power = wholeEnd - at;
      }
      if (at === start + 1) return start;
    }
    if (at === start) return start;
    const mantissaEnd = at;
    const marker = codes[at] | LOWER_CASE_BIT;
    if (marker === LOWER_E || marker === this.fortranMarker) {
      const sign = codes[at + 1];
      const first = sign === PLUS || sign === MINUS ? at + 2 : at + 1;
      if (isDigit(codes[first])) {
        let exponent = 0;
        for (at = first; isDigit(codes[at]); at++) exponent = exponent * 10 + (codes[at] - ZERO);
        power += sign === MINUS ? -exponent : exponent;
      }
    }
    if (digits <= Number.MAX_SAFE_INTEGER && Math.abs(power) <= LARGEST_EXACT_POWER) {
      this.value = power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
    } else {
      const exponent = at > mantissaEnd ? `e${textOf(codes, mantissaEnd + 1, at)}` : "";
      this.value = Number(textOf(codes, start, mantissaEnd) + exponent);
    }
    return at;
  }
}
