/** The six diving rules (Achterberg, 2007; Berthold, 2006). Each says which way a column should go, and how urgently. */
import type { Choice, DiveRule } from "./engine.ts";

/** A rounding shorter than this changes the LP too little to be worth a solve, so it comes last. */
const NEGLIGIBLE_DISTANCE = 0.01;
/** Fixing a binary decides more than bounding a general integer, whose score is worse by this factor. */
const GENERAL_PENALTY = 1000;
/** A column that has moved this far since the root, or is this close to a whole number, goes on that way. */
const CLEAR_DRIFT = 0.4;
const CLEAR_FRACTION = 0.3;
const TINY = 1e-9;

function fractionOf(value: number): number {
  return value - Math.floor(value);
}

function distanceOf(value: number, up: boolean): number {
  return up ? 1 - fractionOf(value) : fractionOf(value);
}

/** Adds 1, more than any true distance, to a negligible one. */
function usefulDistance(value: number, up: boolean): number {
  const distance = distanceOf(value, up);
  return distance < NEGLIGIBLE_DISTANCE ? 1 + distance : distance;
}

function preferringBinaries(rule: DiveRule): DiveRule {
  return (bench, column, value): Choice => {
    const { up, score } = rule(bench, column, value);
    return { up, score: bench.isBinary(column) ? score : score * GENERAL_PENALTY };
  };
}

/**
 * The least danger: the rows that a rounding can violate, times its length. A binary with as many locks either way
 * goes up, since in an equation that settles far more than going down does.
 */
export const byCoefficient = preferringBinaries((bench, column, value) => {
  const [above, below] = [bench.upLocks[column], bench.downLocks[column]];
  const upDanger = (1 + above) * distanceOf(value, true);
  const downDanger = (1 + below) * distanceOf(value, false);
  const up = (above === below && bench.isBinary(column)) || upDanger < downDanger;
  return { up, score: up ? upDanger : downDanger };
});

export const byFraction = preferringBinaries((_bench, _column, value) => {
  const up = fractionOf(value) > 0.5;
  return { up, score: usefulDistance(value, up) };
});

export const byIncumbent = preferringBinaries(({ incumbent }, column, value) => {
  const up = incumbent[column] > value;
  return { up, score: Math.abs(incumbent[column] - value) };
});

/** How far along the ray from the root's solution through this one the column becomes whole. */
export const byLineSearch: DiveRule = ({ context }, column, value) => {
  const drift = value - context.rootPoint[column];
  const up = Math.abs(drift) > TINY ? drift > 0 : fractionOf(value) > 0.5;
  return { up, score: distanceOf(value, up) / Math.max(Math.abs(drift), TINY) };
};

/** The cost of the chosen direction over that of the other. */
export const byPseudocost = preferringBinaries(({ context }, column, value) => {
  const fraction = fractionOf(value);
  const drift = value - context.rootPoint[column];
  const upCost = context.pseudocost(column, true) * (1 - fraction);
  const downCost = context.pseudocost(column, false) * fraction;
  let up = upCost < downCost;
  if (Math.abs(drift) > CLEAR_DRIFT) up = drift > 0;
  else if (Math.min(fraction, 1 - fraction) < CLEAR_FRACTION) up = fraction > 0.5;
  const ratio = up ? (1 + upCost) / (1 + downCost) : (1 + downCost) / (1 + upCost);
  return { up, score: ratio / Math.sqrt(1 - distanceOf(value, up)) };
});

/** Rounds against the objective, where the loss for each row of the column is least. */
export const byVectorLength = preferringBinaries(({ context }, column, value) => {
  const { cost, matrix } = context.problem;
  const up = cost[column] >= 0;
  const loss = (Math.abs(cost[column]) + TINY) * distanceOf(value, up);
  return { up, score: loss / (matrix.start[column + 1] - matrix.start[column] + 1) };
});
