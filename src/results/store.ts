/** The latest solve's result, with what the views need to know of its model. */
import { create } from "zustand";
import type { SolveResult } from "../../solver/index.ts";
import type { ModelOutline as WholeOutline } from "./outline.ts";

export type ModelOutline = Pick<WholeOutline, "columnNames" | "rowNames" | "rowLower" | "rowUpper"> &
  Partial<WholeOutline>;

export const useResults = create<{ result?: SolveResult; outline?: ModelOutline }>(() => ({}));
