/** Builds a model in code, checking each piece as it is added. */
import { INFINITE_COEFFICIENT, widenToInfinity } from "./magnitudes.ts";
import type { Indicator, Model, Sense, SpecialOrderedSet } from "./model.ts";
import { matrixFromLines, transpose, type SparseVector } from "./sparse-matrix.ts";

/** A variable's name, or the column index that `addVariable` returned. */
export type VariableReference = string | number;

/** Coefficients by name, `{ x: 3, y: -1 }`, or pairs, `[[x, 3], [y, -1]]`. Terms in the same variable add up. */
export type Terms = Readonly<Record<string, number>> | Iterable<readonly [VariableReference, number]>;

export interface VariableOptions {
  /** Continuous by default. A binary is an integer between 0 and 1. */
  readonly type?: "continuous" | "integer" | "binary";
  /** 0 by default; `-Infinity` for none. */
  readonly lower?: number;
  /** `Infinity` by default. */
  readonly upper?: number;
  /** The coefficient in the objective. */
  readonly cost?: number;
  /** The variable may also be zero when its bounds exclude zero. */
  readonly semiContinuous?: boolean;
}

/** Give `lower`, `upper`, both, or `equal`. */
export interface ConstraintOptions {
  readonly name?: string;
  readonly lower?: number;
  readonly upper?: number;
  readonly equal?: number;
  /** Makes an indicator constraint, which holds only while this binary variable has this value. */
  readonly when?: { readonly variable: VariableReference; readonly equals: 0 | 1 };
}

export interface ObjectiveOptions {
  readonly name?: string;
  readonly constant?: number;
}

export interface SetOptions {
  readonly name?: string;
  /** One distinct weight for each member. They order the set; by default the members are in order as given. */
  readonly weights?: readonly number[];
}

interface Limits {
  readonly lower: number;
  readonly upper: number;
}

interface Variable extends Limits {
  readonly name: string;
  readonly integer: boolean;
  readonly semiContinuous: boolean;
  cost: number;
}

interface Constraint extends Limits {
  readonly name: string | undefined;
  readonly terms: SparseVector;
}

const VARIABLE_TYPES = ["continuous", "integer", "binary"];

/**
 * A call that throws leaves the builder as it was.
 *
 *     const builder = new ModelBuilder("bakery");
 *     builder.addVariable("bread", { type: "integer" });
 *     builder.addVariable("cake", { upper: 4 });
 *     builder.addConstraint({ bread: 2, cake: 3 }, { name: "flour", upper: 17 });
 *     const model = builder.maximize({ bread: 3, cake: 5 }).build();
 */
export class ModelBuilder {
  private readonly name: string;
  private readonly variables: Variable[] = [];
  private readonly columnByName = new Map<string, number>();
  private readonly constraints: Constraint[] = [];
  private readonly constraintNames = new Set<string>();
  private readonly sets: SpecialOrderedSet[] = [];
  private readonly indicators: Indicator[] = [];
  private sense: Sense = "minimize";
  private objectiveName: string | undefined;
  private offset = 0;

  constructor(name = "") {
    this.name = name;
  }

  /** Returns the variable's column: its index in the model and in a solution's values. */
  addVariable(name: string, options: VariableOptions = {}): number {
    checkName(name, "variable");
    const place = `Variable "${name}"`;
    if (this.columnByName.has(name)) throw new Error(`${place} already exists.`);
    checkKeys(options, ["type", "lower", "upper", "cost", "semiContinuous"], place);
    const { type = "continuous", lower = 0, upper = Infinity, cost = 0, semiContinuous = false } = options;
    if (!VARIABLE_TYPES.includes(type)) {
      throw new Error(`${place}: the type "${type}" is not one of ${VARIABLE_TYPES.join(", ")}.`);
    }
    const limits = checkedLimits(lower, upper, place);
    this.variables.push({
      name,
      lower: type === "binary" ? Math.max(limits.lower, 0) : limits.lower,
      upper: type === "binary" ? Math.min(limits.upper, 1) : limits.upper,
      cost: checkedCoefficient(cost, `${place}: the cost`),
      integer: type !== "continuous",
      semiContinuous,
    });
    this.columnByName.set(name, this.variables.length - 1);
    return this.variables.length - 1;
  }

