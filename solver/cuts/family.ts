/** What a family of cuts is given, and what it must provide. */
import type { Row } from "../lp/rows.ts";
import type { SimplexSettings } from "../lp/settings.ts";
import type { Simplex } from "../lp/simplex.ts";
import type { Problem } from "../model/problem.ts";
import type { Random } from "../model/random.ts";
import type { Task, WorkMeter } from "../model/task.ts";
import type { CutOptionName, Options } from "../options/table.ts";
import type { CliqueTable } from "../propagation/cliques.ts";
import type { Domain } from "../propagation/domain.ts";
import type { CutCollector } from "./collector.ts";
import type { CutPlan } from "./plan.ts";

export interface LpRow extends Row {
  /** Whole coefficients on integer columns only, and whole finite sides: the slack is an integer too. */
  readonly integral: boolean;
}

/** What stays the same during one search. */
export interface CutSetting {
  readonly problem: Problem;
  readonly options: Options;
  readonly random: Random;
  readonly meter: WorkMeter;
  /** For an LP of the family's own. */
  readonly simplexSettings: SimplexSettings;
  /**
   * Every cut must hold for all solutions within `domain.globalLower` and `globalUpper`, also when it is found in
   * the tree. `lower` and `upper` are the present node's. A family may probe on the domain (mark, tighten,
   * propagate, undo) and may leave on it the bounds that it has proved for this node, or a contradiction.
   */
  readonly domain: Domain;
  /** Built on first use. A family may add cliques that hold globally. */
  cliques(): CliqueTable;
  /** The model's rows. By column they are `problem.matrix`. */
  readonly modelRows: readonly LpRow[];
}

/** One round of separation. */
export interface CutRound {
  /** At an optimum. A family that pivots or solves must put it back with saveState and restoreState. */
  readonly lp: Simplex;
  /** The LP's rows: the model's, then the cuts. */
  readonly rows: readonly LpRow[];
  /** The LP's solution by column, and its activities by row. */
  readonly point: Float64Array;
  readonly activities: Float64Array;
  /** The integer columns that are fractional at the point. */
  readonly fractional: Int32Array;
  /** 0 at the root. */
  readonly depth: number;
  /** Counts from 0 at each node. */
  readonly round: number;
  /** The family should wind up once `meter.total` has passed this. */
  readonly workLimit: number;
}

/** One family at work on one problem. It may keep what it has learned between rounds. */
export interface Separator {
  separate(round: CutRound, found: CutCollector): Task<void>;
}

export interface CutFamily {
  /** As in CBC's log: "Gomory". */
  readonly name: string;
  readonly option: CutOptionName;
  /** When it runs; undefined for never. Without this, `standardPlan` reads the option's keyword. */
  plan?(options: Options): CutPlan | undefined;
  /** Called at the family's first turn in a search. Undefined says that the problem has nothing for it. */
  create(setting: CutSetting): Separator | undefined;
}
