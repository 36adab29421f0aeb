/** The bound changes in force, in the order in which they were made. */

/** A bound is named by a code: twice its column, plus 1 for the upper bound. */
export function boundCode(column: number, isUpper: boolean): number {
  return 2 * column + (isUpper ? 1 : 0);
}

/** The reason of a change that nothing implied. A row's side is 2·row (+ 1 for the upper side); a clause, −2 − its slot. */
export const DECISION = -1;
/** The position of a bound that has not changed. */
export const UNCHANGED = -1;
const FIRST_CAPACITY = 256;

export class Trail {
  size = 0;
  code = new Int32Array(FIRST_CAPACITY);
  reason = new Int32Array(FIRST_CAPACITY);
  /** The position of the same bound's previous change. */
  previous = new Int32Array(FIRST_CAPACITY);
  oldBound = new Float64Array(FIRST_CAPACITY);
  newBound = new Float64Array(FIRST_CAPACITY);
  /** By code, the position of the bound's latest change. */
  readonly latest: Int32Array;

  constructor(columnCount: number) {
    this.latest = new Int32Array(2 * columnCount).fill(UNCHANGED);
  }

  push(code: number, oldBound: number, newBound: number, reason: number): void {
    if (this.size === this.code.length) this.grow();
    const position = this.size++;
    this.code[position] = code;
    this.reason[position] = reason;
    this.oldBound[position] = oldBound;
    this.newBound[position] = newBound;
    this.previous[position] = this.latest[code];
    this.latest[code] = position;
  }

  /** The position of the change of a bound that was in force before `limit`. */
  before(code: number, limit: number): number {
    let position = this.latest[code];
    while (position >= limit) position = this.previous[position];
    return position;
  }

  private grow(): void {
    const doubled = <Items extends Int32Array | Float64Array>(items: Items): Items => {
      const larger = new (items.constructor as new (length: number) => Items)(2 * items.length);
      larger.set(items);
      return larger;
    };
    this.code = doubled(this.code);
    this.reason = doubled(this.reason);
    this.previous = doubled(this.previous);
    this.oldBound = doubled(this.oldBound);
    this.newBound = doubled(this.newBound);
  }
}