  /** Returns the constraint's row. One without a name is called R1, R2… by its position. */
  addConstraint(terms: Terms, options: ConstraintOptions): number {
    const row = this.constraints.length;
    const { name, lower, upper, equal, when } = options ?? {};
    const place = name === undefined ? `Constraint ${row + 1}` : `Constraint "${name}"`;
    checkKeys(options, ["name", "lower", "upper", "equal", "when"], place);
    if (name !== undefined) {
      checkName(name, "constraint");
      if (this.constraintNames.has(name)) throw new Error(`${place} already exists.`);
    }
    if ((equal === undefined) === (lower === undefined && upper === undefined)) {
      throw new Error(`${place}: give lower, upper, both, or equal alone.`);
    }
    const limits =
      equal === undefined
        ? checkedLimits(lower === undefined ? -Infinity : lower, upper === undefined ? Infinity : upper, place)
        : checkedLimits(equal, equal, place);
    const vector = this.vectorOf(terms, place);
    if (when) this.indicators.push(this.indicatorOf(row, when.variable, when.equals, place));
    if (name !== undefined) this.constraintNames.add(name);
    this.constraints.push({ name, terms: vector, ...limits });
    return row;
  }

  /** Sets the sense. Terms, if given, replace all costs; without them the variables keep their `cost`. */
  minimize(terms?: Terms, options: ObjectiveOptions = {}): this {
    return this.setObjective("minimize", terms, options);
  }

  /** The counterpart of `minimize`. */
  maximize(terms?: Terms, options: ObjectiveOptions = {}): this {
    return this.setObjective("maximize", terms, options);
  }

  /** Adds a special ordered set: at most `order` members are nonzero, and those are neighbours. */
  addSet(order: 1 | 2, members: readonly VariableReference[], options: SetOptions = {}): this {
    const { name = `set${this.sets.length + 1}`, weights = members.map((_, position) => position + 1) } = options;
    checkName(name, "set");
    const place = `Set "${name}"`;
    checkKeys(options, ["name", "weights"], place);
    if (order !== 1 && order !== 2) throw new Error(`${place}: the order is ${order}, but has to be 1 or 2.`);
    if (members.length === 0) throw new Error(`${place} has no members.`);
    if (weights.length !== members.length) {
      throw new Error(`${place} has ${members.length} members but ${weights.length} weights.`);
    }
    const columns = members.map((member) => this.columnOf(member, place));
    for (const weight of weights) checkedCoefficient(weight, `${place}: a weight`);
    if (new Set(columns).size < columns.length) throw new Error(`${place} lists a variable twice.`);
    if (new Set(weights).size < weights.length) throw new Error(`${place} gives two members the same weight.`);
    const ranking = [...columns.keys()].sort((first, second) => weights[first] - weights[second]);
    this.sets.push({
      name,
      order,
      columns: Int32Array.from(ranking, (position) => columns[position]),
      weights: Float64Array.from(ranking, (position) => weights[position]),
    });
    return this;
  }

  /** The model as it stands. The builder can go on and build again; earlier models do not change. */
  build(): Model {
    const { variables, constraints } = this;
    return {
      name: this.name,
      sense: this.sense,
      objectiveName: this.objectiveName ?? this.unusedRowName("obj"),
      offset: this.offset,
      columnCount: variables.length,
      rowCount: constraints.length,
      columnNames: variables.map((variable) => variable.name),
      rowNames: constraints.map((constraint, row) => constraint.name ?? this.unusedRowName(`R${row + 1}`)),
      cost: Float64Array.from(variables, (variable) => variable.cost),
      columnLower: Float64Array.from(variables, (variable) => variable.lower),
      columnUpper: Float64Array.from(variables, (variable) => variable.upper),
      integer: Uint8Array.from(variables, (variable) => (variable.integer ? 1 : 0)),
      semiContinuous: Uint8Array.from(variables, (variable) => (variable.semiContinuous ? 1 : 0)),
      rowLower: Float64Array.from(constraints, (constraint) => constraint.lower),
      rowUpper: Float64Array.from(constraints, (constraint) => constraint.upper),
      matrix: transpose(matrixFromLines(constraints.map((constraint) => constraint.terms)), variables.length),
      sets: [...this.sets],
      indicators: [...this.indicators],
    };
  }

