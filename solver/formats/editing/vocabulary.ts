/** The words of each format, in their usual spelling. */

export const LP_HEADINGS = [
  ...["Maximize", "Minimize", "Subject To", "Bounds", "Generals", "Binaries", "Semi-Continuous", "SOS", "End"],
];
export const LP_WORDS = ["free", "infinity"];

export const MPS_SECTIONS = "NAME OBJSENSE ROWS COLUMNS RHS RANGES BOUNDS SOS INDICATORS ENDATA".split(" ");
export const MPS_ROW_TYPES = { N: "objective", L: "at most", G: "at least", E: "equal to" };
export const MPS_BOUND_TYPES = {
  UP: "upper bound",
  LO: "lower bound",
  FX: "fixed value",
  FR: "free",
  MI: "no lower bound",
  PL: "no upper bound",
  BV: "binary",
  LI: "integer, with a lower bound",
  UI: "integer, with an upper bound",
  SC: "semi-continuous",
  SI: "semi-integer",
};

export const MATHPROG_STATEMENTS = [
  ..."set param var minimize maximize solve check display printf for table data end".split(" "),
  "subject to",
];
export const MATHPROG_ATTRIBUTES = ["binary", "integer", "symbolic", "default", "dimen"];
export const DATA_STATEMENTS = ["set", "param", "end"];
