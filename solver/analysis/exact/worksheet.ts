/** An optimal tableau and the derivation of a Gomory cut from it, as plain data with the fractions written out. */
import type { BoundChange } from "../../model/details.ts";
import type { Model } from "../../model/model.ts";
import type { Task } from "../../model/task.ts";
import { relaxed, reversed, withBounds, type Inequality } from "./constraints.ts";
import { gomoryCut, methodsFor, type GomoryCut, type GomoryMethod, type GomoryRule } from "./gomory.ts";
import { dot, Rational } from "./rational.ts";
import { ExactTableau, type ExactStatus, type TableauRow, type Variable } from "./tableau.ts";

export const TABLEAU_LIMITS = { columns: 30, rows: 20, cuts: 12 } as const;

/** A coefficient such as "−5/4" and its variable. A constant has no name. */
export interface Term {
  readonly coefficient: string;
  readonly name?: string;
}

export interface CutChoice {
  /** The name of the row's basic variable. */
  readonly row: string;
  /** Where the row does not allow it, the mixed-integer cut is taken. */
  readonly method: GomoryMethod;
}

export interface WorksheetRequest {
  readonly model: Model;
  /** A node's branching decisions. */
  readonly bounds: readonly BoundChange[];
  /** The solver's optimum, which settles a tie. */
  readonly preferred?: Float64Array;
  /** Cuts to add one after the other, each from the optimal tableau that the ones before it left. */
  readonly added: readonly CutChoice[];
  readonly chosen?: CutChoice;
}

export interface Definition {
  readonly name: string;
  readonly of?: string;
  readonly terms: readonly Term[];
}

export interface SheetRow {
  readonly name: string;
  readonly entries: readonly string[];
  readonly value: string;
  readonly methods: readonly GomoryMethod[];
}

export interface Derivation {
  readonly row: string;
  readonly method: GomoryMethod;
  readonly value: { readonly exact: string; readonly floor: string; readonly fraction: string };
  readonly terms: readonly {
    readonly name: string;
    readonly entry: string;
    readonly floor: string;
    readonly fraction: string;
    readonly rule: GomoryRule;
    readonly weight: string;
  }[];
  readonly least: string;
  readonly substitutions: readonly Definition[];
  /** The cut in the model's variables, with the value that its left side has at the vertex. */
  readonly restated: {
    readonly terms: readonly Term[];
    readonly relation: "≤" | "≥";
    readonly bound: string;
    readonly atVertex: string;
  };
  readonly cut: Inequality<number>;
}

export interface Worksheet {
  readonly status: ExactStatus;
  readonly added: readonly Inequality<number>[];
  /** Only an optimal tableau is written out. */
  readonly tableau?: {
    readonly columns: readonly string[];
    readonly rows: readonly SheetRow[];
    readonly objective: SheetRow;
    readonly definitions: readonly Definition[];
    readonly point: Float64Array;
    /** Whether every integer column is whole. */
    readonly isWhole: boolean;
  };
  readonly derivation?: Derivation;
}

function inNumbers({ coefficients, upper }: Inequality): Inequality<number> {
  return { coefficients: coefficients.map((value) => value.toNumber()), upper: upper.toNumber() };
}

function termsOf(coefficients: readonly Rational[], model: Model): Term[] {
  return coefficients.flatMap((value, column) =>
    value.sign === 0 ? [] : [{ coefficient: `${value}`, name: model.columnNames[column] }],
  );
}

function definitionOf(variable: Variable, model: Model): Definition {
  const terms = termsOf(reversed(variable).coefficients, model);
  const constant = { coefficient: `${variable.upper}` };
  return {
    name: variable.name,
    of: variable.of,
    terms: variable.upper.sign > 0 ? [constant, ...terms] : [...terms, constant],
  };
}

function derive(tableau: ExactTableau, choice: CutChoice): (GomoryCut & CutChoice & { value: Rational }) | undefined {
  const row = tableau.rows.find(({ basic }) => tableau.variables[basic].name === choice.row);
  const methods = row ? methodsFor(tableau, row) : [];
  if (!row || methods.length === 0) return undefined;
  const method = methods.includes(choice.method) ? choice.method : "mixed";
  return { ...gomoryCut(tableau, row, method), row: choice.row, method, value: row.value };
}

function describeDerivation(tableau: ExactTableau, choice: CutChoice, model: Model): Derivation | undefined {
  const cut = derive(tableau, choice);
  if (!cut) return undefined;
  const relation = cut.restated.coefficients.some(({ sign }) => sign > 0) ? "≤" : "≥";
  const { coefficients, upper } = relation === "≤" ? cut.restated : reversed(cut.restated);
  return {
    row: cut.row,
    method: cut.method,
    value: { exact: `${cut.value}`, floor: `${cut.value.floor()}`, fraction: `${cut.value.fractionalPart()}` },
    terms: cut.terms.map(({ variable, entry, rule, weight }) => ({
      name: variable.name,
      entry: `${entry}`,
      floor: `${entry.floor()}`,
      fraction: `${entry.fractionalPart()}`,
      rule,
      weight: `${weight}`,
    })),
    least: `${cut.least}`,
    substitutions: cut.terms
      .filter(({ variable, weight }) => variable.role !== "column" && weight.sign !== 0)
      .map(({ variable }) => definitionOf(variable, model)),
    restated: {
      terms: termsOf(coefficients, model),
      relation,
      bound: `${upper}`,
      atVertex: `${dot(coefficients, tableau.point())}`,
    },
    cut: inNumbers(cut.restated),
  };
}

/** As in the simplex method for bounded variables, a bound appears only while it is tight. */
function describeTableau(tableau: ExactTableau, model: Model): Worksheet["tableau"] {
  const { variables, nonbasic } = tableau;
  const rows = tableau.rows
    .filter(({ basic }) => variables[basic].role !== "bound")
    .sort((first, second) => first.basic - second.basic);
  const shown = [...nonbasic, ...rows.map(({ basic }) => basic)].sort((first, second) => first - second);
  const entriesOf = ({ basic, entries }: TableauRow): string[] =>
    shown.map((index) => (index === basic ? "1" : `${entries[nonbasic.indexOf(index)] ?? Rational.ZERO}`));
  const [objective, point] = [tableau.objectiveRow(), tableau.point()];
  return {
    columns: shown.map((index) => variables[index].name),
    rows: rows.map((row) => ({
      name: variables[row.basic].name,
      entries: entriesOf(row),
      value: `${row.value}`,
      methods: methodsFor(tableau, row),
    })),
    objective: { name: model.objectiveName, entries: entriesOf(objective), value: `${objective.value}`, methods: [] },
    definitions: shown
      .filter((index) => index >= model.columnCount)
      .map((index) => definitionOf(variables[index], model)),
    point: Float64Array.from(point, (value) => value.toNumber()),
    isWhole: point.every((value, column) => value.isWhole || !model.integer[column]),
  };
}

export function* worksheetFor({ model, bounds, preferred, added: choices, chosen }: WorksheetRequest): Task<Worksheet> {
  const tableau = new ExactTableau(withBounds(relaxed(model), bounds));
  const added: Inequality<number>[] = [];
  let status = tableau.solve(preferred);
  for (const choice of choices) {
    yield;
    const cut = status === "optimal" && derive(tableau, choice);
    if (!cut) break;
    tableau.addCut(cut.restated, `cut ${added.push(inNumbers(cut.restated))}`);
    status = tableau.solve();
  }
  if (status !== "optimal") return { status, added };
  const derivation = chosen && describeDerivation(tableau, chosen, model);
  return { status, added, tableau: describeTableau(tableau, model), derivation };
}
