/** The latest solve's result, with what the tables need to know of its model. */
import { create } from "zustand";
import type { Model, SolveResult } from "../../solver/index.ts";

export type ModelOutline = Pick<Model, "columnNames" | "rowNames" | "rowLower" | "rowUpper">;

export const useResults = create<{ result?: SolveResult; outline?: ModelOutline }>(() => ({}));
