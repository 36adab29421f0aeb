/**
 * The moves of pivot and complement's search phase, on an LP without cuts. Variable columnCount + i is the activity
 * of row i, and counts as continuous.
 */
import { Simplex } from "../../lp/simplex.ts";
import { BasisStatus } from "../../model/basis.ts";
import type { SparseVector } from "../../model/sparse-matrix.ts";
import { FEASIBILITY_TOLERANCE } from "../../propagation/domain.ts";
import type { Workbench } from "../workbench.ts";

const SMALLEST_PIVOT = 1e-6;
const SMALLEST_GAIN = 1e-6;
/** Pairs are formed among this many complements, those that do least harm alone. */
const PAIR_CANDIDATES = 20;
const FLIP = -1;

/** A nonbasic variable on its way from its bound. */
interface Edge {
  readonly variable: number;
  readonly direction: 1 | -1;
  /** By position, how much each basic variable falls as this one rises. */
  readonly column: SparseVector;
}

/** A step along an edge, to where the variable at `position` is at a bound, or, for FLIP, to the far end. */
interface Move {
  readonly edge: Edge;
  readonly length: number;
  readonly position: number;
  readonly toUpper: boolean;
}

function leastBy<Item>(items: readonly Item[], keyOf: (item: Item) => number, limit = Infinity): Item | undefined {
  let best: Item | undefined;
  let least = limit;
  for (const item of items) {
    const key = keyOf(item);
    if (key < least) [best, least] = [item, key];
  }
  return best;
}

export class TableauWalk {
  readonly lp: Simplex;
  private readonly bench: Workbench;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly values: Float64Array;
  private basic: Int32Array = new Int32Array(0);
  private edges: Edge[] = [];

  constructor(bench: Workbench) {
    const { problem, domain, meter, lp } = bench.context;
    this.bench = bench;
    this.lp = new Simplex({ ...problem, columnLower: domain.lower, columnUpper: domain.upper }, meter);
    const { columns, rows } = lp.basis();
    this.lp.loadBasis({ columns, rows: rows.subarray(0, problem.rowCount) });
    this.lower = Float64Array.from([...domain.lower, ...problem.rowLower]);
    this.upper = Float64Array.from([...domain.upper, ...problem.rowUpper]);
    this.values = new Float64Array(this.lower.length);
  }

  /** Reads the present basis. Where the work would pass the deadline, some edges are left out. */
  survey(deadline: number): void {
    const { lp, values, lower, upper } = this;
    const { meter, random } = this.bench.context;
    this.basic = lp.tableau.basicVariables();
    values.set(lp.values());
    for (let row = 0; row < lp.rowCount; row++) values[lp.columnCount + row] = lp.activity(row);
    this.edges = [];
    const offset = random.integer(0, values.length - 1);
    for (let item = 0; item < values.length && meter.total < deadline; item++) {
      const variable = (offset + item) % values.length;
      const status = lp.status(variable);
      if (status === BasisStatus.Basic || status === BasisStatus.Free || lower[variable] === upper[variable]) continue;
      const column = lp.tableau.column(variable);
      this.edges.push({ variable, direction: status === BasisStatus.AtLower ? 1 : -1, column });
      meter.add(100 + 10 * column.index.length);
    }
  }

  get isFeasible(): boolean {
    return this.basic.every((variable) => this.excess(variable, this.values[variable]) === 0);
  }

  /** Type 1: the cheapest feasible pivot that replaces a basic integer by a continuous variable. Type 2: a feasible move that brings the integers closer to whole numbers. */
  stepFeasibly(): boolean {
    const moves = this.edges.flatMap((edge) => this.ratioTest(edge) ?? []);
    const rise = ({ edge: { variable }, length }: Move): number => {
      const { lp } = this;
      return (
        length * Math.abs(variable < lp.columnCount ? lp.reducedCost(variable) : lp.dual(variable - lp.columnCount))
      );
    };
    const keepsCount = ({ edge, position }: Move): boolean =>
      position === FLIP || this.isInteger(edge.variable) === this.isInteger(this.basic[position]);
    const move =
      leastBy(
        moves.filter((move) => this.removesInteger(move)),
        rise,
      ) ?? leastBy(moves.filter(keepsCount), (move) => this.change([move], this.fractionality), -SMALLEST_GAIN);
    return move !== undefined && this.take(move);
  }

