/**
 * The simplex method in exact fractions, on a dense tableau, for models of a few variables. Each row reads
 * basic + Σ entries·nonbasic = value, and every nonbasic variable is zero. Both phases choose by least index
 * (Bland, 1977), so they end on degenerate problems too.
 */
import type { Model } from "../../model/model.ts";
import { constraintsOf, reversed, unitVector, type Constraint, type Inequality } from "./constraints.ts";
import { dot, Rational } from "./rational.ts";

/** A constraint with less slack than this at the solver's point is tight there. */
const TIGHT = 1e-7;

/** Its value is upper − Σ coefficients·x: the slack of an inequality. A column x is the slack of −x ≤ 0. */
export interface Variable extends Inequality {
  readonly name: string;
  /** The name of the row or cut that it is the slack of. */
  readonly of?: string;
  readonly role: "column" | "slack" | "bound";
  readonly range: "nonnegative" | "free" | "zero";
  /** Whole wherever the model's integer columns are. */
  readonly isInteger: boolean;
}

export interface TableauRow {
  basic: number;
  entries: Rational[];
  value: Rational;
}

export type ExactStatus = "optimal" | "infeasible" | "unbounded";

export class ExactTableau {
  /** The model's columns come first. */
  readonly variables: Variable[] = [];
  readonly rows: TableauRow[] = [];
  readonly nonbasic: number[];
  private readonly model: Model;
  private slackCount = 0;

  /** The model is a relaxed one. */
  constructor(model: Model) {
    this.model = model;
    this.nonbasic = model.columnNames.map((name, column) => {
      const itself = reversed({ coefficients: unitVector(model.columnCount, column), upper: Rational.ZERO });
      const range = model.columnLower[column] === 0 ? "nonnegative" : "free";
      this.variables.push({ ...itself, name, role: "column", range, isInteger: model.integer[column] === 1 });
      return column;
    });
    for (const constraint of constraintsOf(model)) this.addConstraint(constraint);
  }

  addCut(cut: Inequality, name: string): void {
    this.add(cut, { name: this.nextSlackName(), of: name, role: "slack", range: "nonnegative" });
  }

  /** Among several optimal vertices, it ends at `preferred` if that is one. */
  solve(preferred?: ArrayLike<number>): ExactStatus {
    if (!this.removeEquations()) return "infeasible";
    this.bringInFreeColumns();
    if (!this.becomeFeasible()) return "infeasible";
    if (preferred) this.maximize(this.closenessTo(Array.from(preferred, Rational.from)));
    const objective = this.objectiveForm();
    return this.maximize(this.model.sense === "maximize" ? objective : reversed(objective)) ? "optimal" : "unbounded";
  }

  /** The objective as a row of the tableau. */
  objectiveRow(): TableauRow {
    return this.rowFor(this.objectiveForm());
  }

  point(): Rational[] {
    return this.model.columnNames.map(
      (_, column) => this.rows.find(({ basic }) => basic === column)?.value ?? Rational.ZERO,
    );
  }

  private objectiveForm(): Inequality {
    const coefficients = Array.from(this.model.cost, (cost) => Rational.from(-cost));
    return { coefficients, upper: Rational.from(this.model.offset) };
  }

  private addConstraint(constraint: Constraint): void {
    const { part, index } = constraint.origin;
    if (part === "rows" && constraint.relation === "=") {
      this.add(constraint, { name: "", role: "slack", range: "zero" });
    } else if (part === "rows") {
      this.addCut(constraint, this.model.rowNames[index]);
    } else if (part === "upperBounds" || constraint.upper.sign !== 0) {
      const name = this.unused(this.model.columnNames[index] + (part === "upperBounds" ? "″" : "′"));
      this.add(constraint, { name, role: "bound", range: "nonnegative" });
    }
  }

  private nextSlackName(): string {
    const subscript = String(++this.slackCount).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
    return this.unused(`s${subscript}`);
  }

  private unused(name: string): string {
    return this.variables.some((variable) => variable.name === name) ? this.unused(`${name}*`) : name;
  }

  private add({ coefficients, upper }: Inequality, traits: Omit<Variable, keyof Inequality | "isInteger">): void {
    const isInteger =
      upper.isWhole &&
      coefficients.every((value, column) => value.sign === 0 || (value.isWhole && this.model.integer[column] === 1));
    const basic = this.variables.push({ ...traits, coefficients, upper, isInteger }) - 1;
    this.rows.push({ ...this.rowFor({ coefficients, upper }), basic });
  }

