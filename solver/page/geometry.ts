/** What the geometry, the tableau and the tree need. */
export { hasConditions, type Inequality, type Origin } from "../analysis/exact/constraints.ts";
export type { GomoryMethod, GomoryRule } from "../analysis/exact/gomory.ts";
export * from "../analysis/exact/worksheet.ts";
export { INTEGER_LIMITS, type IntegerPoints, integerPointsOf } from "../analysis/plane/integer-points.ts";
export { type Boundary, type HalfPlane, type Picture, pictureOf } from "../analysis/plane/picture.ts";
export type { Box, Point } from "../analysis/plane/polygon.ts";
export {
  type CutRound,
  type DrawnCut,
  type Regions,
  regionsOf,
  type RegionsRequest,
} from "../analysis/plane/regions.ts";
export { PICTURE_LIMITS, placeOf, type View } from "../analysis/plane/view.ts";
export { type Pivot, simplexPath } from "../analysis/plane/simplex-path.ts";
export { CLASSROOM_COLUMNS, CLASSROOM_NODES } from "../model/details.ts";
export { Driver } from "../shell/driver.ts";
