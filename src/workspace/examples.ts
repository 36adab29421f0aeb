/** The models in public/examples. The first one opens on a first visit. */
export interface Example {
  readonly file: string;
  readonly title: string;
  readonly watch: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    file: "city-projects.lp",
    title: "City projects",
    watch: "A knapsack with four budgets. Watch solution and bound meet.",
  },
  { file: "workshop.lp", title: "Workshop", watch: "Two variables. Rounding the relaxation misses the optimum." },
  { file: "warehouses.lp", title: "Warehouses", watch: "Facility location. Solve it with cuts and without." },
  { file: "lot-sizing.lp", title: "Lot sizing", watch: "Big-M rows give a weak bound. Watch cuts lift it." },
  { file: "feed-mix.mps", title: "Feed mix", watch: "A pure LP in MPS format. Read its duals under Solution." },
  { file: "exam-clash.lp", title: "Exam clash", watch: "The relaxation has a solution, but the model has none." },
  { file: "market-split.lp", title: "Market split", watch: "Small, yet out of reach. Stop keeps the best solution." },
];