  /** The row that upper − Σ coefficients·x would have. */
  private rowFor({ coefficients, upper }: Inequality): TableauRow {
    const entries = this.nonbasic.map((variable) => coefficients.at(variable) ?? Rational.ZERO);
    const result = { basic: -1, entries, value: upper };
    for (const row of this.rows) if (row.basic < coefficients.length) subtract(result, row, coefficients[row.basic]);
    return result;
  }

  private pivot(row: TableauRow, position: number): void {
    const element = row.entries[position];
    row.entries[position] = Rational.ONE;
    row.entries = row.entries.map((entry) => entry.over(element));
    row.value = row.value.over(element);
    [row.basic, this.nonbasic[position]] = [this.nonbasic[position], row.basic];
    for (const other of this.rows) {
      if (other === row) continue;
      const factor = other.entries[position];
      other.entries[position] = Rational.ZERO;
      subtract(other, row, factor);
    }
  }

  /** An equation's slack leaves the basis, and then the tableau. */
  private removeEquations(): boolean {
    for (const row of this.rows.filter(({ basic }) => this.variables[basic].range === "zero")) {
      const position = row.entries.findIndex(({ sign }) => sign !== 0);
      if (position >= 0) {
        this.pivot(row, position);
        this.nonbasic.splice(position, 1);
        for (const { entries } of this.rows) entries.splice(position, 1);
      } else if (row.value.sign !== 0) return false;
      else this.rows.splice(this.rows.indexOf(row), 1);
    }
    return true;
  }

  /** A free column that stays nonbasic is then in no constrained row. */
  private bringInFreeColumns(): void {
    this.nonbasic.forEach((variable, position) => {
      if (this.variables[variable].range !== "free") return;
      const row = this.constrainedRows().findLast(({ entries }) => entries[position].sign !== 0);
      if (row) this.pivot(row, position);
    });
  }

  private constrainedRows(): TableauRow[] {
    return this.rows
      .filter(({ basic }) => this.variables[basic].range !== "free")
      .sort((first, second) => first.basic - second.basic);
  }

  private firstNegative({ entries }: TableauRow): number | undefined {
    return [...entries.keys()]
      .filter((position) => entries[position].sign < 0)
      .sort((first, second) => this.nonbasic[first] - this.nonbasic[second])
      .at(0);
  }

  /** The dual simplex method with no objective. */
  private becomeFeasible(): boolean {
    for (;;) {
      const row = this.constrainedRows().find(({ value }) => value.sign < 0);
      if (!row) return true;
      const position = this.firstNegative(row);
      if (position === undefined) return false;
      this.pivot(row, position);
    }
  }

  /** The primal simplex method. False if the goal has no maximum. */
  private maximize(goal: Inequality): boolean {
    for (;;) {
      const costs = this.rowFor(goal);
      const position = this.firstNegative(costs);
      if (position === undefined) {
        return costs.entries.every(({ sign }, at) => sign === 0 || this.variables[this.nonbasic[at]].range !== "free");
      }
      const [blocking] = this.constrainedRows()
        .filter(({ entries }) => entries[position].sign > 0)
        .map((row) => ({ row, ratio: row.value.over(row.entries[position]) }))
        .sort((first, second) => first.ratio.compare(second.ratio));
      if (!blocking) return false;
      this.pivot(blocking.row, position);
    }
  }

  /** Minus the sum of the slacks that vanish at a point: it is largest there. */
  private closenessTo(point: readonly Rational[]): Inequality {
    const tight = this.variables.filter(
      ({ range, coefficients, upper }) => range !== "free" && upper.minus(dot(coefficients, point)).toNumber() < TIGHT,
    );
    const coefficients = point.map((_, column) =>
      tight.reduce((sum, variable) => sum.minus(variable.coefficients[column]), Rational.ZERO),
    );
    return { coefficients, upper: Rational.ZERO };
  }
}

function subtract(target: TableauRow, row: TableauRow, factor: Rational): void {
  if (factor.sign === 0) return;
  target.entries = target.entries.map((entry, position) => entry.minus(factor.times(row.entries[position])));
  target.value = target.value.minus(factor.times(row.value));
}
