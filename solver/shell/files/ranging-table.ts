/** Sensitivity ranges as CBC's comma-separated tables. */
import { analyzeRanges, type Allowance } from "../../analysis/ranging.ts";
import type { Model } from "../../model/model.ts";
import type { SolveResult } from "../../model/result.ts";
import { complete, WorkMeter } from "../../model/task.ts";
import type { Options } from "../../options/table.ts";
import { directedModel } from "../../options/directed-model.ts";
import { general } from "../numbers.ts";
import { asCell } from "./names.ts";

const TABLES = {
  boundranging: { title: "Bound ranging", subject: "bounds" },
  rhsranging: { title: "Rhs ranging", subject: "rightHandSides" },
  objectiveranging: { title: "Objective ranging", subject: "costs" },
} as const;
const NO_LIMIT = "1.0e100";
const DIGITS = 10;

export function rangingTable(
  style: keyof typeof TABLES,
  model: Model,
  result: SolveResult | undefined,
  options: Options,
  positions: readonly number[],
): string[] {
  const { title, subject } = TABLES[style];
  const header = `${title},name,increase,variable,decrease,variable`;
  const isUsable = result?.solution && (result.searched || result.status === "optimal");
  const anchor = result?.searched ? { fixedAt: result.solution?.values } : { basis: result?.basis };
  const directed = directedModel(model, options.direction);
  const ranges = isUsable ? complete(analyzeRanges(directed, subject, anchor, new WorkMeter())) : undefined;
  if (!ranges) return ["**** Results not valid when LP not optimal", header];

  const variableNames = [...model.columnNames, ...model.rowNames];
  const names = style === "rhsranging" ? model.rowNames : model.columnNames;
  const cells = ({ amount, limitedBy }: Allowance): string =>
    limitedBy === undefined ? `${NO_LIMIT},` : `${general(amount, DIGITS)},${asCell(variableNames[limitedBy])}`;
  const lineOf = (position: number): string =>
    [position, asCell(names[position]), cells(ranges[position].increase), cells(ranges[position].decrease)].join(",");
  return [header, ...positions.map(lineOf)];
}