  private setObjective(sense: Sense, terms: Terms | undefined, options: ObjectiveOptions): this {
    const place = "The objective";
    checkKeys(options, ["name", "constant"], place);
    const { name = this.objectiveName, constant = terms ? 0 : this.offset } = options;
    if (name !== undefined) checkName(name, "objective");
    const offset = checkedCoefficient(constant, `${place}: the constant`);
    if (terms) {
      const { index, value } = this.vectorOf(terms, place);
      for (const variable of this.variables) variable.cost = 0;
      index.forEach((column, entry) => (this.variables[column].cost = value[entry]));
    }
    this.sense = sense;
    this.objectiveName = name;
    this.offset = offset;
    return this;
  }

  private columnOf(variable: VariableReference, place: string): number {
    const column = typeof variable === "string" ? this.columnByName.get(variable) : variable;
    if (column !== undefined && Number.isInteger(column) && this.variables[column]) return column;
    throw new Error(`${place}: there is no variable ${JSON.stringify(variable)}. Add it with addVariable first.`);
  }

  private vectorOf(terms: Terms, place: string): SparseVector {
    if (typeof terms !== "object" || terms === null) {
      throw new Error(`${place}: give the terms as { name: coefficient } or as [variable, coefficient] pairs.`);
    }
    const sums = new Map<number, number>();
    for (const term of Symbol.iterator in terms ? terms : Object.entries(terms)) {
      if (!Array.isArray(term)) throw new Error(`${place}: each term is a pair, [variable, coefficient].`);
      const column = this.columnOf(term[0], place);
      const subject = `${place}: the coefficient of "${this.variables[column].name}"`;
      const sum = checkedCoefficient(checkedCoefficient(term[1], subject) + (sums.get(column) ?? 0), subject);
      if (sum === 0) sums.delete(column);
      else sums.set(column, sum);
    }
    return { index: Int32Array.from(sums.keys()), value: Float64Array.from(sums.values()) };
  }

  private indicatorOf(row: number, variable: VariableReference, activeValue: 0 | 1, place: string): Indicator {
    const column = this.columnOf(variable, place);
    const { name, integer, lower, upper } = this.variables[column];
    if (!integer || lower < 0 || upper > 1) throw new Error(`${place}: the indicator "${name}" has to be binary.`);
    if (activeValue !== 0 && activeValue !== 1) throw new Error(`${place}: when.equals has to be 0 or 1.`);
    return { row, column, activeValue };
  }

  private unusedRowName(wanted: string): string {
    let name = wanted;
    while (this.constraintNames.has(name)) name += "_";
    return name;
  }
}

function checkName(name: string, owner: string): void {
  if (typeof name !== "string" || name === "") throw new Error(`The ${owner}'s name has to be a non-empty string.`);
}

/** Callers without types would otherwise lose a misspelt bound in silence. */
function checkKeys(options: object | undefined, known: readonly string[], place: string): void {
  const unknown = Object.keys(options ?? {}).find((key) => !known.includes(key));
  if (unknown) throw new Error(`${place}: "${unknown}" is not an option. The options are ${known.join(", ")}.`);
}

function checkedNumber(value: number, subject: string): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  throw new Error(`${subject} is ${typeof value === "string" ? `the text "${value}"` : String(value)}, not a number.`);
}

function checkedCoefficient(value: number, subject: string): number {
  if (Math.abs(checkedNumber(value, subject)) < INFINITE_COEFFICIENT) return value + 0;
  throw new Error(`${subject} is ${value}, but has to be finite and below ${INFINITE_COEFFICIENT} in size.`);
}

/** Crossed limits are allowed: they make a model infeasible, not malformed. */
function checkedLimits(lower: number, upper: number, place: string): Limits {
  const limits = {
    lower: widenToInfinity(checkedNumber(lower, `${place}: the lower limit`)),
    upper: widenToInfinity(checkedNumber(upper, `${place}: the upper limit`)),
  };
  if (limits.lower === Infinity) throw new Error(`${place}: the lower limit cannot be +Infinity.`);
  if (limits.upper === -Infinity) throw new Error(`${place}: the upper limit cannot be -Infinity.`);
  return limits;
}
