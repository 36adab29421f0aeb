/**
 * Writes numbers as C's %f, %e and %g do. Those round the exact binary value and break ties to even, which
 * JavaScript's toFixed does not, so the digits come from integer arithmetic.
 */

const FRACTION_BITS = 52n;
const EXPONENT_BIAS = 1075;
/** %g turns to exponent form below ten to this power. */
const LOWEST_PLAIN_EXPONENT = -4;
const bitsView = new DataView(new ArrayBuffer(8));

/** The digits of magnitude × 10^places, rounded to a whole number. */
function scaledDigits(magnitude: number, places: number): string {
  bitsView.setFloat64(0, magnitude);
  const bits = bitsView.getBigUint64(0);
  const biased = Number(bits >> FRACTION_BITS);
  const exponent = Math.max(biased, 1) - EXPONENT_BIAS;
  let numerator = (bits & ((1n << FRACTION_BITS) - 1n)) + (biased > 0 ? 1n << FRACTION_BITS : 0n);
  let denominator = 1n;
  if (exponent >= 0) numerator <<= BigInt(exponent);
  else denominator <<= BigInt(-exponent);
  if (places >= 0) numerator *= 10n ** BigInt(places);
  else denominator *= 10n ** BigInt(-places);
  const quotient = numerator / denominator;
  const twiceRest = 2n * (numerator % denominator);
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return String(roundsUp ? quotient + 1n : quotient);
}

/** `count` significant digits, and the power of ten of the first. */
function significantDigits(magnitude: number, count: number): { digits: string; exponent: number } {
  if (magnitude === 0) return { digits: "0".repeat(count), exponent: 0 };
  // The logarithm may be rounded up to a power of ten, so start below it.
  for (let exponent = Math.floor(Math.log10(magnitude)) - 1; ; exponent++) {
    const digits = scaledDigits(magnitude, count - 1 - exponent);
    if (digits.length <= count) return { digits, exponent };
  }
}

function withPoint(digits: string, places: number): string {
  if (places === 0) return digits;
  const padded = digits.padStart(places + 1, "0");
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

function exponentText(exponent: number): string {
  return `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

export function fixedForm(magnitude: number, places: number): string {
  return withPoint(scaledDigits(magnitude, places), places);
}

export function exponentForm(magnitude: number, places: number): string {
  const { digits, exponent } = significantDigits(magnitude, places + 1);
  return withPoint(digits, places) + exponentText(exponent);
}

export function generalForm(magnitude: number, precision: number, keepsZeros = false): string {
  const count = Math.max(precision, 1);
  if (!keepsZeros && Number.isSafeInteger(magnitude) && magnitude < 10 ** count) return String(magnitude);
  const { digits, exponent } = significantDigits(magnitude, count);
  const isPlain = exponent >= LOWEST_PLAIN_EXPONENT && exponent < count;
  const mantissa = withPoint(digits, isPlain ? count - 1 - exponent : count - 1);
  const trimmed = keepsZeros || !mantissa.includes(".") ? mantissa : mantissa.replace(/0+$/, "").replace(/\.$/, "");
  return isPlain ? trimmed : trimmed + exponentText(exponent);
}
