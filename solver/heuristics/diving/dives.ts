/** The diving heuristics: one for each rule, and one that draws its rule. */
import { diveBy } from "./dive.ts";
import { byCoefficient, byFraction, byIncumbent, byLineSearch, byPseudocost, byVectorLength } from "./rules.ts";

export const coefficientDive = diveBy({
  name: "DiveCoefficient",
  option: "DivingCoefficient",
  ruleFor: () => byCoefficient,
});

export const fractionalDive = diveBy({ name: "DiveFractional", option: "DivingFractional", ruleFor: () => byFraction });

export const guidedDive = diveBy({
  name: "DiveGuided",
  option: "DivingGuided",
  solutionsNeeded: 1,
  ruleFor: () => byIncumbent,
});

export const lineSearchDive = diveBy({
  name: "DiveLineSearch",
  option: "DivingLineSearch",
  ruleFor: () => byLineSearch,
});

export const pseudocostDive = diveBy({
  name: "DivePseudoCost",
  option: "DivingPseudoCost",
  ruleFor: () => byPseudocost,
});

export const vectorLengthDive = diveBy({
  name: "DiveVectorLength",
  option: "DivingVectorLength",
  ruleFor: () => byVectorLength,
});

export const randomDive = diveBy({
  name: "DiveAny",
  option: "DivingSome",
  ruleFor({ context }) {
    const rules = [byCoefficient, byFraction, byLineSearch, byPseudocost, byVectorLength];
    if (context.solutions.length > 0) rules.push(byIncumbent);
    return rules[context.random.integer(0, rules.length - 1)];
  },
});
