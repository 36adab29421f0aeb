/** Causes that more than one part of the readers reports. */

export const QUADRATIC = "Fathom solves linear models only, and quadratic terms are not supported.";

export const LP_SOLVE_DIALECT =
  "This looks like lp_solve's LP dialect, which Fathom does not read. Use CPLEX LP format: Maximize or Minimize, " +
  "Subject To, Bounds, Generals and End, with no semicolons and with \\ before comments. " +
  "lp_solve can also convert the file: lp_solve -parse model.lp -wfmps model.mps";

export const NOT_A_NUMBER = "NaN is not a number. The data that this model was made from has a missing value.";

export function decimalComma(quotedNumber: string): string {
  return `${quotedNumber} has a comma in it. Write a decimal point, not a decimal comma, and no thousands separators.`;
}

export const NO_DIVISION = "LP format has no division. Write the coefficient as a decimal number.";

export const NOT_EQUAL = "A linear model cannot say that two things are not equal.";
