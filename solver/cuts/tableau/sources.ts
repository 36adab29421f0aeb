/** Which tableau rows to cut from, in what order, and for how long. */
import type { Tableau } from "../../lp/tableau.ts";
import type { Task } from "../../model/task.ts";
import type { CutRound, CutSetting } from "../family.ts";
import { SMALLEST_FRACTION } from "./rounding.ts";
import type { Variables } from "./variables.ts";

/** Scores are shaken by up to this share, so that later rounds and other families reach other rows. */
const SCORE_NOISE = 0.5;
/** A round ends once this share of its work has gone by without a cut... */
const FRUITLESS_SHARE = 0.125;
/** ...and the share is halved after each round without any, down to this. */
const SMALLEST_FRUITLESS_SHARE = 0.004;

/** The families that are off unless asked for pivot or solve LPs for each cut, and take this many rounds' work. */
export const THOROUGH_WORK_FACTOR = 8;

/** The distance to the nearest whole number. */
export function fractionality(value: number): number {
  return Math.abs(value - Math.round(value));
}

/**
 * The positions of the fractional integer columns, best first. A Gomory cut is deep when its variable is near one
 * half and its row of the inverse basis is short.
 */
export function fractionalPositions(tableau: Tableau, variables: Variables, setting: CutSetting): number[] {
  const basic = tableau.basicVariables();
  const scores = new Float64Array(basic.length);
  const positions: number[] = [];
  for (let position = 0; position < basic.length; position++) {
    const variable = basic[position];
    const away = fractionality(variables.value[variable]);
    if (!variables.isIntegerColumn(variable) || away < SMALLEST_FRACTION) continue;
    const share = 1 + SCORE_NOISE * setting.random.next();
    scores[position] = (share * away * (1 - away)) / Math.sqrt(tableau.weight(position) || 1);
    positions.push(position);
  }
  setting.meter.add(basic.length + 20 * positions.length);
  return positions.sort((first, second) => scores[second] - scores[first]);
}

/** Goes through a family's sources of cuts while that pays. On a model whose cuts are all too dense it soon gives up. */
export class Effort {
  private readonly setting: CutSetting;
  private fruitlessShare = FRUITLESS_SHARE;

  constructor(setting: CutSetting) {
    this.setting = setting;
  }

  /** `attempt` says whether it found a cut. */
  *spendOn(sources: readonly number[], workLimit: number, attempt: (source: number) => boolean): Task<void> {
    const { meter } = this.setting;
    const patience = this.fruitlessShare * (workLimit - meter.total);
    let lastSuccess = meter.total;
    let succeeded = false;
    for (const source of sources) {
      if (meter.total > workLimit || meter.total > lastSuccess + patience) break;
      if (attempt(source)) [lastSuccess, succeeded] = [meter.total, true];
      if (meter.spend(0)) yield;
    }
    this.fruitlessShare = succeeded ? FRUITLESS_SHARE : Math.max(this.fruitlessShare / 2, SMALLEST_FRUITLESS_SHARE);
  }
}

/** The work limit of a round, with what is left of it multiplied. */
export function scaledLimit(round: CutRound, setting: CutSetting, factor: number): number {
  return setting.meter.total + factor * (round.workLimit - setting.meter.total);
}