  /** Type 3: the pivot that takes a fractional column out of the basis with the least loss of feasibility. */
  stepOutside(): boolean {
    const moves: Move[] = [];
    for (const edge of this.edges) {
      if (this.isInteger(edge.variable)) continue;
      edge.column.index.forEach((position, entry) => {
        const variable = this.basic[position];
        const move =
          this.fractionality(variable, this.values[variable]) > SMALLEST_GAIN && this.moveToBound(edge, entry);
        if (move) moves.push(move);
      });
    }
    const move = leastBy(moves, (move) => this.change([move], this.excess));
    return move !== undefined && this.take(move);
  }

  /** Complements the one nonbasic integer column, or else the two, that reduce the infeasibility most. */
  complement(): boolean {
    const singles = this.edges
      .filter(({ variable }) => this.isInteger(variable) && this.upper[variable] - this.lower[variable] < Infinity)
      .map((edge) => this.flipOf(edge))
      .map((move) => ({ move, harm: this.change([move], this.excess) }))
      .sort((first, second) => first.harm - second.harm);
    if (singles.length > 0 && singles[0].harm < -SMALLEST_GAIN) return this.take(singles[0].move);
    const few = singles.slice(0, PAIR_CANDIDATES).map(({ move }) => move);
    const pairs = few.flatMap((first, item) => few.slice(item + 1).map((second) => [first, second]));
    const pair = leastBy(pairs, (moves) => this.change(moves, this.excess), -SMALLEST_GAIN);
    return pair !== undefined && pair.every((move) => this.take(move));
  }

  private readonly excess = (variable: number, value: number): number => {
    const excess = Math.max(this.lower[variable] - value, value - this.upper[variable]);
    return excess > FEASIBILITY_TOLERANCE ? excess : 0;
  };

  private readonly fractionality = (variable: number, value: number): number =>
    this.isInteger(variable) ? Math.abs(value - Math.round(value)) : 0;

  private isInteger(variable: number): boolean {
    return variable < this.lp.columnCount && this.bench.context.problem.integer[variable] === 1;
  }

  private removesInteger({ edge, position }: Move): boolean {
    return position !== FLIP && !this.isInteger(edge.variable) && this.isInteger(this.basic[position]);
  }

  private flipOf(edge: Edge): Move {
    const length = this.upper[edge.variable] - this.lower[edge.variable];
    return { edge, length, position: FLIP, toUpper: edge.direction > 0 };
  }

  private moveToBound(edge: Edge, entry: number): Move | undefined {
    const position = edge.column.index[entry];
    const rate = -edge.direction * edge.column.value[entry];
    const variable = this.basic[position];
    const length = Math.max(0, ((rate > 0 ? this.upper : this.lower)[variable] - this.values[variable]) / rate);
    return Math.abs(rate) > SMALLEST_PIVOT && length < Infinity
      ? { edge, length, position, toUpper: rate > 0 }
      : undefined;
  }

  /** The longest feasible move along an edge. */
  private ratioTest(edge: Edge): Move | undefined {
    let shortest = this.flipOf(edge);
    for (let entry = 0; entry < edge.column.index.length; entry++) {
      const move = this.moveToBound(edge, entry);
      if (move && (move.length < shortest.length || (move.length === shortest.length && this.removesInteger(move))))
        shortest = move;
    }
    return shortest.length < Infinity ? shortest : undefined;
  }

  /** What the moves together would add to the sum of a measure over all variables. */
  private change(moves: readonly Move[], measure: (variable: number, value: number) => number): number {
    const { values, basic } = this;
    const steps = new Map<number, number>();
    for (const { edge, length } of moves) {
      const step = edge.direction * length;
      steps.set(edge.variable, step);
      edge.column.index.forEach((position, entry) => {
        steps.set(basic[position], (steps.get(basic[position]) ?? 0) - step * edge.column.value[entry]);
      });
    }
    let change = 0;
    for (const [variable, step] of steps)
      change += measure(variable, values[variable] + step) - measure(variable, values[variable]);
    this.bench.context.meter.add(30 * steps.size);
    return change;
  }

  private take({ edge, position, toUpper }: Move): boolean {
    if (position !== FLIP) return this.lp.tableau.pivot(edge.variable, position, toUpper);
    this.lp.tableau.flip(edge.variable, toUpper);
    return true;
  }
}
