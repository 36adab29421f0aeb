import type { Model } from "../model/model.ts";
import type { Options } from "./table.ts";

/** The model with the objective that the option `direction` gives it. */
export function directedModel(model: Model, direction: Options["direction"]): Model {
  if (direction === "zero") return { ...model, cost: new Float64Array(model.columnCount), offset: 0 };
  return direction === "model" ? model : { ...model, sense: direction };
}
