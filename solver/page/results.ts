/** What the views of a result need. */
export {
  type Conflict,
  type ConflictOutcome,
  type ConflictProgress,
  findConflict,
  type Member,
} from "../analysis/conflict/find-conflict.ts";
export { isRowSide, type RequirementKind } from "../analysis/conflict/requirements.ts";
export { restrict } from "../analysis/conflict/restriction.ts";
export { analyzeRanges, type Range, type RangeAnchor, type RangeSubject } from "../analysis/ranging.ts";
export { lineOf, type SparseMatrix, transpose } from "../model/sparse-matrix.ts";
export { formatAlternative } from "../shell/files/solution-file.ts";
export { withNumberedNames } from "../formats/names.ts";
