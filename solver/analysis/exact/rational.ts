/** Exact fractions of any size, always in lowest terms with a positive denominator. */

/** A double keeps every decimal of this many digits, so a shorter decimal is what its author wrote. */
const TRUSTED_DIGITS = 15;
/** A longer one that is this close to a fraction, relatively, was computed from it. */
const ROUNDING_ERROR = 4e-16;
const LARGEST_GUESSED_DENOMINATOR = 100_000;
/** A numerator or denominator beyond this many bits would overflow a double. */
const CONVERTIBLE_BITS = 1000;

export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  while (second !== 0n) [first, second] = [second, first % second];
  return first < 0n ? -first : first;
}

export class Rational {
  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);

  readonly numerator: bigint;
  readonly denominator: bigint;

  private constructor(numerator: bigint, denominator: bigint) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  static of(numerator: bigint, denominator = 1n): Rational {
    if (denominator === 1n) return new Rational(numerator, 1n);
    if (denominator === 0n) throw new RangeError("A fraction cannot have the denominator 0.");
    const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    return new Rational(numerator / divisor, denominator / divisor);
  }

  /** The number as its author meant it: 0.1 is 1/10, and the double nearest to a third is 1/3. */
  static from(value: number): Rational {
    if (Number.isSafeInteger(value)) return Rational.of(BigInt(value));
    const [mantissa, exponent] = value.toExponential().split("e");
    const decimals = mantissa.split(".").at(1)?.length ?? 0;
    const simple = decimals >= TRUSTED_DIGITS && Rational.near(value, ROUNDING_ERROR * Math.abs(value));
    if (simple) return simple;
    const digits = BigInt(mantissa.replace(".", ""));
    const power = BigInt(Number(exponent) - decimals);
    return power >= 0n ? Rational.of(digits * 10n ** power) : Rational.of(digits, 10n ** -power);
  }

  /** The first convergent of the value's continued fraction within `tolerance`, unless its denominator is large. */
  static near(value: number, tolerance: number, largest = LARGEST_GUESSED_DENOMINATOR): Rational | undefined {
    let [numerator, denominator, lastNumerator, lastDenominator] = [1, 0, 0, 1];
    for (let rest = value; Number.isFinite(rest); rest = 1 / (rest - Math.floor(rest))) {
      [numerator, lastNumerator] = [Math.floor(rest) * numerator + lastNumerator, numerator];
      [denominator, lastDenominator] = [Math.floor(rest) * denominator + lastDenominator, denominator];
      if (denominator > largest) break;
      if (Math.abs(numerator / denominator - value) <= tolerance) {
        return Rational.of(BigInt(numerator), BigInt(denominator));
      }
    }
    return undefined;
  }

  get sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  get isWhole(): boolean {
    return this.denominator === 1n;
  }

  plus(other: Rational): Rational {
    if (other.sign === 0) return this;
    const numerator = this.numerator * other.denominator + other.numerator * this.denominator;
    return Rational.of(numerator, this.denominator * other.denominator);
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    return Rational.of(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  over(other: Rational): Rational {
    return Rational.of(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  absolute(): Rational {
    return this.sign < 0 ? this.negated() : this;
  }

  compare(other: Rational): number {
    const difference = this.numerator * other.denominator - other.numerator * this.denominator;
    return difference > 0n ? 1 : difference < 0n ? -1 : 0;
  }

  floor(): Rational {
    return Rational.of(this.numerator / this.denominator - (this.sign < 0 && !this.isWhole ? 1n : 0n));
  }

  ceiling(): Rational {
    return this.negated().floor().negated();
  }

  /** In [0, 1), also for a negative number. */
  fractionalPart(): Rational {
    return this.minus(this.floor());
  }

  toNumber(): number {
    const [numerator, denominator] = [Number(this.numerator), Number(this.denominator)];
    if (Number.isFinite(numerator) && Number.isFinite(denominator)) return numerator / denominator;
    const bits = Math.max(this.numerator.toString(2).length, this.denominator.toString(2).length);
    const shift = BigInt(bits - CONVERTIBLE_BITS);
    return Number(this.numerator >> shift) / Number(this.denominator >> shift);
  }

  /** Such as "−9/4", with a true minus sign. */
  toString(): string {
    return (this.isWhole ? `${this.numerator}` : `${this.numerator}/${this.denominator}`).replace("-", "−");
  }
}

export function dot(first: readonly Rational[], second: readonly Rational[]): Rational {
  return first.reduce((sum, value, position) => sum.plus(value.times(second[position])), Rational.ZERO);
}

/** The positive multiple of a vector whose entries are whole and have no common factor. */
export function inLowestWholeTerms(values: readonly Rational[]): Rational[] {
  let [divisor, multiple] = [0n, 1n];
  for (const { numerator, denominator } of values) {
    divisor = greatestCommonDivisor(divisor, numerator);
    multiple *= denominator / greatestCommonDivisor(multiple, denominator);
  }
  return values.map((value) => (divisor === 0n ? value : value.times(Rational.of(multiple, divisor))));
}
